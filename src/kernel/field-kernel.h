/* The inner loops of the fast field, in single precision. Like loops.c, field-loops.c is compiled
 * for each instruction set. */
#pragma once

#include "kernel/tile-kernel.h"

#define SC_FIELD_CHUNK 256 /* the most points in one call */

#define SC_POLAR_TAPS 8        /* nodes that an interpolation takes, along each coordinate */
#define SC_POLAR_FRACTIONS 128 /* places between two columns at which the weights are tabulated */

/* What depends on no table. */
typedef struct {
  /* Of the columns, for a point the fraction f / SC_POLAR_FRACTIONS past the fourth of them.
   * Each is given twice, for the real and the imaginary part. */
  float column_weights[SC_POLAR_FRACTIONS + 1][2 * SC_POLAR_TAPS];

  /* A panel's rows, from 0 to 1, and 1 / Π (rows[i] − rows[j]) over j ≠ i. */
  float rows[SC_POLAR_TAPS], row_factors[SC_POLAR_TAPS];
} ScPolarRule;

/* The field u round a cluster of sources, as u / H0(kρ) with ρ² = |x − centre|² + radius² / 2.
 * Its columns are equally spaced in the angle θ from `axis`. Its rows are in panels, which are
 * equally wide in the nearness t = √(radius / ρ) if `rooted`, and else in t = radius / ρ. */
typedef struct {
  const ScPolarRule *rule;
  ScPoint centre, axis;
  double k, radius;
  gboolean rooted;
  float first_angle, columns_per_angle;      /* θ = first_angle is the fourth column */
  float first_nearness, panels_per_nearness; /* t = first_nearness starts the first panel */
  int columns, panels;
  float complex *values; /* row after row */
} ScPolarTable;

typedef struct {
  /* The table's value and kρ at each point. A point outside it gets the value at its edge. */
  void (*interpolate) (const ScPolarTable *table, const double *x, const double *y, int count,
                       ScPlanes values, double *arguments);

  /* sums[i] += factor · values[i]. */
  void (*add_multiple) (float complex factor, ScPlanes values, int count, ScPlanes sums);

  /* sums[i] += moment · values[i] · axis·((x[i], y[i]) − place) / arguments[i]. */
  void (*add_dipole) (float complex moment, ScPoint place, ScPoint axis, const double *x,
                      const double *y, const double *arguments, ScPlanes values, int count,
                      ScPlanes sums);

  /* sums[i] += a[i] · b[i], except where skipped[i]. */
  void (*add_products) (ScPlanes a, ScPlanes b, const guint8 *skipped, int count, ScPlanes sums);

  /* Sets marks[i] to whether point i is within `distance` of the centre, and counts those. */
  int (*mark_near) (ScPoint centre, double distance, const double *x, const double *y, int count,
                    guint8 *marks);
} ScFieldKernel;

/* The variant for the same instruction set as sc_kernel_get. */
const ScFieldKernel *sc_field_kernel_get (void);
