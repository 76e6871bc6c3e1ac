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
};

ScFrame sc_chart_draw (const ScView *view, ScCanvas *canvas);
