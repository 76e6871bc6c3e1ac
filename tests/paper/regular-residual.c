#include "paper.h"

#include "bem/entries.h"

/* Ten times the paper's, since the few points that fall close to a node dominate the scatter. */
#define POINTS 1000
#define SEED 1

static double complex
scatter_by_regular_rule (const ScResult *result, ScTarget target) {
  const ScMesh *mesh = result->mesh;
  ScIntegrand integrand = { .k = mesh->k, .target = target };
  g_autoptr (ScVector) row = sc_vector_new (mesh->size);
  for (int o = 0; o < mesh->boundary_count; o++) {
    const ScBoundary *boundary = &mesh->boundaries[o];
    sc_entries_fill_far (&integrand, boundary, (ScRun){ 0, boundary->count },
                         row->values + boundary->first);
  }
  double complex sum = 0;
  for (int j = 0; j < mesh->size; j++)
    sum += row->values[j] * result->density->values[j];
  return sum;
}

double
paper_regular_residual (const ScResult *result) {
  if (result == NULL)
    return NAN;
  const ScMesh *mesh = result->mesh;
  g_autoptr (GRand) random = g_rand_new_with_seed (SEED);
  double total = 0;
  for (int i = 0; i < POINTS; i++) {
    /* Even in the parameter, not in arc length. */
    double place = mesh->size * (i + g_rand_double (random)) / POINTS;
    const ScBoundary *boundary = sc_mesh_find_boundary (mesh, (int) place);
    double x = place - boundary->first;
    ScTarget target = { sc_boundary_evaluate (boundary, x).position, boundary, x };
    total += cabs (sc_incident_field (result->scene, target.point) +
                   scatter_by_regular_rule (result, target));
  }
  return total / POINTS;
}
