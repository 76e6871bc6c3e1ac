/* The meshes of all obstacles at one wavenumber. Their unknowns follow one another. */
#pragma once

#include "base/task.h"
#include "bem/boundary.h"

typedef struct {
  double k;
  int size; /* N */
  int boundary_count;
  ScBoundary *boundaries;
} ScMesh;
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScMesh, sc_unref)

/* What a mesh takes for each unknown, with the vectors that go with it. */
#define SC_MESH_BYTES_PER_UNKNOWN 860

/* The unknowns of each obstacle, as doubles, found without building the mesh. */
GArray *sc_mesh_count_each (const ScScene *scene);
double sc_mesh_count (const ScScene *scene);

/* The caller has checked with sc_mesh_count that it fits in memory. */
ScMesh *sc_mesh_new (const ScScene *scene, ScTask *task, GError **error);

/* The boundary that holds an unknown. */
const ScBoundary *sc_mesh_find_boundary (const ScMesh *mesh, int unknown);

/* Whether it follows points per wavelength, and so is not the paper's. */
static inline gboolean
sc_mesh_is_graded (const ScMesh *mesh) {
  return mesh->boundary_count > 0 && mesh->boundaries[0].grading != NULL;
}

/* The wavelength over the longest element. */
double sc_mesh_get_points_per_wavelength (const ScMesh *mesh);
