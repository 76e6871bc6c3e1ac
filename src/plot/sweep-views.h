/* The results of sweeps, several overlaid. */
#pragma once

#include "plot/view.h"
#include "study/pattern-image.h"
#include "study/sweep-name.h"

/* One sweep, as far as it has come. */
typedef struct {
  const char *name; /* plain text */
  ScSweepAxis axis;
  int colour;
  GPtrArray *reports;  /* of ScReport; NULL where a point failed */
  GPtrArray *patterns; /* of ScPatternImage, beside them; NULL if none were kept */
} ScSweepRecord;

typedef enum {
  SC_SWEEP_CHART_NONZEROS,
  SC_SWEEP_CHART_ERRORS,
  SC_SWEEP_CHART_CONDITION,
  SC_SWEEP_CHART_ITERATIONS,
  SC_SWEEP_CHART_TIME,
  SC_SWEEP_CHART_MEMORY,
  SC_SWEEP_CHART_BACKSCATTER,
} ScSweepChart;

/* The records share one axis. A single one gets a colour for each quantity; several get a colour
 * each. Dense results are dashed. `only` keeps one of the chart's quantities, or is −1 for all. */
ScView *sc_sweep_chart_new (ScSweepChart kind, int only, const ScSweepRecord *records, int count);

/* |u∞| back toward the source, against the direction in which the wave travels. */
ScView *sc_backscatter_polar_new (const ScSweepRecord *records, int count);

/* GMRES's residual at each iteration of one solve. */
ScView *sc_history_chart_new (const ScReport *report, ScSweepAxis axis);

/* The sparsity patterns side by side: as many as fit, evenly spread along the axis. */
ScView *sc_film_strip_new (const ScSweepRecord *record);
