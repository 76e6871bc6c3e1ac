#include "bem/entries.h"

#include "kernel/kernel.h"

typedef void (*Rule) (const ScIntegrand *, const ScBoundary *, ScRun, double complex *);

ScIntegrand
sc_entries_get_integrand (const ScMesh *mesh, int row) {
  const ScBoundary *boundary = sc_mesh_find_boundary (mesh, row);
  int index = row - boundary->first;
  return (ScIntegrand){
    .k = mesh->k, .target = { sc_boundary_get_collocation_point (boundary, index), boundary, index }
  };
}

/* Computes again, by a better rule, those of the splines that are among the exceptions. */
static void
redo (Rule rule, const GArray *exceptions, const ScIntegrand *integrand, const ScBoundary *boundary,
      ScRun splines, double complex *entries) {
  for (guint r = 0; r < exceptions->len; r++) {
    ScRun part = sc_run_intersect (splines, g_array_index (exceptions, ScRun, r));
    if (part.count > 0)
      rule (integrand, boundary, part, entries + part.first - splines.first);
  }
}

void
sc_entries_fill_far (const ScIntegrand *integrand, const ScBoundary *boundary, ScRun splines,
                     double complex *entries) {
  sc_quadrature_regular (integrand, boundary, splines, entries);
  redo (sc_quadrature_panels, boundary->corner_splines, integrand, boundary, splines, entries);
}

void
sc_entries_fill (const ScMesh *mesh, const ScIntegrand *integrand, ScRun columns,
                 double complex *entries) {
  g_autoptr (GArray) near = g_array_new (FALSE, FALSE, sizeof (ScRun));
  for (int o = 0; o < mesh->boundary_count; o++) {
    const ScBoundary *boundary = &mesh->boundaries[o];
    ScRun part = sc_run_intersect (columns, (ScRun){ boundary->first, boundary->count });
    if (part.count <= 0)
      continue;
    ScRun splines = { part.first - boundary->first, part.count };
    double complex *place = entries + part.first - columns.first;
    sc_entries_fill_far (integrand, boundary, splines, place);
    sc_boundary_find_near (boundary, integrand->target.point, near);
    redo (sc_quadrature_adaptive, near, integrand, boundary, splines, place);
  }
}

double complex
sc_incident_field (const ScScene *scene, ScPoint point) {
  double k = scene->settings.k;
  double complex sum = 0;
  for (guint w = 0; w < scene->waves->len; w++) {
    const ScWave *wave = sc_scene_get_wave (scene, w);
    if (wave->type == SC_WAVE_PLANE) {
      double phase = k * sc_point_dot (point, sc_point_from_degrees (wave->direction_deg));
      sum += sc_wave_get_factor (wave) * sc_complex (cos (phase), sin (phase));
    } else {
      sum += sc_wave_get_factor (wave) * sc_hankel0 (k * sc_point_distance (point, wave->position));
    }
  }
  return sum;
}

ScVector *
sc_entries_new_right_side (const ScMesh *mesh, const ScScene *scene) {
  ScVector *side = sc_vector_new (mesh->size);
#pragma omp parallel for
  for (int row = 0; row < mesh->size; row++)
    side->values[row] =
        -sc_incident_field (scene, sc_entries_get_integrand (mesh, row).target.point);
  return side;
}
