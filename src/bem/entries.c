#include "bem/entries.h"

ScIntegrand
sc_entries_get_integrand (const ScMesh *mesh, int row) {
  const ScBoundary *boundary = sc_mesh_find_boundary (mesh, row);
  int index = row - boundary->first;
  return (ScIntegrand){
    .k = mesh->k,
    .target = { sc_boundary_get_collocation_point (boundary, index), boundary,
                boundary->site_positions[index] },
    .trace = boundary->equation.plain ? NULL : &boundary->equation.trace,
    .normal = { boundary->sites.normal_x[index], boundary->sites.normal_y[index] },
  };
}

/* Computes again, by a better rule, those of the splines that are among the exceptions. */
static void
redo (ScQuadratureFunc rule, const GArray *exceptions, const ScIntegrand *integrand,
      const ScBoundary *boundary, ScRun splines, double complex *entries) {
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

ScVector *
sc_entries_new_right_side (const ScMesh *mesh, const ScScene *scene) {
  ScVector *side = sc_vector_new (mesh->size);
#pragma omp parallel for
  for (int row = 0; row < mesh->size; row++) {
    ScIntegrand at = sc_entries_get_integrand (mesh, row);
    side->values[row] =
        -sc_incident_trace (scene, at.target.point, at.normal, &at.target.boundary->equation.trace);
  }
  return side;
}
