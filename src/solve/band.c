/* In the order 0, n − 1, 1, n − 2, … a periodic band is a plain band of twice the width. */
#include "solve/band.h"

#include "base/memory.h"
#include "compress/ramp.h"
#include "solve/band-factors.h"

#define WIDTH (2 * SC_BAND_HALF_WIDTH)
#define HEIGHT (3 * WIDTH + 1) /* LAPACK's band storage, with room for pivoting */

struct ScBand {
  ScMesh *mesh;
  ScBandFactors *blocks; /* by obstacle */
};

static int
interleave (int index, int count) {
  return 2 * index < count ? 2 * index : 2 * (count - index) - 1;
}

static gboolean
factor_block (ScBandFactors *block, const ScMatrix *matrix, const ScBoundary *boundary,
              double complex *entries, ScTask *task) {
  int n = boundary->count, half = MIN (SC_BAND_HALF_WIDTH, (n - 1) / 2);
  double taper[SC_BAND_HALF_WIDTH + 1];
  for (int offset = 0; offset <= half; offset++)
    taper[offset] = sc_ramp (offset / (half + 1.0));

  memset (entries, 0, sizeof (double complex) * HEIGHT * (guint) n);
  for (int i = 0; i < n && sc_task_check (task, NULL); i++) {
    float re[WIDTH + 1], im[WIDTH + 1];
    int start = sc_wrap (i - half, n), head = MIN (2 * half + 1, n - start);
    sc_matrix_read (matrix, boundary->first + i, (ScRun){ boundary->first + start, head }, re, im);
    sc_matrix_read (matrix, boundary->first + i, (ScRun){ boundary->first, 2 * half + 1 - head },
                    re + head, im + head);
    for (int m = 0; m <= 2 * half; m++) {
      int row = interleave (i, n), column = interleave (m < head ? start + m : m - head, n);
      entries[sc_band_factors_locate (WIDTH, row, column)] =
          taper[ABS (m - half)] * sc_complex (re[m], im[m]);
    }
  }
  return sc_task_check (task, NULL) && sc_band_factors_init (block, entries, n, WIDTH);
}

static void
clear_band (gpointer data) {
  ScBand *band = data;
  for (int o = 0; o < band->mesh->boundary_count; o++)
    sc_band_factors_clear (&band->blocks[o]);
  g_free (band->blocks);
  sc_unref (band->mesh);
}

ScBand *
sc_band_new (const ScMesh *mesh, const ScMatrix *matrix, ScTask *task, GError **error) {
  g_autoptr (ScBand) band = sc_shared_new (sizeof (ScBand), clear_band);
  band->mesh = sc_ref (mesh);
  band->blocks = g_new0 (ScBandFactors, mesh->boundary_count);
  double complex *entries =
      sc_buffer_new (sizeof (double complex) * HEIGHT * (mesh->size + 1), error);
  if (entries == NULL)
    return NULL;

  int singular = 0;
#pragma omp parallel for schedule(dynamic) reduction(+ : singular)
  for (int o = 0; o < mesh->boundary_count; o++)
    singular += !factor_block (&band->blocks[o], matrix, &mesh->boundaries[o],
                               entries + (size_t) mesh->boundaries[o].first * HEIGHT, task);
  sc_buffer_free (entries);
  if (!sc_task_check (task, error))
    return NULL;
  if (singular > 0) {
    sc_fail (error, SC_ERROR_FAILED, _ ("The band preconditioner is singular. Solve without it."));
    return NULL;
  }
  return g_steal_pointer (&band);
}

void
sc_band_solve (const ScBand *band, gboolean adjoint, double complex *x) {
#pragma omp parallel for schedule(dynamic) if (band->mesh->boundary_count > 1)
  for (int o = 0; o < band->mesh->boundary_count; o++) {
    const ScBoundary *boundary = &band->mesh->boundaries[o];
    int n = boundary->count;
    g_autofree double complex *padded = g_new0 (double complex, n + 4 * WIDTH);
    double complex *ordered = padded + (size_t) 2 * WIDTH;
    for (int i = 0; i < n; i++)
      ordered[interleave (i, n)] = x[boundary->first + i];
    sc_band_factors_solve (&band->blocks[o], adjoint, ordered);
    for (int i = 0; i < n; i++)
      x[boundary->first + i] = ordered[interleave (i, n)];
  }
}
