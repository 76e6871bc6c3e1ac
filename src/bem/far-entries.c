#include "bem/far-entries.h"

#define CHUNK 256 /* entries at a time: their nodes stay in the first cache */
#define CHUNK_NODES (2 * CHUNK + 2 * SC_MOST_SPLINES + ROUND)
#define ROUND 16 /* the kernel is fastest on whole vectors */

static void
fill_by (ScQuadratureFunc rule, const ScIntegrand *integrand, const ScBoundary *boundary,
         ScRun splines, ScPlanes entries) {
  for (int done = 0; done < splines.count; done += CHUNK) {
    int count = MIN (CHUNK, splines.count - done);
    double complex exact[CHUNK];
    rule (integrand, boundary, (ScRun){ splines.first + done, count }, exact);
    for (int j = 0; j < count; j++) {
      entries.re[done + j] = (float) creal (exact[j]);
      entries.im[done + j] = (float) cimag (exact[j]);
    }
  }
}

static void
redo (ScQuadratureFunc rule, const GArray *exceptions, const ScIntegrand *integrand,
      const ScBoundary *boundary, ScRun splines, ScPlanes entries) {
  for (guint r = 0; r < exceptions->len; r++) {
    ScRun part = sc_run_intersect (splines, g_array_index (exceptions, ScRun, r));
    if (part.count > 0)
      fill_by (rule, integrand, boundary, part,
               sc_planes_from (entries, part.first - splines.first));
  }
}

static void
sample_kernel (ScPoint from, const double *x, const double *y, int count, double k,
               ScPlanes values) {
  const ScKernel *kernel = sc_kernel_get ();
  double arguments[CHUNK_NODES];
  kernel->distances (from, x, y, count, k, arguments);
  for (; count % ROUND != 0; count++)
    arguments[count] = arguments[count - 1];
  kernel->hankel0_single (arguments, count, values.re, values.im);
}

static void
fill_far (const ScIntegrand *integrand, const ScBoundary *boundary, ScRun splines,
          ScPlanes entries) {
  if (integrand->weight != NULL || !sc_integrand_is_plain (integrand, boundary)) {
    fill_by (sc_entries_fill_far, integrand, boundary, splines, entries);
    return;
  }
  ScRowNodes nodes = { integrand->target.point, integrand->k, boundary->blocks,
                       sc_spline_rule (boundary->degree), sc_spline_rule_size (boundary->degree) };
  sc_tile_kernel_get ()->integrate_row (&nodes, splines, entries);
  redo (sc_quadrature_panels, boundary->corner_splines, integrand, boundary, splines, entries);
}

void
sc_entries_fill_single (const ScMesh *mesh, const ScIntegrand *integrand, ScRun columns,
                        ScPlanes entries) {
  g_autoptr (GArray) near = g_array_new (FALSE, FALSE, sizeof (ScRun));
  for (int o = 0; o < mesh->boundary_count; o++) {
    const ScBoundary *boundary = &mesh->boundaries[o];
    ScRun part = sc_run_intersect (columns, (ScRun){ boundary->first, boundary->count });
    if (part.count <= 0)
      continue;
    ScRun splines = { part.first - boundary->first, part.count };
    ScPlanes place = sc_planes_from (entries, part.first - columns.first);
    fill_far (integrand, boundary, splines, place);
    sc_boundary_find_near (boundary, integrand->target.point, near);
    redo (sc_quadrature_adaptive, near, integrand, boundary, splines, place);
  }
}

void
sc_far_entries_fill_row (const ScMesh *mesh, const ScIntegrand *integrand, ScRun columns,
                         ScPlanes entries) {
  const ScBoundary *boundary = sc_mesh_find_boundary (mesh, columns.first);
  fill_far (integrand, boundary, (ScRun){ columns.first - boundary->first, columns.count },
            entries);
}

static gboolean
holds_corner (const ScBoundary *boundary, int spline) {
  for (guint r = 0; r < boundary->corner_splines->len; r++)
    if (sc_run_intersect (g_array_index (boundary->corner_splines, ScRun, r), (ScRun){ spline, 1 })
            .count > 0)
      return TRUE;
  return FALSE;
}

/* The kernel from one node to many rows: the two swap their roles. */
static void
sample_column (const ScIntegrand *first, ScNodes sites, int count, const ScBoundary *boundary,
               int node, ScPlanes values) {
  ScPoint point = { boundary->node_x[node], boundary->node_y[node] };
  if (sc_integrand_is_plain (first, boundary)) {
    sample_kernel (point, sites.x, sites.y, count, first->k, values);
    return;
  }
  ScLayer row = sc_integrand_get_layer (first, boundary);
  ScLayer column = {
    row.k,      point,       { boundary->node_normal_x[node], boundary->node_normal_y[node] },
    row.plain,  row.by_node, row.by_point,
    row.by_both
  };
  double re[CHUNK], im[CHUNK];
  sc_kernel_get ()->layer (&column, sites, count, TRUE, re, im);
#pragma omp simd
  for (int i = 0; i < count; i++) {
    values.re[i] = (float) re[i];
    values.im[i] = (float) im[i];
  }
}

/* The regular rule node by node, each for all the rows. */
static void
fill_regular_column (const ScIntegrand *first, ScRun rows, const ScBoundary *boundary, int spline,
                     ScPlanes entries) {
  for (int i = 0; i < rows.count; i++)
    entries.re[i] = entries.im[i] = 0;
  const double *rule = sc_spline_rule (boundary->degree);
  for (int m = 0; m < sc_spline_rule_size (boundary->degree); m++) {
    int node = 2 * spline + m;
    double weight = rule[m] * boundary->node_speed[node] / 4;
    if (first->weight != NULL)
      weight *= first->weight (boundary, (node - boundary->degree - 1) / 2.0, first->weight_data);
    float re[CHUNK], im[CHUNK];
    sample_column (first, sc_nodes_from (first->target.boundary->sites, rows.first), rows.count,
                   boundary, node, (ScPlanes){ re, im });
#pragma omp simd
    for (int i = 0; i < rows.count; i++) {
      entries.re[i] -= (float) weight * im[i];
      entries.im[i] += (float) weight * re[i];
    }
  }
}

void
sc_far_entries_fill_column (const ScMesh *mesh, const ScIntegrand *first, ScRun rows, int column,
                            ScPlanes entries) {
  const ScBoundary *boundary = sc_mesh_find_boundary (mesh, column);
  int spline = column - boundary->first;
  if (holds_corner (boundary, spline)) {
    for (int i = 0; i < rows.count; i++) {
      ScIntegrand integrand = sc_entries_get_integrand (mesh, rows.first + i);
      integrand.weight = first->weight;
      integrand.weight_data = first->weight_data;
      fill_by (sc_quadrature_panels, &integrand, boundary, (ScRun){ spline, 1 },
               sc_planes_from (entries, i));
    }
    return;
  }
  for (int done = 0; done < rows.count; done += CHUNK)
    fill_regular_column (first,
                         (ScRun){ rows.first - first->target.boundary->first + done,
                                  MIN (CHUNK, rows.count - done) },
                         boundary, spline, sc_planes_from (entries, done));
}
