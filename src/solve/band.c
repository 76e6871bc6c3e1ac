/* In the order 0, n − 1, 1, n − 2, … a periodic band is a plain band of twice the width. */
#include "solve/band.h"

#include "base/memory.h"
#include "compress/ramp.h"

#include <lapacke.h>

#define WIDTH (2 * SC_BAND_HALF_WIDTH)
#define HEIGHT (3 * WIDTH + 1) /* LAPACK's band storage, with room for pivoting */

struct ScBand {
  ScMesh *mesh;
  double complex *factors;
  int *pivots;
  int *fill; /* by obstacle: the diagonals that pivoting added to U, out of WIDTH */
};

static int
interleave (int index, int count) {
  return 2 * index < count ? 2 * index : 2 * (count - index) - 1;
}

static double complex *
factors_of (const ScBand *band, const ScBoundary *boundary) {
  return band->factors + (size_t) boundary->first * HEIGHT;
}

/* Exchanging row i with row p lengthens row i of U by p − i. */
static int
count_fill (const int *pivots, int n) {
  int fill = 0;
  for (int i = 0; i < n; i++)
    fill = MAX (fill, pivots[i] - 1 - i);
  return fill;
}

static gboolean
factor_block (ScBand *band, const ScMatrix *matrix, const ScBoundary *boundary, ScTask *task) {
  int n = boundary->count, half = MIN (SC_BAND_HALF_WIDTH, (n - 1) / 2);
  double taper[SC_BAND_HALF_WIDTH + 1];
  for (int offset = 0; offset <= half; offset++)
    taper[offset] = sc_ramp (offset / (half + 1.0));

  double complex *factors = factors_of (band, boundary);
  memset (factors, 0, sizeof (double complex) * HEIGHT * n);
  for (int i = 0; i < n && sc_task_check (task, NULL); i++) {
    float re[WIDTH + 1], im[WIDTH + 1];
    int start = sc_wrap (i - half, n), head = MIN (2 * half + 1, n - start);
    sc_matrix_read (matrix, boundary->first + i, (ScRun){ boundary->first + start, head }, re, im);
    sc_matrix_read (matrix, boundary->first + i, (ScRun){ boundary->first, 2 * half + 1 - head },
                    re + head, im + head);
    for (int m = 0; m <= 2 * half; m++) {
      int row = interleave (i, n), column = interleave (m < head ? start + m : m - head, n);
      factors[(size_t) column * HEIGHT + (2 * WIDTH + row - column)] =
          taper[ABS (m - half)] * sc_complex (re[m], im[m]);
    }
  }
  int *pivots = band->pivots + boundary->first;
  int status = LAPACKE_zgbtrf_work (LAPACK_COL_MAJOR, n, n, WIDTH, WIDTH, factors, HEIGHT, pivots);
  band->fill[boundary - band->mesh->boundaries] = count_fill (pivots, n);
  return status == 0;
}

static void
clear_band (gpointer data) {
  ScBand *band = data;
  sc_unref (band->mesh);
  sc_buffer_free (band->factors);
  g_free (band->pivots);
  g_free (band->fill);
}

ScBand *
sc_band_new (const ScMesh *mesh, const ScMatrix *matrix, ScTask *task, GError **error) {
  g_autoptr (ScBand) band = sc_shared_new (sizeof (ScBand), clear_band);
  band->mesh = sc_ref (mesh);
  band->pivots = g_new (int, mesh->size);
  band->fill = g_new (int, mesh->boundary_count);
  band->factors = sc_buffer_new (SC_BAND_BYTES_PER_UNKNOWN * (mesh->size + 1), error);
  if (band->factors == NULL)
    return NULL;

  int singular = 0;
#pragma omp parallel for schedule(dynamic) reduction(+ : singular)
  for (int o = 0; o < mesh->boundary_count; o++)
    singular += !factor_block (band, matrix, &mesh->boundaries[o], task);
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
    g_autofree double complex *ordered = g_new0 (double complex, n + 1);
    for (int i = 0; i < n; i++)
      ordered[interleave (i, n)] = x[boundary->first + i];
    LAPACKE_zgbtrs_work (LAPACK_COL_MAJOR, adjoint ? 'C' : 'N', n, WIDTH, band->fill[o], 1,
                         factors_of (band, boundary) + WIDTH - band->fill[o], HEIGHT,
                         band->pivots + boundary->first, ordered, n);
    for (int i = 0; i < n; i++)
      x[boundary->first + i] = ordered[interleave (i, n)];
  }
}
