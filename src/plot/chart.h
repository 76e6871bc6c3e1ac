/* Curves over shared axes, with a legend. Build a chart completely, then use it as a view. */
#pragma once

#include "plot/view.h"

typedef enum {
  SC_LINE_SOLID,
  SC_LINE_DASHED,
  SC_LINE_DOTTED,
} ScLine;

#define SC_MARKER_NONE (-1)  /* other markers are numbered from 0 */
#define SC_COLOUR_FAINT (-1) /* other colours index the palette's series */

typedef struct {
  const char *label; /* plain text */
  int colour;
  ScLine line;
  int marker;
  gboolean unlisted; /* in the legend */
  gboolean guide;    /* a reference line: it has no say in the scales, and no read-out */
} ScSeries;

typedef struct {
  const char *label;  /* plain text */
  const char *symbol; /* in read-outs; the label if NULL */
  gboolean log;
  gboolean doubling; /* ticks at powers of two */
  double from, to;   /* values to show whatever the data; both 0 for none */
} ScChartAxis;

typedef struct ScChart ScChart;

ScChart *sc_chart_new (ScChartAxis x, ScChartAxis y);
ScView *sc_chart_get_view (ScChart *chart);

/* Starts a series. One without points stays out of the legend, unless it is a key. */
void sc_chart_add_series (ScChart *chart, ScSeries series);
void sc_chart_add_key (ScChart *chart, ScSeries series);

/* Adds to the last series, in any order; values that the scales cannot show are left out.
 * A click on the point picks `scene`, which may be NULL. A doubtful point is drawn as a cross. */
void sc_chart_add_point (ScChart *chart, ScPoint value, const ScScene *scene, gboolean doubtful);

/* An upright line at x. */
void sc_chart_set_mark (ScChart *chart, double x);
