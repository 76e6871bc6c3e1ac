/* The scattered field u_s = ∫ G v ds of a density v = Σ c_j φ_j. */
#pragma once

#include "bem/entries.h"

typedef struct ScField ScField;
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScField, sc_unref)

/* Turns the density into weighted point sources, once for all evaluations. */
ScField *sc_field_new (const ScMesh *mesh, const ScVector *density);

/* u_s anywhere, up to and on the boundary. */
double complex sc_field_evaluate (const ScField *field, ScTarget target, ScPrecision precision);

/* What the point sources miss at a target near a boundary; 0 elsewhere, and cheap there. */
double complex sc_field_correct_near (const ScField *field, ScTarget target, ScPrecision precision);

/* u∞, where u_s ≈ e^{ikr} r^{−1/2} u∞ in a direction of length 1. */
double complex sc_field_evaluate_far (const ScField *field, ScPoint direction);

/* The kernel values that one evaluation takes. */
int sc_field_get_cost (const ScField *field);

/* One of that many sources: far from the boundary u_s = Σ charge · H0(k |x − place|). */
double complex sc_field_get_source (const ScField *field, int index, ScPoint *place);

const ScMesh *sc_field_get_mesh (const ScField *field);
