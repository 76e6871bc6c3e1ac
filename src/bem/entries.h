/* The collocation equations A c = b. This is all that compression knows of the formulation. */
#pragma once

#include "bem/incident.h"
#include "bem/mesh.h"
#include "bem/quadrature.h"

/* The integrand of a row, in double precision and without a weight. */
ScIntegrand sc_entries_get_integrand (const ScMesh *mesh, int row);

/* A's entries in a run of columns, which may span obstacles, each by the rule that it needs. */
void sc_entries_fill (const ScMesh *mesh, const ScIntegrand *integrand, ScRun columns,
                      double complex *entries);

/* The integrals over a run of one boundary's splines as if the target were far from all of them. */
void sc_entries_fill_far (const ScIntegrand *integrand, const ScBoundary *boundary, ScRun splines,
                          double complex *entries);

/* b_i: minus the trace of u_inc that row i takes. */
ScVector *sc_entries_new_right_side (const ScMesh *mesh, const ScScene *scene);
