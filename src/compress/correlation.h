/* R_iq = Σ_j ρ(|t_j − σ_q| / T) M_ij c_j, over the obstacle that holds the centre σ_q: how much
 * the boundary near σ_q really contributes to row i. Elsewhere the oscillations cancel. */
#pragma once

#include "compress/matrix.h"
#include "compress/plateaus.h"
#include "scene/settings.h"

typedef struct {
  double k, T;
  ScSamples *rows, *centres;
  float *magnitudes; /* |R|, row after row; 0 at centres where M has no entry */
  float *row_maxima;
  float maximum;

  /* What lowers the threshold on a graded mesh; NULL on the paper's. */
  float *incident; /* |M c| = |u_inc| by row, but at least a tenth of its mean */
  float largest_incident;
  float *spans; /* by centre: the length under its window over a full one, at most 1 */
} ScCorrelation;
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScCorrelation, sc_unref)

/* M is the dense matrix or a compressed one, and c its solution. */
ScCorrelation *sc_correlation_new (const ScMesh *mesh, const ScMatrix *matrix,
                                   const ScVector *density, double T, ScTask *task, GError **error);

/* The centres with |R_iq| >= ξ max |R|, the maximum taken over the row or over the matrix. On a
 * graded mesh it is at most the incident field, and is multiplied by the centre's span. */
ScPlateaus *sc_correlation_threshold (const ScCorrelation *correlation, double xi,
                                      ScThreshold threshold, ScTask *task, GError **error);

static inline const float *
sc_correlation_get_row (const ScCorrelation *correlation, int row) {
  return correlation->magnitudes + (size_t) row * correlation->centres->count;
}

/* What ξ is a share of, at one entry of R. */
static inline float
sc_correlation_get_reference (const ScCorrelation *correlation, int row, int centre,
                              ScThreshold threshold) {
  gboolean by_row = threshold == SC_THRESHOLD_ROW;
  float largest = by_row ? correlation->row_maxima[row] : correlation->maximum;
  if (correlation->incident == NULL)
    return largest;
  /* Terms that cancel each other, as across a thin wall, can far exceed the sum that they make. */
  return MIN (largest, by_row ? correlation->incident[row] : correlation->largest_incident) *
         correlation->spans[centre];
}
