#include "bem/measures.h"

#define SEED 20171
#define MOST_TRIES 2000 /* to hit the inside of a thin obstacle */

static double
length_of (const ScBoundary *boundary) {
  return boundary->lengths[2 * (size_t) boundary->count];
}

void
sc_measures_sample_boundary (const ScMesh *mesh, int count, ScTarget *targets) {
  g_autoptr (GRand) random = g_rand_new_with_seed (SEED);
  double total = 0, passed = 0;
  for (int o = 0; o < mesh->boundary_count; o++)
    total += length_of (&mesh->boundaries[o]);

  const ScBoundary *boundary = mesh->boundaries, *last = boundary + mesh->boundary_count - 1;
  for (int i = 0; i < count; i++) {
    double length = total * (i + g_rand_double (random)) / count;
    while (boundary < last && length > passed + length_of (boundary))
      passed += length_of (boundary++);
    double x = sc_table_locate (boundary->lengths, 2 * boundary->count + 1, length - passed) / 2;
    targets[i] = (ScTarget){ sc_boundary_evaluate (boundary, x).position, boundary, x };
  }
}

ScMisfit
sc_measures_misfit (const ScScene *scene, const ScField *field, ScTarget target) {
  ScIntegrand at = { .k = scene->settings.k, .target = target };
  ScTrace trace = { .value = 1 };
  if (target.boundary != NULL && target.boundary->curve->condition == SC_BOUNDARY_HARD) {
    trace = (ScTrace){ .slope = 1 / target.boundary->equation.coupling };
    at.trace = &trace;
    at.normal = sc_normal_of (sc_boundary_evaluate (target.boundary, target.position));
  }
  double complex wave = sc_incident_trace (scene, target.point, at.normal, &trace);
  return (ScMisfit){ cabs (wave + sc_field_evaluate_trace (field, &at)), cabs (wave) };
}

static double
relative_total_field (const ScScene *scene, const ScField *field, const ScTarget *targets,
                      int count) {
  ScMisfit misfits[SC_RESIDUAL_POINTS];
  double total = 0, incident = 0;
#pragma omp parallel for schedule(dynamic, 4)
  for (int i = 0; i < count; i++)
    misfits[i] = sc_measures_misfit (scene, field, targets[i]);
  for (int i = 0; i < count; i++) {
    total += misfits[i].total;
    incident += misfits[i].incident;
  }
  return total == 0 ? 0 : total / incident;
}

double
sc_measures_residual (const ScScene *scene, const ScMesh *mesh, const ScField *field) {
  if (mesh->boundary_count == 0)
    return 0;
  ScTarget targets[SC_RESIDUAL_POINTS];
  sc_measures_sample_boundary (mesh, SC_RESIDUAL_POINTS, targets);
  return relative_total_field (scene, field, targets, SC_RESIDUAL_POINTS);
}

static gboolean
sample_inside (const ScCurve *curve, GRand *random, ScPoint *point) {
  for (int tries = 0; tries < MOST_TRIES; tries++) {
    point->x = g_rand_double_range (random, curve->bounds.min.x, curve->bounds.max.x);
    point->y = g_rand_double_range (random, curve->bounds.min.y, curve->bounds.max.y);
    if (sc_curve_contains (curve, *point))
      return TRUE;
  }
  return FALSE;
}

double
sc_measures_interior_field (const ScScene *scene, const ScField *field) {
  g_autoptr (GRand) random = g_rand_new_with_seed (SEED);
  double total = 0, passed = 0;
  for (guint o = 0; o < scene->obstacles->len; o++)
    total += sc_scene_get_obstacle (scene, o)->area;

  /* Each obstacle gets points in proportion to its area. */
  ScTarget targets[SC_INTERIOR_POINTS] = { 0 };
  int count = 0, tried = 0;
  for (guint o = 0; o < scene->obstacles->len; o++) {
    const ScCurve *curve = sc_scene_get_obstacle (scene, o);
    for (passed += curve->area; tried + 0.5 < SC_INTERIOR_POINTS * passed / total; tried++)
      count += sample_inside (curve, random, &targets[count].point);
  }
  return relative_total_field (scene, field, targets, count);
}
