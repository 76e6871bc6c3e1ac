#include "bem/quadrature.h"
#include "kernel/kernel.h"

#define CHUNK 252 /* splines at a time: their nodes stay in the first cache */
#define CHUNK_NODES (2 * CHUNK + 2 * SC_MOST_SPLINES)

ScLayer
sc_integrand_get_layer (const ScIntegrand *integrand, const ScBoundary *boundary) {
  ScTrace trace = integrand->trace != NULL ? *integrand->trace : (ScTrace){ .value = 1 };
  double k = integrand->k, unit = boundary->equation.unit;
  ScLayer layer = { .k = k, .point = integrand->target.point, .normal = integrand->normal };
  if (boundary->curve->condition == SC_BOUNDARY_HARD) {
    layer.by_node = unit * trace.value * k;
    layer.by_both = unit * trace.slope * k * k;
  } else {
    layer.plain = unit * trace.value;
    layer.by_point = unit * trace.slope * k;
  }
  return layer;
}

/* H0 |κ'| at `count` nodes. */
static void
sample_plain (const ScIntegrand *integrand, const ScBoundary *boundary, int first, int count,
              double *re, double *im) {
  const ScKernel *kernel = sc_kernel_get ();
  const double *speed = boundary->node_speed + first;
  double arguments[CHUNK_NODES];
  kernel->distances (integrand->target.point, boundary->node_x + first, boundary->node_y + first,
                     count, integrand->k, arguments);
  if (integrand->precision == SC_PRECISION_SINGLE) {
    float single_re[CHUNK_NODES], single_im[CHUNK_NODES];
    kernel->hankel0_single (arguments, count, single_re, single_im);
#pragma omp simd
    for (int m = 0; m < count; m++) {
      re[m] = speed[m] * single_re[m];
      im[m] = speed[m] * single_im[m];
    }
  } else {
    kernel->hankel0 (arguments, count, re, im);
#pragma omp simd
    for (int m = 0; m < count; m++) {
      re[m] *= speed[m];
      im[m] *= speed[m];
    }
  }
}

static void
sample_layer (const ScIntegrand *integrand, const ScBoundary *boundary, int first, int count,
              double *re, double *im) {
  ScLayer layer = sc_integrand_get_layer (integrand, boundary);
  sc_kernel_get ()->layer (&layer, sc_nodes_from (sc_boundary_get_nodes (boundary), first), count,
                           integrand->precision == SC_PRECISION_SINGLE, re, im);
#pragma omp simd
  for (int m = 0; m < count; m++) {
    re[m] *= boundary->node_speed[first + m];
    im[m] *= boundary->node_speed[first + m];
  }
}

static void
sample_kernel (const ScIntegrand *integrand, const ScBoundary *boundary, int first, int count,
               double *re, double *im) {
  (sc_integrand_is_plain (integrand, boundary) ? sample_plain : sample_layer) (
      integrand, boundary, first, count, re, im);
  for (int m = 0; integrand->weight != NULL && m < count; m++) {
    double x = (first + m - boundary->degree - 1) / 2.0;
    double weight = integrand->weight (boundary, x, integrand->weight_data);
    re[m] *= weight;
    im[m] *= weight;
  }
}

void
sc_quadrature_regular (const ScIntegrand *integrand, const ScBoundary *boundary, ScRun splines,
                       double complex *integrals) {
  const ScKernel *kernel = sc_kernel_get ();
  const double *rule = sc_spline_rule (boundary->degree);
  int taps = sc_spline_rule_size (boundary->degree);
  for (int done = 0; done < splines.count; done += CHUNK) {
    int count = MIN (CHUNK, splines.count - done);
    double re[CHUNK_NODES], im[CHUNK_NODES], sums_re[CHUNK], sums_im[CHUNK];
    sample_kernel (integrand, boundary, 2 * (splines.first + done), 2 * count - 2 + taps, re, im);
    kernel->stencil (re, rule, taps, count, sums_re);
    kernel->stencil (im, rule, taps, count, sums_im);
    for (int j = 0; j < count; j++)
      integrals[done + j] = sc_complex (-sums_im[j] / 4, sums_re[j] / 4);
  }
}
