/* The scattered field of a density Σ c_j φ_j: single layers on the soft obstacles, and double
 * layers on the hard ones. */
#pragma once

#include "bem/entries.h"

typedef struct ScField ScField;
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScField, sc_unref)

/* Turns the density into weighted point sources, once for all evaluations. */
ScField *sc_field_new (const ScMesh *mesh, const ScVector *density);

/* u_s anywhere, up to and on the boundary, where it is the limit from outside. */
double complex sc_field_evaluate (const ScField *field, ScTarget target, ScPrecision precision);

/* The trace of u_s that an integrand without a weight takes. */
double complex sc_field_evaluate_trace (const ScField *field, const ScIntegrand *integrand);

/* What the point sources miss at a target near a boundary; 0 elsewhere, and cheap there. */
double complex sc_field_correct_near (const ScField *field, ScTarget target, ScPrecision precision);

/* u∞, where u_s ≈ e^{ikr} r^{−1/2} u∞ in a direction of length 1. */
double complex sc_field_evaluate_far (const ScField *field, ScPoint direction);

/* The kernel values that one evaluation takes. */
int sc_field_get_cost (const ScField *field);

/* One of that many sources: far from the boundary, with r = |x − place|,
 *   u_s = Σ charge · H0(k r) + moment · (axis · (x − place) / r) · H1(k r).
 * Soft obstacles have charges and hard ones moments. */
double complex sc_field_get_source (const ScField *field, int index, ScPoint *place);
double complex sc_field_get_dipole (const ScField *field, int index, ScPoint *axis);
gboolean sc_field_has_dipoles (const ScField *field);

const ScMesh *sc_field_get_mesh (const ScField *field);
