/* What people call a sweep and its points. */
#pragma once

#include "study/sweep.h"

/* "k", "θ", "T" or "ξ". */
const char *sc_sweep_axis_get_symbol (ScSweepAxis axis);

/* "k = 128" */
char *sc_sweep_describe_point (const ScScene *scene, ScSweepAxis axis);

/* The title, and those settings of a point that people compare: "Circle, Recompression, ξ = 1%". */
char *sc_sweep_dup_name (const char *title, const ScScene *scene, ScSweepAxis axis);
