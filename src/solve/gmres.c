#include "solve/gmres.h"

#include "solve/krylov.h"

#include <cblas.h>

/* The recurrence can claim a residual that single-precision products do not bear out. */
#define TRUE_TOLERANCE (10 * SC_GMRES_TOLERANCE)

/* The least-squares problem, kept triangular by Givens rotations. */
typedef struct {
  GArray *triangle; /* packed by columns */
  double *cosines;
  double complex *sines, *side;
} LeastSquares;

static void
clear_least_squares (LeastSquares *problem) {
  g_array_unref (problem->triangle);
  g_free (problem->cosines);
  g_free (problem->sines);
  g_free (problem->side);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (LeastSquares, clear_least_squares)

/* Adds column j of the Hessenberg matrix, and returns the new relative residual. */
static double
add_column (LeastSquares *problem, int j, double complex *column, double below) {
  for (int i = 0; i < j; i++) {
    double complex upper = problem->cosines[i] * column[i] + problem->sines[i] * column[i + 1];
    column[i + 1] = problem->cosines[i] * column[i + 1] - conj (problem->sines[i]) * column[i];
    column[i] = upper;
  }
  double size = cabs (column[j]), length = hypot (size, below);
  double complex sign = size > 0 ? column[j] / size : 1;
  problem->cosines[j] = size / length;
  problem->sines[j] = sign * below / length;
  column[j] = sign * length;
  g_array_append_vals (problem->triangle, column, j + 1);
  problem->side[j + 1] = -conj (problem->sines[j]) * problem->side[j];
  problem->side[j] *= problem->cosines[j];
  return cabs (problem->side[j + 1]);
}

static void
precondition (const ScGmres *gmres, double complex *x) {
  if (gmres->band != NULL)
    sc_band_solve (gmres->band, gmres->adjoint, x);
}

static void
multiply (const ScGmres *gmres, const double complex *x, double complex *y, ScTask *task) {
  (gmres->adjoint ? sc_matrix_apply_adjoint : sc_matrix_apply) (gmres->matrix, x, y, task);
}

static void
iterate (const ScGmres *gmres, ScKrylov *krylov, double residual, int most, ScSolution *solution,
         ScTask *task) {
  g_auto (LeastSquares)
      problem = { g_array_new (FALSE, FALSE, sizeof (double complex)), g_new (double, most),
                  g_new (double complex, most), g_new0 (double complex, most + 2) };
  g_autofree double complex *column = g_new (double complex, most);
  double complex *x = solution->density->values;
  double goal = gmres->tolerance / residual;
  int steps = 0;
  problem.side[0] = residual;
  g_array_append_val (solution->history, residual);
  for (; steps < most && residual > gmres->tolerance && sc_task_check (task, NULL); steps++) {
    solution->iterations += residual > SC_GMRES_TOLERANCE;
    memcpy (x, sc_krylov_get_vector (krylov, steps), krylov->size * sizeof *x);
    precondition (gmres, x);
    multiply (gmres, x, sc_krylov_get_vector (krylov, steps + 1), task);
    double below = sc_krylov_extend (krylov, goal < SC_GMRES_TOLERANCE, column);
    residual = add_column (&problem, steps, column, below);
    g_array_append_val (solution->history, residual);
    sc_task_set_fraction (task, log (residual) / log (gmres->tolerance));
  }
  solution->converged = residual <= MAX (SC_GMRES_TOLERANCE, gmres->tolerance);
  if (steps == 0)
    return;
  cblas_ztpsv (CblasColMajor, CblasUpper, CblasNoTrans, CblasNonUnit, steps, problem.triangle->data,
               problem.side, 1);
  sc_krylov_combine (krylov, problem.side, steps, x);
  precondition (gmres, x);
}

static void
clear_solution (gpointer data) {
  ScSolution *solution = data;
  sc_unref (solution->density);
  g_array_unref (solution->history);
}

ScSolution *
sc_solution_new (const ScVector *density) {
  ScSolution *solution = sc_shared_new (sizeof (ScSolution), clear_solution);
  solution->density = sc_ref (density);
  solution->converged = TRUE;
  solution->history = g_array_new (FALSE, FALSE, sizeof (double));
  return solution;
}

/* b − M x₀. */
static ScVector *
new_rest (const ScGmres *gmres, const ScVector *right_side, ScTask *task) {
  if (gmres->start == NULL)
    return sc_ref (right_side);
  ScVector *rest = sc_vector_new (right_side->length);
  multiply (gmres, gmres->start->values, rest->values, task);
  for (int i = 0; i < rest->length; i++)
    rest->values[i] = right_side->values[i] - rest->values[i];
  return rest;
}

ScSolution *
sc_gmres_solve (const ScGmres *gmres, const ScVector *right_side, ScTask *task, GError **error) {
  int n = right_side->length, most = MIN (gmres->most_iterations, n);
  g_autoptr (ScVector) density = sc_vector_new (n);
  g_autoptr (ScSolution) solution = sc_solution_new (density);
  double scale = cblas_dznrm2 (n, right_side->values, 1);
  if (scale == 0)
    return g_steal_pointer (&solution);

  sc_task_begin (task, gmres->phase, 0);
  g_auto (ScKrylov) krylov = { 0 };
  g_autoptr (ScVector) rest = new_rest (gmres, right_side, task);
  if (!sc_krylov_init (&krylov, rest, most, error))
    return NULL;
  iterate (gmres, &krylov, cblas_dznrm2 (n, rest->values, 1) / scale, most, solution, task);
  for (int i = 0; i < n; i++)
    density->values[i] =
        scale * density->values[i] + (gmres->start != NULL ? gmres->start->values[i] : 0);

  g_autoptr (ScVector) product = sc_vector_new (n);
  multiply (gmres, density->values, product->values, task);
  solution->converged &=
      sc_vector_relative_distance (product, right_side) <= TRUE_TOLERANCE + gmres->tolerance;
  return sc_task_check (task, error) ? g_steal_pointer (&solution) : NULL;
}
