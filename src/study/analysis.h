/* Curves that explain a result: along the boundary, far away, and of its matrices. */
#pragma once

#include "study/study.h"

/* LAPACK cannot be stopped, and takes a few seconds for the spectra of this many unknowns. */
#define SC_ANALYSIS_MOST_UNKNOWNS 800

/* With the points that each one has. Arc length runs on from one obstacle to the next. */
typedef enum {
  SC_ANALYSIS_DENSITY,   /* (arc length, |v| or on a hard obstacle |u|) at the collocation points */
  SC_ANALYSIS_RESIDUAL,  /* (arc length, the ScMisfit total over the mean incident) */
  SC_ANALYSIS_FAR_FIELD, /* (degrees, |u∞|), from 0 to 360 inclusive */
  SC_ANALYSIS_FAR_FIELD_DB,    /* (degrees, 10 log10 (2π |u∞|²)), likewise */
  SC_ANALYSIS_SINGULAR_VALUES, /* (rank from 1, σ), the largest first */
  SC_ANALYSIS_EIGENVALUES,     /* (Re λ, Im λ) */
  SC_N_ANALYSES
} ScAnalysisKind;

typedef struct {
  ScAnalysisKind kind;

  /* Of ScPoint, or NULL: a dense answer has nothing compressed, a large one nothing dense, and only
   * the density has a difference. */
  GArray *compressed, *dense, *difference;

  GArray *ends; /* of double: the arc length at which each obstacle ends */
  gboolean has_soft, has_hard;
  gboolean converged; /* FALSE if the curves show a density that is not a solution */

  /* For the far field, of the answer. The power is ∫ |u∞|² dθ. Over the amplitude squared it is the
   * scattering cross-section, which is NAN unless the scene has one wave, a plane one. */
  double power, cross_section;
} ScAnalysis;
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScAnalysis, sc_unref)

/* Of a final result. Spectra of too many unknowns fail with SC_ERROR_LIMIT. */
ScAnalysis *sc_analysis_new (const ScResult *result, ScAnalysisKind kind, ScTask *task,
                             GError **error);

/* That refusal, before anything is solved. */
gboolean sc_analysis_check_size (const ScScene *scene, ScAnalysisKind kind, GError **error);
