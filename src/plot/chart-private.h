#pragma once

#include "plot/chart.h"

typedef struct {
  ScPoint value;
  ScScene *scene;
  gboolean doubtful;
} ScChartPoint;

typedef struct {
  ScSeries style; /* it owns its label */
  gboolean is_key;
  GArray *points; /* of ScChartPoint, by x */
} ScChartSeries;

struct ScChart {
  ScView view;
  ScChartAxis x, y; /* they own their strings */
  GArray *series;
  double mark;
  ScChartShape shape;
  GArray *dividers; /* of double */
  char *caption;
};

ScFrame sc_chart_draw (const ScView *view, ScCanvas *canvas);

ScPoint sc_chart_to_pixel (const ScChart *chart, const ScFrame *frame, ScPoint value);

/* cairo_line_to, also for a pixel that zooming has put beyond the range of cairo's numbers. */
void sc_chart_line_to (ScCanvas *canvas, ScPoint pixel);

/* For a disc of this radius, in the data's units. */
void sc_chart_fit_polar (const ScCanvas *canvas, double radius, ScFrame *frame);
void sc_chart_draw_polar_grid (ScCanvas *canvas, const ScFrame *frame, double radius);
void sc_chart_label_polar_grid (ScCanvas *canvas, const ScFrame *frame, double radius,
                                const char *label);
