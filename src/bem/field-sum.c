#include "bem/field-sum.h"

#include "bem/source-sum.h"
#include "scene/plane.h"

#define ROUNDING 1e-5 /* of a term in single precision */
#define TOLERANCE 1e-4

static double
get_size (double complex value) {
  return fabs (creal (value)) + fabs (cimag (value));
}

static ScSource *
list_sources (const ScField *field) {
  ScSource *sources = g_new0 (ScSource, sc_field_get_cost (field));
  for (int s = 0; s < sc_field_get_cost (field); s++) {
    ScSource *source = &sources[s];
    source->charge = (float complex) sc_field_get_source (field, s, &source->place);
    source->moment = (float complex) sc_field_get_dipole (field, s, &source->axis);
    source->axis = sc_point_scale (source->axis, sc_field_get_mesh (field)->k);
  }
  return sources;
}

/* From the sums of the point sources. Returns what the largest amplitude is at least. */
static double
correct_near (const ScField *field, const double *x, const double *y, int count, ScPlanes sums,
              float complex *values, ScTask *task) {
  double largest = 0;
  gboolean going = TRUE;
#pragma omp parallel for schedule(dynamic, 256) reduction(max : largest) firstprivate(going)
  for (int i = 0; i < count; i++) {
    going = going && sc_task_check (task, NULL);
    if (!going)
      continue;
    double complex sum = sc_complex (sums.re[i], sums.im[i]);
    ScTarget target = { .point = { x[i], y[i] } };
    double complex value = sum + sc_field_correct_near (field, target, SC_PRECISION_SINGLE);
    double certain = get_size (value) - ROUNDING * get_size (sum);
    largest = certain > largest ? certain : largest;
    values[i] = (float complex) value;
  }
  return largest;
}

/* Very close to a dipole, the correction cancels more digits than single precision has. */
static void
redo_in_double (const ScField *field, const double *x, const double *y, int count, ScPlanes sums,
                double largest, float complex *values, ScTask *task) {
#pragma omp parallel for schedule(dynamic, 256)
  for (int i = 0; i < count; i++)
    if (!(ROUNDING * get_size (sc_complex (sums.re[i], sums.im[i])) <= TOLERANCE * largest) &&
        sc_task_check (task, NULL))
      values[i] = (float complex) sc_field_evaluate (field, (ScTarget){ .point = { x[i], y[i] } },
                                                     SC_PRECISION_DOUBLE);
}

gboolean
sc_field_sum (const ScField *field, const double *x, const double *y, int count,
              float complex *values, ScTask *task, GError **error) {
  if (count == 0)
    return sc_task_check (task, error);
  g_autofree ScSource *sources = list_sources (field);
  g_autofree float *parts = g_new0 (float, 2 * (size_t) count);
  ScPlanes sums = { parts, parts + count };
  sc_task_begin (task, SC_PHASE_FIELD, sc_field_get_cost (field));
  sc_sources_add (sources, sc_field_get_cost (field), sc_field_get_mesh (field)->k, x, y, count,
                  sums, task);
  double largest = correct_near (field, x, y, count, sums, values, task);
  if (sc_field_has_dipoles (field) && sc_task_check (task, NULL))
    redo_in_double (field, x, y, count, sums, largest, values, task);
  return sc_task_check (task, error);
}
