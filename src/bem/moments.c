#include "bem/moments.h"

#define DIFFERENCE_STEP 0.01 /* elements; no window is narrower than two */

static double
weigh (const ScMoments *moments, double x) {
  const ScIntegrand *integrand = moments->integrand;
  return integrand->weight != NULL
             ? integrand->weight (moments->boundary, x, integrand->weight_data)
             : 1;
}

/* Adds factor · w φ at x. */
static inline void
add_values (ScMoments *moments, double x, double complex factor) {
  double splines[SC_MOST_SPLINES];
  sc_spline_evaluate (moments->boundary->degree, x - moments->start, splines);
  factor *= weigh (moments, x);
  for (int a = 0; a < SC_MOST_SPLINES; a++)
    moments->values[a] += splines[a] * factor;
}

/* Adds factor · (w φ)′ at x. */
static void
add_slopes (ScMoments *moments, double x, double complex factor) {
  if (moments->integrand->weight != NULL) {
    double splines[SC_MOST_SPLINES];
    double rise = weigh (moments, x + DIFFERENCE_STEP) - weigh (moments, x - DIFFERENCE_STEP);
    sc_spline_evaluate (3, x - moments->start, splines);
    for (int a = 0; a < SC_MOST_SPLINES; a++)
      moments->values[a] += splines[a] * rise / (2 * DIFFERENCE_STEP) * factor;
    factor *= weigh (moments, x);
  }
  double slopes[SC_MOST_SPLINES];
  sc_spline_differentiate_cubic (x - moments->start, slopes);
  for (int a = 0; a < SC_MOST_SPLINES; a++)
    moments->values[a] += slopes[a] * factor;
}

static void
add_by_parts (ScMoments *moments, const ScRule *rule, const ScLayer *layer) {
  const ScKernel *kernel = sc_kernel_get ();
  double z[SC_MOMENTS_MOST_NODES], re[2][SC_MOMENTS_MOST_NODES], im[2][SC_MOMENTS_MOST_NODES];
  kernel->distances (rule->target, rule->nodes.x, rule->nodes.y, rule->count, layer->k, z);
  kernel->hankel0 (z, rule->count, re[0], im[0]);
  kernel->hankel1 (z, rule->count, re[1], im[1]);
  for (int g = 0; g < rule->count; g++) {
    ScPoint ray = sc_point_minus (rule->target, (ScPoint){ rule->nodes.x[g], rule->nodes.y[g] });
    ScPoint normal = { rule->nodes.normal_x[g], rule->nodes.normal_y[g] };
    double complex zeroth = sc_complex (-im[0][g], re[0][g]) / 4,
                   first = sc_complex (-im[1][g], re[1][g]) / (4 * z[g]);
    add_values (moments, rule->positions[g],
                rule->weights[g] *
                    (layer->by_node * layer->k * sc_point_dot (ray, normal) * first +
                     layer->by_both * sc_point_dot (layer->normal, normal) * zeroth));
    add_slopes (moments, rule->positions[g],
                rule->steps[g] * sc_point_cross (ray, layer->normal) * layer->by_both * first);
  }
}

void
sc_moments_add_rule (ScMoments *moments, const ScRule *rule) {
  const ScKernel *kernel = sc_kernel_get ();
  double re[SC_MOMENTS_MOST_NODES], im[SC_MOMENTS_MOST_NODES];
  if (sc_integrand_is_plain (moments->integrand, moments->boundary)) {
    double z[SC_MOMENTS_MOST_NODES];
    kernel->distances (rule->target, rule->nodes.x, rule->nodes.y, rule->count,
                       moments->integrand->k, z);
    kernel->hankel0 (z, rule->count, re, im);
  } else {
    ScLayer layer = sc_integrand_get_layer (moments->integrand, moments->boundary);
    if (moments->by_parts && layer.by_both != 0) {
      add_by_parts (moments, rule, &layer);
      return;
    }
    layer.point = rule->target;
    kernel->layer (&layer, rule->nodes, rule->count, FALSE, re, im);
  }
  for (int g = 0; g < rule->count; g++)
    add_values (moments, rule->positions[g], rule->weights[g] / 4 * sc_complex (-im[g], re[g]));
}

/* From outside, D u = K u + u/2 and ∂S v/∂n = K′ v − v/2; from inside, the other way round. */
void
sc_moments_add_side (ScMoments *moments, double position, double pole) {
  const ScTrace *trace = moments->integrand->trace;
  ScLayer layer = sc_integrand_get_layer (moments->integrand, moments->boundary);
  double complex jump = (layer.by_node - layer.by_point) / layer.k;
  add_values (moments, position, (trace != NULL && trace->inside ? -jump : jump) / 4);
  if (layer.by_both != 0)
    add_slopes (moments, position, pole / (2 * G_PI) * layer.by_both / (layer.k * layer.k));
}
