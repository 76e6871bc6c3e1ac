/* GMRES without restart, preconditioned on the right. */
#pragma once

#include "solve/band.h"

#define SC_GMRES_TOLERANCE 1e-5
#define SC_GMRES_MOST_ITERATIONS 2000

/* The usual tolerance leaves a density error near 1e-3, which would pass for compression error. */
#define SC_GMRES_TIGHT_TOLERANCE 1e-7

typedef struct {
  const ScMatrix *matrix;
  const ScBand *band;    /* or NULL */
  const ScVector *start; /* or NULL for zero */
  gboolean adjoint;      /* solve with Mᴴ */
  double tolerance;      /* where to stop; iterations are still counted to SC_GMRES_TOLERANCE */
  int most_iterations;
  ScPhase phase; /* to report progress under */
} ScGmres;

typedef struct {
  ScVector *density;
  int iterations;
  gboolean converged;
  GArray *history; /* of double: the relative residual after 0, 1, … iterations */
} ScSolution;
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScSolution, sc_unref)

/* A solution that needed no iterations. */
ScSolution *sc_solution_new (const ScVector *density);

/* Failure to converge is not an error: the solution says so. */
ScSolution *sc_gmres_solve (const ScGmres *gmres, const ScVector *right_side, ScTask *task,
                            GError **error);
