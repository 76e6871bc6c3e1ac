/* Circles, ellipses and Fourier curves: z(s) = Σ terms[M + m] e^{2πims} over |m| <= M. */
#include "scene/curve-private.h"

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

static void
allocate_terms (ScCurve *curve, int count) {
  curve->term_count = count;
  curve->terms = g_new0 (double complex, count);
}

static ScCurve *
finish_series (ScCurve *curve, GError **error) {
  curve->evaluate = evaluate_series;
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
  g_autofree double complex *roots = g_new (double complex, count);
  for (int j = 0; j < count; j++)
    roots[j] = cexp (-2 * G_PI * I * j / count);

  int highest = count / 2;
  ScCurve *curve = sc_curve_alloc (SC_SHAPE_FOURIER);
  curve->point_count = count;
  curve->points = g_memdup2 (points, count * sizeof *points);
  curve->is_corner = g_new0 (gboolean, count);
  allocate_terms (curve, 2 * highest + 1);
  for (int m = -highest; m <= highest; m++) {
    double complex sum = 0;
    for (int j = 0; j < count; j++) {
      ScPoint offset = sc_point_minus (points[j], points[0]);
      sum += (offset.x + I * offset.y) * roots[sc_wrap (m * j, count)];
    }
    curve->terms[highest + m] = sum / (2 * ABS (m) == count ? 2 * count : count);
  }
  curve->terms[highest] += points[0].x + I * points[0].y;
  return finish_series (curve, error);
}
