/* Curves over shared axes, with a legend. Build a chart completely, then use it as a view. */
#pragma once

#include "plot/view.h"

typedef enum {
  SC_LINE_SOLID,
  SC_LINE_DASHED,
  SC_LINE_DOTTED,
  SC_LINE_NONE, /* a small marker on every point */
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
  gboolean thin;
  gboolean halo; /* broad and pale, to show on both sides of a curve that agrees with it */
} ScSeries;

typedef struct {
  const char *label;  /* plain text */
  const char *symbol; /* in read-outs; the label if NULL */
  gboolean log;
  gboolean doubling; /* ticks at powers of two */
  double from, to;   /* values to show whatever the data; both 0 for none */
  gboolean tight;    /* no room beyond the data */
  gboolean degrees;  /* an angle, with ticks at parts of a turn */
} ScChartAxis;

typedef enum {
  SC_CHART_PLAIN,
  SC_CHART_PLANE, /* equal scales on both axes */
  SC_CHART_POLAR, /* x is the angle in degrees, y the radius */
} ScChartShape;

typedef struct ScChart ScChart;

ScChart *sc_chart_new (ScChartAxis x, ScChartAxis y);
ScChart *sc_chart_new_shaped (ScChartShape shape, ScChartAxis x, ScChartAxis y);
ScView *sc_chart_get_view (ScChart *chart);

/* Starts a series. One without points stays out of the legend, unless it is a key. */
void sc_chart_add_series (ScChart *chart, ScSeries series);
void sc_chart_add_key (ScChart *chart, ScSeries series);

/* Adds to the last series, in any order; values that the scales cannot show are left out.
 * A click on the point picks `scene`, which may be NULL. A doubtful point is drawn as a cross. */
void sc_chart_add_point (ScChart *chart, ScPoint value, const ScScene *scene, gboolean doubtful);

/* An upright line at x. */
void sc_chart_set_mark (ScChart *chart, double x);

/* A faint upright line, between two parts of the x axis. */
void sc_chart_add_divider (ScChart *chart, double x);

/* Plain text at the end of the legend, or NULL. */
void sc_chart_set_caption (ScChart *chart, const char *caption);
