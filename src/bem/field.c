#include "bem/field.h"

#include "base/gauss.h"
#include "kernel/kernel.h"

#define CHUNK 512
#define CANCELLATION 100 /* how much larger than the truth a point source's field may be */

struct ScField {
  ScMesh *mesh;
  ScVector *density;
  int count, charge_count; /* the sources on soft obstacles come first; the others are dipoles */
  double *x, *y, *normal_x, *normal_y;
  double complex *strengths;
  double scale; /* the largest charge, so that single precision cannot underflow */
  float *charges_re, *charges_im;
};

static void
clear_field (gpointer data) {
  ScField *field = data;
  sc_unref (field->mesh);
  sc_unref (field->density);
  g_free (field->x);
  g_free (field->y);
  g_free (field->normal_x);
  g_free (field->normal_y);
  g_free (field->strengths);
  g_free (field->charges_re);
  g_free (field->charges_im);
}

static void
add_source (ScField *field, const ScBoundary *boundary, ScNodes node, double complex integral) {
  if (integral == 0)
    return;
  gboolean hard = boundary->curve->condition == SC_BOUNDARY_HARD;
  integral *= boundary->equation.unit * (hard ? field->mesh->k : 1);
  field->x[field->count] = *node.x;
  field->y[field->count] = *node.y;
  field->normal_x[field->count] = *node.normal_x;
  field->normal_y[field->count] = *node.normal_y;
  field->strengths[field->count++] = I / 4 * integral;
  if (!hard) {
    field->charge_count++;
    field->scale = MAX (field->scale, fabs (creal (integral)) + fabs (cimag (integral)));
  }
}

static void
add_regular_sources (ScField *field, const ScBoundary *boundary, const double complex *density) {
  const double *rule = sc_spline_rule (boundary->degree);
  g_autofree double complex *sums = g_new0 (double complex, boundary->node_count);
  for (int j = 0; j < boundary->count; j++)
    for (int m = 0; m < sc_spline_rule_size (boundary->degree); m++)
      sums[2 * j + m] += rule[m] * density[j];
  for (int node = 0; node < boundary->node_count; node++)
    add_source (field, boundary, sc_nodes_from (sc_boundary_get_nodes (boundary), node),
                sums[node] * boundary->node_speed[node]);
}

static void
add_panel_sources (ScField *field, const ScBoundary *boundary, const double complex *density) {
  const ScGaussRule *rule = sc_gauss_rule (SC_PANEL_NODES);
  int degree = boundary->degree;
  for (int e = 0; e < boundary->count; e++) {
    double complex coefficients[SC_MOST_SPLINES] = { 0 };
    gboolean needed = FALSE;
    for (int a = 0; a <= degree; a++) {
      coefficients[a] =
          density[sc_wrap (sc_spline_first_on_element (degree, e) + a, boundary->count)];
      needed |= coefficients[a] != 0;
    }
    for (int p = boundary->first_panel[e]; needed && p < boundary->first_panel[e + 1]; p++)
      for (int g = 0; g < SC_PANEL_NODES; g++) {
        const ScPanel *panel = &boundary->panels[p];
        double x = panel->from + (panel->to - panel->from) * rule->nodes[g],
               splines[SC_MOST_SPLINES];
        sc_spline_evaluate (degree, x - sc_spline_element_start (degree, e), splines);
        double complex value = 0;
        for (int a = 0; a < SC_MOST_SPLINES; a++)
          value += splines[a] * coefficients[a];
        add_source (field, boundary, sc_nodes_from (sc_panel_get_nodes (panel), g),
                    value * panel->weights[g]);
      }
  }
}

/* The same rules as sc_entries_fill_far: panels for splines over a corner, else the regular one. */
static void
add_sources (ScField *field, const ScBoundary *boundary) {
  const double complex *density = field->density->values + boundary->first;
  g_autofree double complex *smooth = g_memdup2 (density, boundary->count * sizeof *density);
  g_autofree double complex *cornered = g_new0 (double complex, boundary->count);
  for (guint r = 0; r < boundary->corner_splines->len; r++) {
    ScRun run = g_array_index (boundary->corner_splines, ScRun, r);
    for (int j = run.first; j < run.first + run.count; j++) {
      cornered[j] = density[j];
      smooth[j] = 0;
    }
  }
  add_regular_sources (field, boundary, smooth);
  if (boundary->corner_splines->len > 0)
    add_panel_sources (field, boundary, cornered);
}

ScField *
sc_field_new (const ScMesh *mesh, const ScVector *density) {
  ScField *field = sc_shared_new (sizeof (ScField), clear_field);
  field->mesh = sc_ref (mesh);
  field->density = sc_ref (density);
  size_t most = 0;
  for (int o = 0; o < mesh->boundary_count; o++) {
    const ScBoundary *boundary = &mesh->boundaries[o];
    most += boundary->node_count + SC_PANEL_NODES * (size_t) boundary->first_panel[boundary->count];
  }
  field->x = g_new (double, most);
  field->y = g_new (double, most);
  field->normal_x = g_new (double, most);
  field->normal_y = g_new (double, most);
  field->strengths = g_new (double complex, most);
  for (ScBoundaryCondition kind = SC_BOUNDARY_SOFT; kind <= SC_BOUNDARY_HARD; kind++)
    for (int o = 0; o < mesh->boundary_count; o++)
      if (mesh->boundaries[o].curve->condition == kind)
        add_sources (field, &mesh->boundaries[o]);

  field->charges_re = g_new (float, field->charge_count);
  field->charges_im = g_new (float, field->charge_count);
  for (int i = 0; i < field->charge_count; i++) {
    field->charges_re[i] = (float) (creal (field->strengths[i]) / field->scale);
    field->charges_im[i] = (float) (cimag (field->strengths[i]) / field->scale);
  }
  return field;
}

static double complex
sum_charges (const ScField *field, ScPoint point, ScPrecision precision) {
  const ScKernel *kernel = sc_kernel_get ();
  double complex sum = 0;
  for (int first = 0; first < field->charge_count; first += CHUNK) {
    int count = MIN (CHUNK, field->charge_count - first);
    double arguments[CHUNK];
    kernel->distances (point, field->x + first, field->y + first, count, field->mesh->k, arguments);
    if (precision == SC_PRECISION_SINGLE) {
      float re[CHUNK], im[CHUNK];
      kernel->hankel0_single (arguments, count, re, im);
      sum += field->scale *
             kernel->dot (re, im, field->charges_re + first, field->charges_im + first, count);
    } else {
      double re[CHUNK], im[CHUNK];
      kernel->hankel0 (arguments, count, re, im);
      for (int i = 0; i < count; i++)
        sum += field->strengths[first + i] * sc_complex (re[i], im[i]);
    }
  }
  return sum;
}

static double complex
sum_layer (const ScField *field, const ScLayer *layer, int first, int end, ScPrecision precision) {
  ScNodes nodes = { field->x, field->y, field->normal_x, field->normal_y };
  double complex sum = 0;
  for (; first < end; first += CHUNK) {
    int count = MIN (CHUNK, end - first);
    double re[CHUNK], im[CHUNK];
    sc_kernel_get ()->layer (layer, sc_nodes_from (nodes, first), count,
                             precision == SC_PRECISION_SINGLE, re, im);
    for (int i = 0; i < count; i++)
      sum += field->strengths[first + i] * sc_complex (re[i], im[i]);
  }
  return sum;
}

static double complex
sum_sources (const ScField *field, const ScIntegrand *at) {
  ScTrace trace = at->trace != NULL ? *at->trace : (ScTrace){ .value = 1 };
  ScLayer charges = { at->k, at->target.point, at->normal, trace.value, trace.slope * at->k, 0, 0 };
  ScLayer dipoles = { at->k, at->target.point, at->normal, 0, 0, trace.value, trace.slope * at->k };
  return (at->trace == NULL ? sum_charges (field, at->target.point, at->precision)
                            : sum_layer (field, &charges, 0, field->charge_count, at->precision)) +
         sum_layer (field, &dipoles, field->charge_count, field->count, at->precision);
}

/* What the point sources got wrong for a run of splines close to the target. Sets *swamped if the
 * target is so close to one of them that the correction would cancel the digits away. */
static double complex
correct_run (const ScField *field, const ScIntegrand *integrand, const ScBoundary *boundary,
             ScRun splines, gboolean *swamped) {
  g_autofree double complex *accurate = g_new (double complex, 2 * (size_t) splines.count);
  double complex *rough = accurate + splines.count, sum = 0;
  double accurate_size = 0, rough_size = 0;
  sc_quadrature_adaptive (integrand, boundary, splines, accurate);
  sc_entries_fill_far (integrand, boundary, splines, rough);
  for (int j = 0; j < splines.count; j++) {
    sum += (accurate[j] - rough[j]) * field->density->values[boundary->first + splines.first + j];
    accurate_size += fabs (creal (accurate[j])) + fabs (cimag (accurate[j]));
    rough_size += fabs (creal (rough[j])) + fabs (cimag (rough[j]));
  }
  *swamped |= !(rough_size <= CANCELLATION * accurate_size);
  return sum;
}

static double complex
correct (const ScField *field, const ScIntegrand *integrand, gboolean *swamped) {
  double complex sum = 0;
  g_autoptr (GArray) near = NULL;
  for (int o = 0; o < field->mesh->boundary_count; o++) {
    const ScBoundary *boundary = &field->mesh->boundaries[o];
    if (!sc_box_meets (boundary->reach[1], sc_box_around (integrand->target.point, 0)))
      continue;
    if (near == NULL)
      near = g_array_new (FALSE, FALSE, sizeof (ScRun));
    sc_boundary_find_near (boundary, integrand->target.point, near);
    for (guint r = 0; r < near->len; r++)
      sum += correct_run (field, integrand, boundary, g_array_index (near, ScRun, r), swamped);
  }
  return sum;
}

double complex
sc_field_correct_near (const ScField *field, ScTarget target, ScPrecision precision) {
  gboolean swamped = FALSE;
  return correct (field,
                  &(ScIntegrand){ .k = field->mesh->k, .target = target, .precision = precision },
                  &swamped);
}

double complex
sc_field_evaluate_trace (const ScField *field, const ScIntegrand *integrand) {
  gboolean swamped = FALSE;
  double complex sum = correct (field, integrand, &swamped);
  if (!swamped)
    return sum + sum_sources (field, integrand);
  g_autofree double complex *entries = g_new (double complex, field->mesh->size);
  sc_entries_fill (field->mesh, integrand, (ScRun){ 0, field->mesh->size }, entries);
  sum = 0;
  for (int j = 0; j < field->mesh->size; j++)
    sum += entries[j] * field->density->values[j];
  return sum;
}

double complex
sc_field_evaluate (const ScField *field, ScTarget target, ScPrecision precision) {
  return sc_field_evaluate_trace (
      field, &(ScIntegrand){ .k = field->mesh->k, .target = target, .precision = precision });
}

/* H0(z) ≈ i H1(z) ≈ √(2/πz) e^{i(z − π/4)} for large z. */
double complex
sc_field_evaluate_far (const ScField *field, ScPoint direction) {
  double k = field->mesh->k;
  double complex sum = 0;
  for (int i = 0; i < field->count; i++) {
    double phase = k * sc_point_dot (direction, (ScPoint){ field->x[i], field->y[i] });
    double complex term = field->strengths[i] * sc_complex (cos (phase), -sin (phase));
    if (i >= field->charge_count)
      term *= -I * sc_point_dot (direction, (ScPoint){ field->normal_x[i], field->normal_y[i] });
    sum += term;
  }
  return sum * (1 - I) / sqrt (G_PI * k);
}

int
sc_field_get_cost (const ScField *field) {
  return field->count;
}

double complex
sc_field_get_source (const ScField *field, int index, ScPoint *place) {
  *place = (ScPoint){ field->x[index], field->y[index] };
  return index < field->charge_count ? field->strengths[index] : 0;
}

gboolean
sc_field_has_dipoles (const ScField *field) {
  return field->count > field->charge_count;
}

double complex
sc_field_get_dipole (const ScField *field, int index, ScPoint *axis) {
  *axis = (ScPoint){ field->normal_x[index], field->normal_y[index] };
  return index < field->charge_count ? 0 : field->strengths[index];
}

const ScMesh *
sc_field_get_mesh (const ScField *field) {
  return field->mesh;
}
