#include "bem/mesh.h"

#define FEWEST_UNIFORM_ELEMENTS 16

static GPtrArray *
new_sizing (const ScScene *scene) {
  return scene->settings.unknowns_per_k > 0 ? NULL : sc_sizing_new (scene);
}

static double
count_elements (const ScScene *scene, const GPtrArray *sizing, guint obstacle) {
  const ScSettings *settings = &scene->settings;
  if (sizing == NULL)
    return MAX (FEWEST_UNIFORM_ELEMENTS, round (settings->unknowns_per_k * settings->k));
  return sc_grading_count (sizing->pdata[obstacle], settings);
}

GArray *
sc_mesh_count_each (const ScScene *scene) {
  g_autoptr (GPtrArray) sizing = new_sizing (scene);
  GArray *counts = g_array_new (FALSE, FALSE, sizeof (double));
  for (guint o = 0; o < scene->obstacles->len; o++) {
    double count = count_elements (scene, sizing, o);
    g_array_append_val (counts, count);
  }
  return counts;
}

double
sc_mesh_count (const ScScene *scene) {
  g_autoptr (GArray) counts = sc_mesh_count_each (scene);
  double total = 0;
  for (guint o = 0; o < counts->len; o++)
    total += g_array_index (counts, double, o);
  return total;
}

static void
clear_mesh (gpointer data) {
  ScMesh *mesh = data;
  for (int o = 0; o < mesh->boundary_count; o++)
    sc_boundary_clear (&mesh->boundaries[o]);
  g_free (mesh->boundaries);
}

ScMesh *
sc_mesh_new (const ScScene *scene, ScTask *task, GError **error) {
  g_autoptr (ScMesh) mesh = sc_shared_new (sizeof (ScMesh), clear_mesh);
  mesh->k = scene->settings.k;
  mesh->boundary_count = (int) scene->obstacles->len;
  mesh->boundaries = g_new0 (ScBoundary, mesh->boundary_count);
  sc_task_begin (task, SC_PHASE_MESH, mesh->boundary_count);

  g_autoptr (GPtrArray) sizing = new_sizing (scene);
  for (int o = 0; o < mesh->boundary_count && sc_task_step (task); o++) {
    const ScCurve *curve = sc_scene_get_obstacle (scene, o);
    int count = (int) count_elements (scene, sizing, o);
    ScGrading *grading =
        sizing != NULL ? sc_grading_new (curve, sizing->pdata[o], &scene->settings) : NULL;
    sc_boundary_init (&mesh->boundaries[o], scene, curve, grading, (ScRun){ mesh->size, count });
    mesh->size += count;
  }
  return sc_task_check (task, error) ? g_steal_pointer (&mesh) : NULL;
}

const ScBoundary *
sc_mesh_find_boundary (const ScMesh *mesh, int unknown) {
  const ScBoundary *boundary = mesh->boundaries;
  while (unknown >= boundary->first + boundary->count)
    boundary++;
  return boundary;
}

double
sc_mesh_get_points_per_wavelength (const ScMesh *mesh) {
  double longest = 0;
  for (int o = 0; o < mesh->boundary_count; o++)
    for (int node = 0; node < mesh->boundaries[o].node_count; node++)
      longest = MAX (longest, mesh->boundaries[o].node_speed[node]);
  return longest > 0 ? 2 * G_PI / (mesh->k * longest) : INFINITY;
}
