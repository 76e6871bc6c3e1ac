/* Compiled once for each instruction set, with SC_FIELD_KERNEL_SYMBOL defined. */
#include "kernel/field-kernel.h"
#include "kernel/hankel-formulas.h"
#include "kernel/lanes.h"

#define TAPS SC_POLAR_TAPS
#define PARTS (2 * TAPS / LANES) /* vectors that hold the taps of a row */

/* atan (a) / a as a polynomial in a², to 2e-8 up to a = 1: Abramowitz and Stegun, 4.4.49. */
static const float arctangent_terms[] = { 0.0028662257F,  -0.0161657367F, 0.0429096138F,
                                          -0.0752896400F, 0.1065626393F,  -0.1420889944F,
                                          0.1999355085F,  -0.3333314528F, 1 };

INLINE float
find_angle (float x, float y) {
  float wide = fabsf (x), high = fabsf (y);
  float slope = MIN (wide, high) / (MAX (wide, high) + FLT_MIN);
  float angle = slope * POLYNOMIAL (arctangent_terms, slope * slope);
  angle = high > wide ? (float) G_PI_2 - angle : angle;
  return copysignf (x < 0 ? (float) G_PI - angle : angle, y);
}

/* Where a chunk of points lies in a table. */
typedef struct {
  int first_node[SC_FIELD_CHUNK], fraction[SC_FIELD_CHUNK];
  float rest[SC_FIELD_CHUNK]; /* of a step from that fraction to the next */
  float row_weights[TAPS][SC_FIELD_CHUNK];
} Places;

INLINE void
weigh_rows (const ScPolarRule *rule, float place, Places *restrict places, int i) {
  float before[TAPS], product = 1;
#pragma GCC unroll 8
  for (int row = 0; row < TAPS; row++) {
    before[row] = product * rule->row_factors[row];
    product *= place - rule->rows[row];
  }
  product = 1;
#pragma GCC unroll 8
  for (int row = TAPS - 1; row >= 0; row--) {
    places->row_weights[row][i] = before[row] * product;
    product *= place - rule->rows[row];
  }
}

INLINE float
clamp_from_zero (float value, float most) {
  value = value > 0 ? value : 0; /* also for NaN */
  return value < most ? value : most;
}

static void
locate (ScPolarTable table, const double *restrict x, const double *restrict y, int count,
        Places *restrict places, double *restrict arguments) {
  float last_column = (float) (table.columns - TAPS), panels = (float) table.panels;
  double inverse = 1 / table.radius;
  float rooted = table.rooted ? 1 : 0;
#pragma omp simd
  for (int i = 0; i < count; i++) {
    double dx = (x[i] - table.centre.x) * inverse, dy = (y[i] - table.centre.y) * inverse;
    double rho = sqrt (dx * dx + dy * dy + 0.5);
    arguments[i] = table.k * table.radius * rho + SC_SMALLEST_ARGUMENT;

    float angle = find_angle ((float) (dx * table.axis.x + dy * table.axis.y),
                              (float) (dy * table.axis.x - dx * table.axis.y));
    float across =
        clamp_from_zero ((angle - table.first_angle) * table.columns_per_angle, last_column);
    int column = (int) across;
    float fraction = (across - (float) column) * SC_POLAR_FRACTIONS;
    places->fraction[i] = (int) fraction;
    places->rest[i] = fraction - (float) (int) fraction;

    float nearness = 1 / (float) rho, root = sqrtf (nearness);
    nearness = rooted > 0 ? root : nearness;
    float inward =
        clamp_from_zero ((nearness - table.first_nearness) * table.panels_per_nearness, panels);
    int panel = MIN ((int) inward, table.panels - 1);
    places->first_node[i] = panel * TAPS * table.columns + column;
    weigh_rows (table.rule, inward - (float) panel, places, i);
  }
}

static void
interpolate (const ScPolarTable *table, const double *x, const double *y, int count,
             ScPlanes values, double *arguments) {
  typedef float Four __attribute__ ((vector_size (4 * sizeof (float))));
  Places places;
  locate (*table, x, y, count, &places, arguments);
  size_t stride = 2 * (size_t) table->columns;
  const float *all_nodes = (const float *) table->values;
  const ScPolarRule *rule = table->rule;
  for (int i = 0; i < count; i++) {
    const float *nodes = all_nodes + 2 * (size_t) places.first_node[i];
    const float *weights = rule->column_weights[places.fraction[i]];
    const float *next_weights = rule->column_weights[places.fraction[i] + 1];
    union {
      Lanes all;
      Four fours[LANES / 4];
    } sum = { { 0 } };
#pragma GCC unroll 4
    for (int part = 0; part < PARTS; part++) {
      Lanes columns = { 0 }, weight = load (weights + part * LANES);
#pragma GCC unroll 8
      for (int row = 0; row < TAPS; row++)
        columns += places.row_weights[row][i] * load (nodes + row * stride + part * LANES);
      sum.all +=
          columns * (weight + places.rest[i] * (load (next_weights + part * LANES) - weight));
    }
    Four pairs = sum.fours[0];
#pragma GCC unroll 4
    for (int four = 1; four < LANES / 4; four++)
      pairs += sum.fours[four];
    values.re[i] = pairs[0] + pairs[2];
    values.im[i] = pairs[1] + pairs[3];
  }
}

static void
add_multiple (float complex factor, ScPlanes values, int count, ScPlanes sums) {
  float re = crealf (factor), im = cimagf (factor);
#pragma omp simd
  for (int i = 0; i < count; i++) {
    sums.re[i] += re * values.re[i] - im * values.im[i];
    sums.im[i] += re * values.im[i] + im * values.re[i];
  }
}

static void
add_dipole (float complex moment, ScPoint place, ScPoint axis, const double *x, const double *y,
            const double *arguments, ScPlanes values, int count, ScPlanes sums) {
  float re = crealf (moment), im = cimagf (moment);
#pragma omp simd
  for (int i = 0; i < count; i++) {
    float cosine =
        (float) (axis.x * (x[i] - place.x) + axis.y * (y[i] - place.y)) / (float) arguments[i];
    sums.re[i] += re * (cosine * values.re[i]) - im * (cosine * values.im[i]);
    sums.im[i] += re * (cosine * values.im[i]) + im * (cosine * values.re[i]);
  }
}

static void
add_products (ScPlanes a, ScPlanes b, const guint8 *skipped, int count, ScPlanes sums) {
#pragma omp simd
  for (int i = 0; i < count; i++) {
    float re = a.re[i] * b.re[i] - a.im[i] * b.im[i], im = a.re[i] * b.im[i] + a.im[i] * b.re[i];
    float weight = (float) (1 - skipped[i]);
    sums.re[i] += weight * re;
    sums.im[i] += weight * im;
  }
}

static int
mark_near (ScPoint centre, double distance, const double *restrict x, const double *restrict y,
           int count, guint8 *restrict marks) {
  int marked = 0;
  for (int i = 0; i < count; i++) {
    double dx = x[i] - centre.x, dy = y[i] - centre.y;
    marks[i] = dx * dx + dy * dy < distance * distance;
    marked += marks[i];
  }
  return marked;
}

const ScFieldKernel SC_FIELD_KERNEL_SYMBOL = { interpolate, add_multiple, add_dipole, add_products,
                                               mark_near };
