/* Circles, ellipses and Fourier curves: z(s) = Σ terms[M + m] e^{2πims} over |m| <= M. */
#include "base/fft.h"
#include "scene/curve-private.h"

/* A longer series is interpolated between samples. The highest term turns by at most π/8 from one
 * to the next, so the error is below (π/16)^STENCIL / 5 ≈ 1e-15 of its size. */
#define MOST_SUMMED_TERMS 65
#define SAMPLES_PER_TERM 8
#define STENCIL 20

static ScCurvePoint
evaluate_series (const ScCurve *curve, double s) {
  int highest = curve->term_count / 2;
  const double complex *term = curve->terms + highest;
  double complex turn = cos (2 * G_PI * s) + I * sin (2 * G_PI * s);
  double complex power = 1, sum = 0, slope = 0;
  for (int m = 1; m <= highest; m++) {
    power *= turn;
    double complex forward = term[m] * power, backward = term[-m] * conj (power);
    sum += forward + backward;
    slope += m * (forward - backward);
  }
  sum += term[0];
  slope *= 2 * G_PI * I;
  return (ScCurvePoint){ { creal (sum), cimag (sum) }, { creal (slope), cimag (slope) } };
}

/* The barycentric formula, whose weights on equal steps are alternating binomial coefficients. */
static ScCurvePoint
interpolate_samples (const ScCurve *curve, double s) {
  int count = (int) curve->samples->len, first = (int) floor (s * count) - STENCIL / 2 + 1;
  ScCurvePoint sum = { 0 };
  double binomial = 1, total = 0;
  for (int j = 0; j < STENCIL; j++) {
    const ScCurvePoint *sample =
        &g_array_index (curve->samples, ScCurvePoint, sc_wrap (first + j, count));
    double gap = s * count - (first + j);
    double weight = binomial / (fabs (gap) > 1e-30 ? gap : 1e-30);
    sum.position = sc_point_along (sum.position, sample->position, weight);
    sum.tangent = sc_point_along (sum.tangent, sample->tangent, weight);
    total += weight;
    binomial = binomial * (j + 1 - STENCIL) / (j + 1);
  }
  double complex mean = curve->terms[curve->term_count / 2];
  return (ScCurvePoint){ sc_point_along ((ScPoint){ creal (mean), cimag (mean) }, sum.position,
                                         1 / total),
                         sc_point_scale (sum.tangent, 1 / total) };
}

static void
sample_series (ScCurve *curve) {
  int highest = curve->term_count / 2,
      count = sc_fft_round_up (SAMPLES_PER_TERM * curve->term_count);
  g_autofree double complex *values = g_new0 (double complex, count);
  g_autofree double complex *slopes = g_new0 (double complex, count);
  for (int m = -highest; m <= highest; m++) {
    values[sc_wrap (m, count)] = m != 0 ? curve->terms[highest + m] : 0;
    slopes[sc_wrap (m, count)] = 2 * G_PI * I * m * curve->terms[highest + m];
  }
  sc_fft_run_once (values, count, 1);
  sc_fft_run_once (slopes, count, 1);
  curve->samples = g_array_sized_new (FALSE, FALSE, sizeof (ScCurvePoint), count);
  for (int j = 0; j < count; j++) {
    ScCurvePoint sample = { { creal (values[j]), cimag (values[j]) },
                            { creal (slopes[j]), cimag (slopes[j]) } };
    g_array_append_val (curve->samples, sample);
  }
}

static void
allocate_terms (ScCurve *curve, int count) {
  curve->term_count = count;
  curve->terms = g_new0 (double complex, count);
}

static ScCurve *
finish_series (ScCurve *curve, GError **error) {
  if (curve->term_count > MOST_SUMMED_TERMS)
    sample_series (curve);
  curve->evaluate = curve->samples != NULL ? interpolate_samples : evaluate_series;
  sc_curve_set_knots (curve, NULL, MAX (64, 4 * curve->term_count));
  return sc_curve_finish (curve, error);
}

static ScCurve *
new_conic (ScShape shape, ScPoint centre, ScPoint radii, double rotation_deg, GError **error) {
  ScPoint axis = sc_point_from_degrees (rotation_deg);
  if (!(radii.x > 0 && radii.y > 0)) {
    sc_fail (error, SC_ERROR_INPUT, _ ("a radius must be above 0"));
    return NULL;
  }
  ScCurve *curve = sc_curve_alloc (shape);
  curve->centre = centre;
  curve->radii = radii;
  curve->rotation_deg = rotation_deg;
  allocate_terms (curve, 3);
  curve->terms[0] = (axis.x + I * axis.y) * (radii.x - radii.y) / 2;
  curve->terms[1] = centre.x + I * centre.y;
  curve->terms[2] = (axis.x + I * axis.y) * (radii.x + radii.y) / 2;
  return finish_series (curve, error);
}

ScCurve *
sc_curve_new_circle (ScPoint centre, double radius, GError **error) {
  return new_conic (SC_SHAPE_CIRCLE, centre, (ScPoint){ radius, radius }, 0, error);
}

ScCurve *
sc_curve_new_ellipse (ScPoint centre, ScPoint radii, double rotation_deg, GError **error) {
  return new_conic (SC_SHAPE_ELLIPSE, centre, radii, rotation_deg, error);
}

ScCurve *
sc_curve_new_fourier (const ScPoint *points, int count, GError **error) {
  /* People often close a list by repeating its first point, which would put a loop in the curve. */
  while (count > 1 && sc_point_distance (points[0], points[count - 1]) == 0)
    count--;
  if (count < 3) {
    sc_fail (error, SC_ERROR_INPUT, _ ("a Fourier curve needs at least 3 different points"));
    return NULL;
  }
  g_autofree double complex *sums = g_new (double complex, count);
  for (int j = 0; j < count; j++)
    sums[j] = points[j].x - points[0].x + I * (points[j].y - points[0].y);
  sc_fft_run_once (sums, count, -1);

  int highest = count / 2;
  ScCurve *curve = sc_curve_alloc (SC_SHAPE_FOURIER);
  curve->point_count = count;
  curve->points = g_memdup2 (points, count * sizeof *points);
  curve->is_corner = g_new0 (gboolean, count);
  allocate_terms (curve, 2 * highest + 1);
  for (int m = -highest; m <= highest; m++)
    curve->terms[highest + m] =
        sums[sc_wrap (m, count)] / (2 * ABS (m) == count ? 2 * count : count);
  curve->terms[highest] += points[0].x + I * points[0].y;
  return finish_series (curve, error);
}
