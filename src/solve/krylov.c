#include "solve/krylov.h"

#include "base/memory.h"

#include <cblas.h>

static const double complex zero = 0, one = 1, minus_one = -1;

double complex *
sc_krylov_get_vector (const ScKrylov *krylov, int index) {
  return krylov->vectors + (size_t) index * krylov->size;
}

static double
normalize_next (ScKrylov *krylov) {
  double complex *next = sc_krylov_get_vector (krylov, krylov->count++);
  double length = cblas_dznrm2 (krylov->size, next, 1);
  if (length > 0)
    cblas_zdscal (krylov->size, 1 / length, next, 1);
  return length;
}

gboolean
sc_krylov_init (ScKrylov *krylov, const ScVector *start, int most, GError **error) {
  size_t bytes = start->length * sizeof (double complex);
  *krylov = (ScKrylov){ start->length, 0, sc_buffer_new (bytes * (most + 2), error) };
  if (krylov->vectors == NULL)
    return FALSE;
  memcpy (krylov->vectors, start->values, bytes);
  normalize_next (krylov);
  return TRUE;
}

void
sc_krylov_clear (ScKrylov *krylov) {
  g_clear_pointer (&krylov->vectors, sc_buffer_free);
}

/* Classical Gram–Schmidt, done twice, is as accurate as the modified form and runs as products. */
double
sc_krylov_extend (ScKrylov *krylov, gboolean twice, double complex *components) {
  int n = krylov->size, count = krylov->count;
  double complex *next = sc_krylov_get_vector (krylov, count);
  g_autofree double complex *pass = g_new0 (double complex, count + 1);
  memset (components, 0, count * sizeof *components);
  for (int repeat = 0; repeat < (twice ? 2 : 1); repeat++) {
    cblas_zgemv (CblasColMajor, CblasConjTrans, n, count, &one, krylov->vectors, n, next, 1, &zero,
                 pass, 1);
    cblas_zgemv (CblasColMajor, CblasNoTrans, n, count, &minus_one, krylov->vectors, n, pass, 1,
                 &one, next, 1);
    cblas_zaxpy (count, &one, pass, 1, components, 1);
  }
  return normalize_next (krylov);
}

void
sc_krylov_combine (const ScKrylov *krylov, const double complex *weights, int count,
                   double complex *x) {
  cblas_zgemv (CblasColMajor, CblasNoTrans, krylov->size, count, &one, krylov->vectors,
               krylov->size, weights, 1, &zero, x, 1);
}
