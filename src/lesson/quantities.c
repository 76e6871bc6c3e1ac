#include "lesson/quantities.h"

#include "base/text.h"
#include "bem/field.h"
#include "bem/spline.h"
#include "lesson/detour.h"
#include "lesson/sum.h"

#define AT(member) offsetof (ScReport, member)
#define DENSE_ITERATIONS (SC_NEED_DENSE | SC_NEED_DENSE_ITERATIONS)
#define DENSE_CONDITION (SC_NEED_DENSE | SC_NEED_CONDITION)

/* It holds as much as the quantity's source calls for. */
struct ScEvidence {
  const char *name;
  const double *arguments;
  const ScSetup *setup;
  const ScResult *result;
  const ScInspection *inspection;
  const ScSum *sum;
};

static double
read_setup (const ScEvidence *e) {
  return sc_setup_get_number (e->setup, e->name);
}

static double
read_argument (const ScEvidence *e) {
  return e->arguments[0];
}

static double
read_abs (const ScEvidence *e) {
  return fabs (e->arguments[0]);
}

static double
read_sqrt (const ScEvidence *e) {
  return sqrt (e->arguments[0]);
}

static double
read_log (const ScEvidence *e) {
  return log (e->arguments[0]);
}

static double
read_round (const ScEvidence *e) {
  return round (e->arguments[0]);
}

static double
read_pi (const ScEvidence *e) {
  return G_PI;
}

static double
read_wavelength (const ScEvidence *e) {
  return 2 * G_PI / e->setup->scene->settings.k;
}

static double
read_total (const ScEvidence *e) {
  return cabs (e->sum->total);
}

static double
read_windowed (const ScEvidence *e) {
  return cabs (e->sum->windowed_total);
}

static double
read_model_error (const ScEvidence *e) {
  return cabs (e->sum->windowed_total / sc_sum_get_model_limit (e->setup->scene->settings.k) - 1);
}

static double
measure_field (const ScEvidence *e, gboolean total) {
  ScPoint point = { e->arguments[0], e->arguments[1] };
  if (!(sc_point_length (point) < SC_LARGEST_LENGTH))
    return NAN;
  g_autoptr (ScField) field = sc_field_new (e->result->mesh, e->result->density);
  return cabs (sc_field_evaluate (field, (ScTarget){ .point = point }, SC_PRECISION_DOUBLE) +
               (total ? sc_incident_field (e->result->scene, point) : 0));
}

static double
read_amplitude (const ScEvidence *e) {
  return measure_field (e, TRUE);
}

static double
read_scattered (const ScEvidence *e) {
  return measure_field (e, FALSE);
}

static int
get_index (const ScEvidence *e, int argument) {
  return sc_position_to_index (e->result->mesh, e->arguments[argument]);
}

static double
get_density_size (const ScResult *result, const ScBoundary *boundary, int node) {
  double splines[SC_MOST_SPLINES];
  sc_spline_evaluate (boundary->degree, 0, splines);
  int first = sc_spline_first_on_element (boundary->degree, node);
  double complex value = 0;
  for (int a = 0; a < SC_MOST_SPLINES; a++)
    value += splines[a] *
             result->density->values[boundary->first + sc_wrap (first + a, boundary->count)];
  return boundary->equation.unit * cabs (value);
}

/* The size is smooth where the values oscillate, so it is the size that is interpolated. */
static double
read_coefficient (const ScEvidence *e) {
  double x;
  const ScBoundary *boundary = sc_position_locate (e->result->mesh, e->arguments[0], &x);
  int j = (int) x;
  return (j + 1 - x) * get_density_size (e->result, boundary, j) +
         (x - j) * get_density_size (e->result, boundary, j + 1);
}

static double
read_row_size (const ScEvidence *e) {
  return e->sum->size;
}

static double
read_row_error (const ScEvidence *e) {
  return cabs (e->sum->windowed_total / e->sum->total - 1);
}

static double
read_row_kept (const ScEvidence *e) {
  int kept = 0;
  for (int j = 0; j < e->sum->count; j++)
    kept += e->sum->weights[j] > 0;
  return (double) kept / e->sum->count;
}

static double
read_row_dropped (const ScEvidence *e) {
  double size = 0;
  for (int j = 0; j < e->sum->count; j++)
    size += e->sum->weights[j] > 0 ? 0 : cabs (e->sum->terms[j]);
  return size;
}

static double
read_weight (const ScEvidence *e) {
  return e->sum->weights[get_index (e, 0)];
}

static double
read_term (const ScEvidence *e) {
  return cabs (e->sum->terms[get_index (e, 0)]);
}

static double
read_correlation (const ScEvidence *e) {
  if (e->inspection->levels == NULL)
    return NAN;
  ScPlace place = sc_place_from_index (e->result->mesh, get_index (e, 0));
  return e->inspection->levels[sc_samples_find_nearest (e->result->correlation->centres,
                                                        place.obstacle, place.parameter)];
}

static double
read_rays (const ScEvidence *e) {
  return e->inspection->rays->len;
}

static double
read_ray (const ScEvidence *e) {
  const ScMesh *mesh = e->result->mesh;
  if (e->inspection->rays->len == 0)
    return NAN;
  return sc_position_from_index (
      mesh, sc_place_to_index (g_array_index (e->inspection->rays, ScRay, 0).place, mesh));
}

static ScPoint
get_marked_point (const ScEvidence *e, ScMarker marker) {
  return sc_position_to_point (e->result->mesh, e->setup->markers[marker]);
}

static double
read_detour (const ScEvidence *e) {
  return sc_detour_measure (e->result->scene, get_marked_point (e, SC_MARKER_VIA),
                            get_marked_point (e, SC_MARKER_ROW));
}

static double
read_shortest (const ScEvidence *e) {
  return sc_detour_find_shortest (e->result, get_marked_point (e, SC_MARKER_ROW));
}

/* Name, source, arguments, whether it is a fraction, needs, and how to read it. */
static const ScQuantity table[] = {
  { "percent", SC_SOURCE_SETUP, 1, TRUE, 0, read_argument, 0 },
  { "abs", SC_SOURCE_SETUP, 1, FALSE, 0, read_abs, 0 },
  { "sqrt", SC_SOURCE_SETUP, 1, FALSE, 0, read_sqrt, 0 },
  { "log", SC_SOURCE_SETUP, 1, FALSE, 0, read_log, 0 },
  { "round", SC_SOURCE_SETUP, 1, FALSE, 0, read_round, 0 },
  { "pi", SC_SOURCE_SETUP, 0, FALSE, 0, read_pi, 0 },

  { "k", SC_SOURCE_SETUP, 0, FALSE, 0, read_setup, 0 },
  { "T", SC_SOURCE_SETUP, 0, FALSE, 0, read_setup, 0 },
  { "direction", SC_SOURCE_SETUP, 0, FALSE, 0, read_setup, 0 },
  { "row", SC_SOURCE_SETUP, 0, FALSE, 0, read_setup, 0 },
  { "via", SC_SOURCE_SETUP, 0, FALSE, 0, read_setup, 0 },
  { "centre", SC_SOURCE_SETUP, 0, FALSE, 0, read_setup, 0 },
  { "plateau", SC_SOURCE_SETUP, 0, FALSE, 0, read_setup, 0 },
  { "wavelength", SC_SOURCE_SETUP, 0, FALSE, 0, read_wavelength, 0 },

  { "integral", SC_SOURCE_MODEL, 0, FALSE, 0, read_total, 0 },
  { "windowed_integral", SC_SOURCE_MODEL, 0, FALSE, 0, read_windowed, 0 },
  { "window_error", SC_SOURCE_MODEL, 0, TRUE, 0, read_model_error, 0 },

  { "xi", SC_SOURCE_SOLVE, 0, TRUE, 0, NULL, AT (xi) },
  { "k1", SC_SOURCE_SOLVE, 0, FALSE, 0, NULL, AT (k1) },
  { "unknowns", SC_SOURCE_SOLVE, 0, FALSE, 0, NULL, AT (unknowns) },
  { "nonzeros", SC_SOURCE_SOLVE, 0, TRUE, 0, NULL, AT (nonzero_fraction) },
  { "residual", SC_SOURCE_SOLVE, 0, TRUE, 0, NULL, AT (residual) },
  { "iterations", SC_SOURCE_SOLVE, 0, FALSE, 0, NULL, AT (iterations) },
  { "condition", SC_SOURCE_SOLVE, 0, FALSE, SC_NEED_CONDITION, NULL, AT (condition.value) },
  { "density_error", SC_SOURCE_SOLVE, 0, TRUE, SC_NEED_DENSE, NULL, AT (density_error) },
  { "forward_error", SC_SOURCE_SOLVE, 0, TRUE, SC_NEED_DENSE, NULL, AT (forward_error) },
  { "dense_residual", SC_SOURCE_SOLVE, 0, TRUE, SC_NEED_DENSE, NULL, AT (dense.residual) },
  { "dense_iterations", SC_SOURCE_SOLVE, 0, FALSE, DENSE_ITERATIONS, NULL, AT (dense.iterations) },
  { "dense_condition", SC_SOURCE_SOLVE, 0, FALSE, DENSE_CONDITION, NULL,
    AT (dense.condition.value) },
  { "amplitude", SC_SOURCE_SOLVE, 2, FALSE, 0, read_amplitude, 0 },
  { "scattered", SC_SOURCE_SOLVE, 2, FALSE, 0, read_scattered, 0 },
  { "coefficient", SC_SOURCE_SOLVE, 1, FALSE, 0, read_coefficient, 0 },
  { "detour", SC_SOURCE_SOLVE, 0, FALSE, 0, read_detour, 0 },
  { "shortest", SC_SOURCE_SOLVE, 0, FALSE, 0, read_shortest, 0 },

  { "row_sum", SC_SOURCE_ROW, 0, FALSE, 0, read_total, 0 },
  { "row_size", SC_SOURCE_ROW, 0, FALSE, 0, read_row_size, 0 },
  { "row_dropped", SC_SOURCE_ROW, 0, FALSE, 0, read_row_dropped, 0 },
  { "row_error", SC_SOURCE_ROW, 0, TRUE, 0, read_row_error, 0 },
  { "row_kept", SC_SOURCE_ROW, 0, TRUE, 0, read_row_kept, 0 },
  { "term", SC_SOURCE_ROW, 1, FALSE, 0, read_term, 0 },
  { "weight", SC_SOURCE_ROW, 1, FALSE, 0, read_weight, 0 },
  { "correlation", SC_SOURCE_ROW, 1, TRUE, 0, read_correlation, 0 },
  { "rays", SC_SOURCE_ROW, 0, FALSE, 0, read_rays, 0 },
  { "ray", SC_SOURCE_ROW, 0, FALSE, 0, read_ray, 0 },
};

const ScQuantity *
sc_quantity_find (const char *name, GError **error) {
  const char *names[G_N_ELEMENTS (table) + 1] = { NULL };
  for (size_t i = 0; i < G_N_ELEMENTS (table); i++) {
    if (g_str_equal (name, table[i].name))
      return &table[i];
    names[i] = table[i].name;
  }
  g_autofree char *hint = sc_text_suggest (name, names);
  sc_fail (error, SC_ERROR_INPUT, _ ("there is no quantity “%s”.%s"), name, hint);
  return NULL;
}

gboolean
sc_quantity_measure (const ScQuantity *quantity, ScLab *lab, const ScSetup *setup,
                     const double *arguments, double *value, GError **error) {
  g_autoptr (ScResult) result = NULL;
  g_autoptr (ScInspection) inspection = NULL;
  g_autoptr (ScSum) sum = NULL;
  *value = NAN;
  for (int i = 0; i < quantity->argument_count; i++)
    if (isnan (arguments[i]))
      return TRUE;
  if (quantity->source == SC_SOURCE_MODEL)
    sum = sc_sum_new_model (setup, error);
  else if (quantity->source != SC_SOURCE_SETUP)
    result = sc_lab_solve (lab, setup, quantity->needs, error);
  if (quantity->source != SC_SOURCE_SETUP && sum == NULL && result == NULL)
    return FALSE;
  if (quantity->source == SC_SOURCE_ROW) {
    inspection = sc_lab_inspect (lab, setup, error);
    if (inspection == NULL)
      return FALSE;
    sum = sc_sum_new_row (inspection);
  }
  if (quantity->read != NULL)
    *value =
        quantity->read (&(ScEvidence){ quantity->name, arguments, setup, result, inspection, sum });
  else if (result != NULL)
    *value = G_STRUCT_MEMBER (double, result->report, quantity->offset);
  return TRUE;
}
