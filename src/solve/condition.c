#include "solve/condition.h"

#include "solve/krylov.h"

#include <lapacke.h>

#define MOST_STEPS 120
#define SEED 7

/* Lanczos stops when its eigenvalue is known to this; the singular value is twice as accurate. */
#define TOLERANCE 1e-3
#define ITERATIVE_TOLERANCE 3e-2 /* where each step costs two runs of GMRES */

typedef struct {
  const ScGmres *gmres;
  const ScLu *lu;
  ScTask *task;
  gboolean reliable;
} Estimate;

/* Replaces x by a Hermitian operator times x. */
typedef gboolean (*Operator) (Estimate *estimate, ScVector *x, GError **error);

static gboolean
apply_normal (Estimate *estimate, ScVector *x, GError **error) {
  g_autoptr (ScVector) product = sc_vector_new (x->length);
  sc_matrix_apply (estimate->gmres->matrix, x->values, product->values, estimate->task);
  sc_matrix_apply_adjoint (estimate->gmres->matrix, product->values, x->values, estimate->task);
  return sc_task_check (estimate->task, error);
}

static gboolean
solve_normal (Estimate *estimate, ScVector *x, GError **error) {
  ScGmres gmres = *estimate->gmres;
  gmres.tolerance = 1e-3;
  gmres.phase = SC_PHASE_CONDITION;
  for (gmres.adjoint = FALSE; gmres.adjoint <= TRUE && estimate->reliable; gmres.adjoint++) {
    if (estimate->lu != NULL) {
      sc_lu_solve (estimate->lu, gmres.adjoint, x->values);
      continue;
    }
    g_autoptr (ScSolution) solution = sc_gmres_solve (&gmres, x, estimate->task, error);
    if (solution == NULL)
      return FALSE;
    estimate->reliable = solution->converged;
    memcpy (x->values, solution->density->values, x->length * sizeof (double complex));
  }
  return sc_task_check (estimate->task, error);
}

/* The largest eigenvalue of the tridiagonal matrix, and a bound on its distance from a true one. */
static double
largest_ritz_value (const double *diagonal, const double *beside, int count, double *bound) {
  g_autofree double *values = g_memdup2 (diagonal, count * sizeof (double));
  g_autofree double *scratch = g_memdup2 (beside, count * sizeof (double));
  g_autofree double *vectors = g_new0 (double, (size_t) count *count);
  LAPACKE_dstev (LAPACK_COL_MAJOR, 'V', count, values, scratch, vectors, count);
  *bound = fabs (beside[count - 1] * vectors[count * count - 1]);
  return values[count - 1];
}

static gboolean
largest_eigenvalue (Estimate *estimate, Operator operate, double tolerance, double *value,
                    GError **error) {
  int n = estimate->gmres->matrix->size;
  g_autoptr (GRand) random = g_rand_new_with_seed (SEED);
  g_autoptr (ScVector) x = sc_vector_new (n);
  for (int i = 0; i < n; i++)
    x->values[i] = cexp (2 * G_PI * I * g_rand_double (random));
  g_auto (ScKrylov) krylov = { 0 };
  if (!sc_krylov_init (&krylov, x, MOST_STEPS, error))
    return FALSE;

  double diagonal[MOST_STEPS], beside[MOST_STEPS], bound = INFINITY;
  double complex components[MOST_STEPS];
  *value = 0;
  for (int step = 0; step < MOST_STEPS && bound > tolerance * *value && estimate->reliable;
       step++) {
    memcpy (x->values, sc_krylov_get_vector (&krylov, step), n * sizeof (double complex));
    if (!operate (estimate, x, error))
      return FALSE;
    memcpy (sc_krylov_get_vector (&krylov, step + 1), x->values, n * sizeof (double complex));
    beside[step] = sc_krylov_extend (&krylov, TRUE, components);
    diagonal[step] = creal (components[step]);
    *value = largest_ritz_value (diagonal, beside, step + 1, &bound);
  }
  return TRUE;
}

static double
condition_by_svd (const ScMatrix *matrix) {
  int n = matrix->size;
  if (n == 0)
    return 1;
  g_autofree double complex *entries = g_new0 (double complex, (size_t) n *(n + 1));
  g_autofree double *values = g_new (double, n);
  sc_lu_expand_matrix (matrix, entries, NULL);
  if (LAPACKE_zgesdd (LAPACK_COL_MAJOR, 'N', n, n, entries, n, values, NULL, 1, NULL, 1) != 0)
    return NAN;
  return values[0] / values[n - 1];
}

gboolean
sc_condition_compute (const ScGmres *gmres, const ScLu *lu, ScCondition *condition, ScTask *task,
                      GError **error) {
  sc_task_begin (task, SC_PHASE_CONDITION, 0);
  condition->estimated = gmres->matrix->size > SC_CONDITION_SVD_SIZE;
  if (!condition->estimated) {
    condition->value = condition_by_svd (gmres->matrix);
    return sc_task_check (task, error);
  }
  Estimate estimate = { gmres, lu, task, TRUE };
  double tolerance = lu != NULL ? TOLERANCE : ITERATIVE_TOLERANCE, largest = 0, inverse = 0;
  if (!largest_eigenvalue (&estimate, apply_normal, TOLERANCE, &largest, error) ||
      !largest_eigenvalue (&estimate, solve_normal, tolerance, &inverse, error))
    return FALSE;
  condition->value = estimate.reliable ? sqrt (largest * inverse) : NAN;
  return TRUE;
}
