/* Each smooth piece is measured in wanted element sizes, μ = ∫ ds / size. A cubic spline gives
 * e(μ), and μ(x) has the slope tanh(x/m) tanh((n − x)/m), which vanishes at both corners.
 * Pieces end at sharp corners only. Across the others ds/dx must jump, since a polygon's edges have
 * equal shares of s; so the spline is of e, which is linear in s and in arc length between corners.
 */
#include "bem/grading.h"

#define SMOOTHING_PASSES 8    /* of the filter ¼ ½ ¼: a Gaussian two elements wide */
#define SHORTEST_RAMP 8       /* m, in elements; otherwise one wavelength */
#define SHORTEST_MATCHED 0.75 /* of m: a piece of less measure has no room for the slack */
#define HALVINGS 64
#define TABLE_STEPS 4 /* per element, in the table of μ */

typedef struct {
  int count;
  double measure;
  int intervals;    /* of the spline */
  double *controls; /* from −1 to intervals + 1 */
} Piece;

struct ScGrading {
  double ramp; /* m; 0 for a curve without sharp corners */
  int piece_count;
  Piece *pieces;
  double *starts;  /* x at the start of each piece, and at the end of the last */
  double *start_s; /* s at the start of each piece */

  /* s and e at each corner, or at s = 0 if there is none, and again a lap later. */
  int knot_count;
  double *knot_s, *knot_e;
};

typedef struct {
  const ScSizeSample *samples;
  int count; /* of segments */
  double measure;
} Stretch;

static double
wavelength_size (const ScSettings *settings) {
  return 2 * G_PI / (settings->k * settings->points_per_wavelength);
}

static const ScSizeSample *
first_of (const GArray *samples) {
  return &g_array_index (samples, ScSizeSample, 0);
}

static double
ramp_of (const GArray *samples, const ScSettings *settings) {
  return first_of (samples)->sharp ? MAX (SHORTEST_RAMP, settings->points_per_wavelength) : 0;
}

static int
count_pieces (const GArray *samples) {
  int count = 1;
  for (guint i = 1; i + 1 < samples->len; i++)
    count += first_of (samples)[i].sharp;
  return count;
}

static double
size_along (const ScSizeSample *sample, double fraction, double largest) {
  return MIN (largest, sample[0].size + fraction * (sample[1].size - sample[0].size));
}

/* The samples from `start` to the end of a piece. */
static Stretch
stretch_from (const ScSizeSample *start, const GArray *samples, double largest) {
  const ScSizeSample *last = first_of (samples) + samples->len - 1, *sample = start;
  Stretch stretch = { start, 0, 0 };
  do {
    stretch.measure += sample->length / size_along (sample, 0.5, largest);
    stretch.count++;
  } while (++sample < last && !sample->sharp);
  return stretch;
}

/* Each ramp falls short of the full slope by m ln 2 elements. */
static double
count_elements (Stretch stretch, double ramp) {
  return ceil (stretch.measure + 2 * G_LN2 * ramp - 1e-3);
}

double
sc_grading_count (const GArray *samples, const ScSettings *settings) {
  const ScSizeSample *start = first_of (samples);
  double count = 0;
  for (int piece = count_pieces (samples); piece > 0; piece--) {
    Stretch stretch = stretch_from (start, samples, wavelength_size (settings));
    count += count_elements (stretch, ramp_of (samples, settings));
    start += stretch.count;
  }
  return count;
}

static void
place_knots (ScGrading *grading, const GArray *samples) {
  grading->knot_s = g_new (double, samples->len);
  grading->knot_e = g_new (double, samples->len);
  double length = 0;
  for (guint i = 0; i < samples->len; i++) {
    const ScSizeSample *sample = first_of (samples) + i;
    if (sample->corner || i == 0 || i + 1 == samples->len) {
      grading->knot_s[grading->knot_count] = sample->s;
      grading->knot_e[grading->knot_count++] = length;
    }
    length += sample->length;
  }
  for (int i = 0; i < grading->knot_count; i++)
    grading->knot_e[i] /= length;
}

static double
even_parameter (const ScGrading *grading, double s) {
  return sc_table_interpolate (grading->knot_e, grading->knot_count,
                               sc_table_locate (grading->knot_s, grading->knot_count, s));
}

/* e at equal steps of μ. */
static void
invert_measure (const ScGrading *grading, const ScCurve *curve, Stretch stretch, double largest,
                Piece *piece) {
  g_autoptr (GArray) parameters = g_array_new (FALSE, FALSE, sizeof (double));
  g_autoptr (GArray) measures = g_array_new (FALSE, FALSE, sizeof (double));
  double measure = 0;
  double e = even_parameter (grading, stretch.samples[0].s);
  g_array_append_val (parameters, e);
  g_array_append_val (measures, measure);
  for (const ScSizeSample *sample = stretch.samples; sample < stretch.samples + stretch.count;
       sample++) {
    int steps = 1 + (int) (TABLE_STEPS * sample->length / size_along (sample, 0.5, largest));
    double width = (sample[1].s - sample[0].s) / steps;
    for (int step = 0; step < steps; step++) {
      ScPoint tangent = sc_curve_evaluate (curve, sample->s + (step + 0.5) * width).tangent;
      e = even_parameter (grading, sample->s + (step + 1) * width);
      measure +=
          width * sc_point_length (tangent) / size_along (sample, (step + 0.5) / steps, largest);
      g_array_append_val (parameters, e);
      g_array_append_val (measures, measure);
    }
  }
  for (int i = 0; i <= piece->intervals; i++) {
    double index = sc_table_locate (&g_array_index (measures, double, 0), (int) measures->len,
                                    measure * i / piece->intervals);
    piece->controls[i + 1] =
        sc_table_interpolate (&g_array_index (parameters, double, 0), (int) parameters->len, index);
  }
}

/* Continues the controls round a closed curve, or by reflection in the corners, which then stay. */
static void
extend_controls (Piece *piece, gboolean closed) {
  double *control = piece->controls + 1;
  int last = piece->intervals;
  control[-1] = closed ? control[last - 1] - 1 : 2 * control[0] - control[1];
  control[last + 1] = closed ? control[1] + 1 : 2 * control[last] - control[last - 1];
}

static void
smooth_controls (Piece *piece, gboolean closed) {
  extend_controls (piece, closed);
  for (int pass = 0; pass < SMOOTHING_PASSES; pass++) {
    double previous = piece->controls[0];
    for (int i = 1; i <= piece->intervals + 1; i++) {
      double current = piece->controls[i];
      piece->controls[i] = (previous + 2 * current + piece->controls[i + 1]) / 4;
      previous = current;
    }
    extend_controls (piece, closed);
  }
}

static void
clear_grading (gpointer data) {
  ScGrading *grading = data;
  for (int i = 0; i < grading->piece_count; i++)
    g_free (grading->pieces[i].controls);
  g_free (grading->pieces);
  g_free (grading->starts);
  g_free (grading->start_s);
  g_free (grading->knot_s);
  g_free (grading->knot_e);
}

ScGrading *
sc_grading_new (const ScCurve *curve, const GArray *samples, const ScSettings *settings) {
  ScGrading *grading = sc_shared_new (sizeof (ScGrading), clear_grading);
  grading->ramp = ramp_of (samples, settings);
  grading->piece_count = count_pieces (samples);
  grading->pieces = g_new0 (Piece, grading->piece_count);
  grading->starts = g_new (double, grading->piece_count + 1);
  grading->start_s = g_new (double, grading->piece_count);
  grading->starts[0] = curve->corner_count > 0 ? -0.5 : 0;
  place_knots (grading, samples);

  const ScSizeSample *start = first_of (samples);
  for (int i = 0; i < grading->piece_count; i++) {
    Stretch stretch = stretch_from (start, samples, wavelength_size (settings));
    grading->start_s[i] = start->s;
    Piece *piece = &grading->pieces[i];
    piece->count = (int) count_elements (stretch, grading->ramp);
    piece->measure = stretch.measure;
    piece->intervals = grading->ramp > 0 ? 1 + (int) stretch.measure : piece->count;
    piece->controls = g_new0 (double, piece->intervals + 3);
    invert_measure (grading, curve, stretch, wavelength_size (settings), piece);
    smooth_controls (piece, grading->ramp == 0);
    grading->starts[i + 1] = grading->starts[i] + piece->count;
    start += stretch.count;
  }
  return grading;
}

/* ln cosh u + ln 2, for u >= 0. */
static double
log_cosh (double u) {
  return u + log1p (exp (-2 * u));
}

/* ∫ tanh u + tanh (n − u) − tanh n, from 0 to x. That equals tanh u · tanh (n − u) · tanh n. */
static double
ramp_integral (double x, double n) {
  return log_cosh (x) - G_LN2 - log_cosh (n - x) + log_cosh (n) - x * tanh (n);
}

/* The share of a piece's measure up to x, and its derivative. */
static double
share_at (double x, const Piece *piece, double ramp, double *slope) {
  int count = piece->count;
  if (ramp == 0) {
    *slope = 1.0 / count;
    return x / count;
  }
  double u = x / ramp, n = count / ramp, whole = ramp_integral (n, n);
  /* What rounding the count adds is taken up in the middle, so that both sides of a corner start
   * alike. On a thin edge their unknowns then face each other, as the accuracy at a cusp needs. */
  double exact = piece->measure >= SHORTEST_MATCHED * ramp
                     ? ramp / (piece->measure * pow (tanh (n), 2))
                     : 1 / whole;
  double slack = 1 - exact * whole, y = x / count, bump = y * (1 - y);
  *slope =
      exact * tanh (u) * tanh (n - u) * tanh (n) / ramp + slack * 140 * bump * bump * bump / count;
  return exact * ramp_integral (u, n) +
         slack * y * y * y * y * (35 + y * (-84 + y * (70 - 20 * y)));
}

/* e(x) and its derivative, within the first lap. */
static double
even_parameter_at (const ScGrading *grading, double x, double *slope) {
  int index = sc_search_sorted (grading->starts, grading->piece_count, x);
  const Piece *piece = &grading->pieces[index];

  double share_slope;
  double place =
      piece->intervals * share_at (x - grading->starts[index], piece, grading->ramp, &share_slope);
  int interval = CLAMP ((int) place, 0, piece->intervals - 1);
  const double *c = piece->controls + interval;
  double u = place - interval, linear = (c[2] - c[0]) / 2, square = (c[0] - 2 * c[1] + c[2]) / 2;
  double cube = (c[3] - c[0] + 3 * (c[1] - c[2])) / 6;
  *slope = (linear + u * (2 * square + 3 * u * cube)) * piece->intervals * share_slope;
  return c[1] + square / 3 + u * (linear + u * (square + u * cube));
}

double
sc_grading_evaluate (const ScGrading *grading, double x, double *slope) {
  double period = grading->starts[grading->piece_count] - grading->starts[0];
  double laps = floor ((x - grading->starts[0]) / period);
  double e = even_parameter_at (grading, x - laps * period, slope);
  /* Without sharp corners, smoothing may have moved the start a little. */
  laps += floor (e);
  e -= floor (e);
  int knot = sc_search_sorted (grading->knot_e, grading->knot_count - 1, e);
  const double *s = grading->knot_s + knot, *from = grading->knot_e + knot;
  double stretch = (s[1] - s[0]) / (from[1] - from[0]);
  *slope *= stretch;
  return laps + s[0] + (e - from[0]) * stretch;
}

double
sc_grading_find_corner (const ScGrading *grading, double s) {
  double first = grading->starts[0], last = grading->starts[grading->piece_count], slope;
  s += s < grading->knot_s[0] ? 1 : 0;
  int piece = sc_search_sorted (grading->start_s, grading->piece_count, s);
  if (grading->ramp > 0 && grading->start_s[piece] == s)
    return grading->starts[piece];
  double low = first - SMOOTHING_PASSES, high = last + SMOOTHING_PASSES;
  for (int step = 0; step < HALVINGS; step++) {
    double middle = (low + high) / 2;
    *(sc_grading_evaluate (grading, middle, &slope) > s ? &high : &low) = middle;
  }
  return low;
}
