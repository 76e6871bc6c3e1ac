#include "study/pattern-image.h"

#include "study/matrix-image.h"

ScPatternImage *
sc_pattern_image_new (const ScResult *result, int side) {
  int size = result->mesh->size;
  side = MAX (1, MIN (side, size));
  ScPatternImage *image =
      sc_shared_new (sizeof (ScPatternImage) + sizeof (float) * side * side, NULL);
  image->side = side;
  image->weights[0] = 1;
  if (size > 0)
    sc_matrix_image_fill (result, SC_MATRIX_WEIGHT, (ScBox){ { 0, 0 }, { size, size } }, side,
                          image->weights);
  return image;
}

double
sc_pattern_image_get_weight (const ScResult *result, int row, int column) {
  if (result->windows == NULL)
    return 1;
  if (result->scene->settings.window == SC_WINDOW_BLOCK)
    return sc_pattern_contains (result->windows->pattern, row, column);
  const ScBoundary *boundary = sc_mesh_find_boundary (result->mesh, column);
  return sc_windows_evaluate (result->windows, row, boundary, column - boundary->first);
}
