#include "solve/band.h"
#include "compress/ramp.h"
#include "support/support.h"

/* The tapered periodic band of each obstacle's block, in full. */
static ScVector *
new_band_entries (const ScMesh *mesh, const ScMatrix *matrix) {
  ScVector *entries = test_matrix_expand (matrix);
  for (int i = 0; i < entries->length; i++) {
    int row = i / mesh->size, column = i % mesh->size;
    const ScBoundary *boundary = sc_mesh_find_boundary (mesh, row);
    int half = MIN (SC_BAND_HALF_WIDTH, (boundary->count - 1) / 2);
    double offset = fabs (remainder (row - column, boundary->count));
    entries->values[i] *=
        boundary == sc_mesh_find_boundary (mesh, column) ? sc_ramp (offset / (half + 1)) : 0;
  }
  return entries;
}

/* Obstacles with fewer elements than the band is wide, with about as many, and with more. */
static void
test_inverts_the_tapered_band (void) {
  static const int counts[] = { 16, 17, 25, 26, 90, 91 };
  for (size_t i = 0; i < G_N_ELEMENTS (counts); i++) {
    g_autoptr (ScScene) scene = test_scene_load ("two-circles", "k=1 unknowns-per-k=%d", counts[i]);
    g_autoptr (ScMesh) mesh = sc_mesh_new (scene, NULL, NULL);
    g_autoptr (ScPattern) pattern = sc_pattern_new_full (mesh->size);
    g_autoptr (ScMatrix) matrix = test_matrix_new_random (pattern, 1);
    g_autoptr (ScBand) band = sc_band_new (mesh, matrix, NULL, NULL);
    g_autoptr (ScVector) entries = new_band_entries (mesh, matrix);
    g_autoptr (ScVector) x = test_vector_new_random (mesh->size, 2);
    for (int adjoint = 0; adjoint < 2; adjoint++) {
      g_autoptr (ScVector) y = test_multiply (entries, adjoint, x);
      sc_band_solve (band, adjoint, y->values);
      check_below (sc_vector_relative_distance (y, x), 1e-11, "%d elements, adjoint %d", counts[i],
                   adjoint);
    }
  }
}

int
main (int argc, char **argv) {
  test_init (&argc, &argv);
  g_test_add_func ("/solve/band/inverts-the-tapered-band", test_inverts_the_tapered_band);
  return g_test_run ();
}
