/* With lengths in units of 1/k and b = k w / 2, the integrand is e^{f(θ)} cos θ, where
 * f = −b² sin² θ + i (x cos θ + y sin θ). Near the waist, Gauss rules on the real axis do. Farther
 * out it oscillates, but it is entire: the path moves into the complex plane, through the saddle of
 * f and down from both ends, where a fixed number of nodes suffices. */
#include "bem/beam.h"

#include "base/gauss.h"
#include "scene/plane.h"

#define DECAY 25.0        /* e^−DECAY counts as nothing */
#define PANEL_PHASE 20.0  /* radians that one Gauss rule follows */
#define PARAXIAL 8.0      /* from this b on, the saddle is all that counts at any distance */
#define NEAREST_SADDLE 60 /* and below it, from a distance of this plus 4b² */
#define SADDLE_STEP 0.8   /* of the trapezoidal rule, in widths of the saddle's Gaussian */
#define SADDLE_REACH 10   /* steps to either side */
#define NEWTON_STEPS 12

typedef struct {
  double b, x, y;
  ScPoint normal;
  double complex value, slope;
} Integral;

typedef struct {
  double complex sine, cosine;
} Angle;

static Angle
angle_of (double complex theta) {
  double sine = sin (creal (theta)), cosine = cos (creal (theta));
  double odd = cimag (theta) != 0 ? sinh (cimag (theta)) : 0, even = sqrt (1 + odd * odd);
  return (Angle){ sc_complex (sine * even, cosine * odd), sc_complex (cosine * even, -sine * odd) };
}

static void
add_node (Integral *sum, double complex theta, double complex weight) {
  Angle at = angle_of (theta);
  double complex term =
      weight * at.cosine *
      cexp (I * (sum->x * at.cosine + sum->y * at.sine) - sum->b * sum->b * at.sine * at.sine);
  sum->value += term;
  sum->slope += I * (sum->normal.x * at.cosine + sum->normal.y * at.sine) * term;
}

static void
add_line (Integral *sum, double complex from, double complex to, int panels) {
  const ScGaussRule *rule = sc_gauss_rule (SC_GAUSS_MOST_NODES);
  double complex step = (to - from) / panels;
  for (int panel = 0; panel < panels; panel++)
    for (int g = 0; g < rule->count; g++)
      add_node (sum, from + step * (panel + rule->nodes[g]), step * rule->weights[g]);
}

/* Beyond this θ the plane waves are too faint to count. */
static double
widest_angle (double b) {
  return asin (MIN (1, sqrt (DECAY) / b));
}

/* For the real axis, up to these distances along and across. */
static double
count_panels (double b, double x, double y) {
  double widest = widest_angle (b);
  return ceil (2 * widest * (hypot (x * sin (widest), y) + 8 * b + 8) / PANEL_PHASE);
}

/* For x >= 0. */
static void
add_saddle (Integral *sum) {
  double b2 = sum->b * sum->b, x = sum->x, y = sum->y;
  double complex theta = 0, curvature = 0, change = 1;
  /* The ray to the point from the source at the complex position x = 2ib². */
  theta = fabs (y) <= x + b2 ? catan (y / sc_complex (x, -2 * b2)) : atan2 (y, x);
  for (int step = 0; step < NEWTON_STEPS && cabs (change * change * curvature) + (step == 0) > 1e-6;
       step++) {
    Angle at = angle_of (theta);
    curvature = -2 * b2 * (1 - 2 * at.sine * at.sine) - I * (x * at.cosine + y * at.sine);
    change = (I * (y * at.cosine - x * at.sine) - 2 * b2 * at.sine * at.cosine) / curvature;
    theta -= change;
  }
  double complex step = SADDLE_STEP / csqrt (-curvature);
  for (int node = -SADDLE_REACH; node <= SADDLE_REACH; node++)
    add_node (sum, theta + node * step, step);
}

/* From θ = side · π/2 down a diagonal, which descends whether the saddle is near that end or not.
 */
static void
add_end (Integral *sum, int side) {
  double distance = hypot (sum->x, sum->y), rate = sum->x / distance;
  double length = (sqrt (rate * rate + 6 * DECAY / distance) - rate) / 2;
  double complex end = side * G_PI / 2;
  double complex valley = end + length * sc_complex (side * sum->y > 0 ? side : -side, -side);
  add_line (sum, side > 0 ? valley : end, side > 0 ? end : valley, 2);
}

/* Whether the point is so far to the side that e^f is negligible at the saddle. */
static gboolean
is_dark (const Integral *sum) {
  double b2 = sum->b * sum->b, y2 = sum->y * sum->y;
  return b2 * y2 > DECAY * (4 * b2 * b2 + sum->x * sum->x + y2);
}

static void
integrate (Integral *sum) {
  double b = sum->b;
  if (b < PARAXIAL && hypot (sum->x, sum->y) < NEAREST_SADDLE + 4 * b * b) {
    add_line (sum, -widest_angle (b), widest_angle (b), (int) count_panels (b, sum->x, sum->y));
    return;
  }
  if (!is_dark (sum))
    add_saddle (sum);
  for (int side = -1; side <= 1 && b * b < DECAY; side += 2)
    add_end (sum, side);
}

/* a over the integral at the beam's position. */
static double complex
scale_of (const ScWave *beam, double b) {
  return sc_wave_get_factor (beam) * b / (sqrt (G_PI) * erf (b));
}

static ScPoint
turn_back (ScPoint vector, ScPoint along) {
  return (ScPoint){ sc_point_dot (along, vector), sc_point_cross (along, vector) };
}

double complex
sc_beam_evaluate (const ScWave *beam, double k, ScPoint point, ScPoint normal,
                  double complex *slope) {
  ScPoint along = sc_point_from_degrees (beam->direction_deg);
  ScPoint place = turn_back (sc_point_minus (point, beam->position), along);
  /* Before the waist, the beam is the conjugate of its image through its position. */
  double sign = place.x < 0 ? -1 : 1;
  Integral sum = { .b = k * beam->waist / 2,
                   .x = sign * k * place.x,
                   .y = sign * k * place.y,
                   .normal = sc_point_scale (turn_back (normal, along), sign * k) };
  integrate (&sum);
  double complex scale = scale_of (beam, sum.b);
  *slope = scale * (sign < 0 ? conj (sum.slope) : sum.slope);
  return scale * (sign < 0 ? conj (sum.value) : sum.value);
}

GArray *
sc_beam_list_plane_waves (const ScWave *beam, double k, ScBox box, guint most) {
  ScPoint along = sc_point_from_degrees (beam->direction_deg), reach = { 0, 0 };
  for (int corner = 0; corner < 4; corner++) {
    ScPoint point = { corner % 2 ? box.min.x : box.max.x, corner / 2 ? box.min.y : box.max.y };
    ScPoint place = turn_back (sc_point_minus (point, beam->position), along);
    reach = (ScPoint){ MAX (reach.x, fabs (place.x)), MAX (reach.y, fabs (place.y)) };
  }
  const ScGaussRule *rule = sc_gauss_rule (SC_GAUSS_MOST_NODES);
  double b = k * beam->waist / 2, panels = count_panels (b, k * reach.x, k * reach.y);
  if (!(panels * rule->count <= most))
    return NULL;

  GArray *waves = g_array_new (FALSE, FALSE, sizeof (ScPlaneWave));
  double step = 2 * widest_angle (b) / panels;
  double complex scale = scale_of (beam, b) * step;
  for (int panel = 0; panel < (int) panels; panel++)
    for (int g = 0; g < rule->count; g++) {
      double theta = step * (panel + rule->nodes[g] - panels / 2);
      ScPoint local = { cos (theta), sin (theta) };
      ScPlaneWave wave = { turn_back (local, (ScPoint){ along.x, -along.y }),
                           scale * rule->weights[g] * local.x * exp (-b * b * local.y * local.y) };
      g_array_append_val (waves, wave);
    }
  return waves;
}
