#include "formats/outline/point-shape.h"

#include "scene/fit.h"
#include "scene/interpolate.h"
#include "scene/plane.h"

#define DEGREE (G_PI / 180)
#define SHARP_TURN (29 * DEGREE) /* a list with mostly such turns is a polygon */
#define CERTAIN_CORNER (70 * DEGREE)
#define NO_TURN 1e-5
#define FEWEST_SMOOTH_POINTS 8

#define MOST_KEPT_POINTS 500 /* more are thinned, */
#define THINNING 1e-5        /* to within this share of the size */
#define LOOSEST_THINNING 1e-3

#define FEWEST_NOISY_POINTS 100
#define NOISY_TURN 0.02    /* noise over spacing, from which a list is smoothed */
#define LOUDEST_NOISE 5e-3 /* of the size; more is detail */

#define FEWEST_FACETS 16
#define FACET_TURN (20 * DEGREE)
#define FACET_BULGE 2.5e-3 /* of the size */
#define BULGE_ROUNDS 8

typedef struct {
  int count;
  ScPoint *points;
  double *edges; /* lengths, to the next point */
  double *turns; /* unsigned */
  gboolean *corners;
  ScBox bounds;
  double size;
} Ring;

static void
clear_ring (Ring *ring) {
  g_free (ring->points);
  g_free (ring->edges);
  g_free (ring->turns);
  g_free (ring->corners);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Ring, clear_ring)

static int
at (const Ring *ring, int index) {
  return sc_wrap (index, ring->count);
}

static Ring
ring_of (const ScPoint *points, int count) {
  Ring ring = { .points = g_new (ScPoint, count),
                .edges = g_new (double, count),
                .turns = g_new (double, count),
                .corners = g_new0 (gboolean, count),
                .bounds = sc_points_get_bounds (points, count) };
  ring.size = sc_box_get_size (ring.bounds);
  double same = 1e-7 * ring.size;
  for (int i = 0; i < count; i++)
    if (ring.count == 0 || sc_point_distance (points[i], ring.points[ring.count - 1]) > same)
      ring.points[ring.count++] = points[i];
  while (ring.count > 1 && sc_point_distance (points[0], ring.points[ring.count - 1]) <= same)
    ring.count--;
  for (int i = 0; i < ring.count; i++) {
    ScPoint in = sc_point_minus (ring.points[i], ring.points[at (&ring, i - 1)]);
    ScPoint out = sc_point_minus (ring.points[at (&ring, i + 1)], ring.points[i]);
    ring.edges[i] = sc_point_length (out);
    ring.turns[i] = fabs (sc_point_turn (in, out));
  }
  return ring;
}

static double
curvature_at (const Ring *ring, int i) {
  return 2 * ring->turns[at (ring, i)] /
         (ring->edges[at (ring, i - 1)] + ring->edges[at (ring, i)]);
}

/* Tables give an airfoil's round nose so few points that it turns as much as a corner would; but
 * then the points beside it turn too, and lie close by. */
static gboolean
is_round_tip (const Ring *ring, int i) {
  int before = at (ring, i - 1), after = at (ring, i + 1);
  double most = MAX (ring->turns[before], ring->turns[after]);
  return ring->turns[i] < 125 * DEGREE && most < CERTAIN_CORNER && most > ring->turns[i] / 5 &&
         MIN (ring->turns[before], ring->turns[after]) > ring->turns[i] / 10 &&
         ring->edges[before] + ring->edges[i] < 0.12 * ring->size &&
         ring->edges[before] < 1.1 * ring->edges[at (ring, i - 2)] + 0.01 * ring->size &&
         (ring->points[i].x == ring->bounds.min.x || ring->points[i].x == ring->bounds.max.x);
}

/* A corner turns far more than its neighbours; one of a pair, far more than its other neighbour. */
static gboolean
is_corner (const Ring *ring, int i) {
  double turn = ring->turns[i];
  double before = ring->turns[at (ring, i - 1)], after = ring->turns[at (ring, i + 1)];
  if (is_round_tip (ring, i))
    return FALSE;
  return turn > CERTAIN_CORNER || (turn > 2 * DEGREE && turn > 20 * MAX (before, after)) ||
         (turn > 8 * DEGREE && turn > 4 * MAX (before, after)) ||
         (turn > 20 * DEGREE && turn > 6 * MIN (before, after));
}

/* Whether an edge ends, at point i, in a corner or in a much tighter and finer curve. */
static gboolean
ends_straight (const Ring *ring, int edge, int i, int onward) {
  return ring->corners[at (ring, i)] ||
         (ring->edges[edge] > 3 * ring->edges[at (ring, edge + onward)] &&
          curvature_at (ring, i) < 0.35 * curvature_at (ring, i + onward));
}

/* Lists leave out the points along a straight side, where a spline would bulge. */
static void
mark_straight_edges (Ring *ring) {
  for (int i = 0; i < ring->count; i++)
    if (ends_straight (ring, i, i, -1) && ends_straight (ring, i, i + 1, 1))
      ring->corners[i] = ring->corners[at (ring, i + 1)] = TRUE;
}

static int
count_smooth_turns (const Ring *ring) {
  int count = 0;
  for (int i = 0; i < ring->count; i++)
    count += !ring->corners[i] && ring->turns[i] > NO_TURN;
  return count;
}

static gboolean
is_mostly_sharp (const Ring *ring) {
  int turning = 0, sharp = 0;
  for (int i = 0; i < ring->count; i++) {
    turning += ring->turns[i] > NO_TURN;
    sharp += ring->turns[i] > SHARP_TURN;
  }
  return turning < FEWEST_SMOOTH_POINTS || 3 * sharp >= 2 * turning;
}

static ScCurve *
new_polygon (const Ring *ring, GError **error) {
  g_autofree ScPoint *vertices = g_new (ScPoint, ring->count);
  int count = 0;
  for (int i = 0; i < ring->count; i++)
    if (ring->turns[i] > NO_TURN)
      vertices[count++] = ring->points[i];
  return sc_curve_new_polygon (vertices, count, error);
}

static ScCurve *
new_spline (const Ring *ring, GError **error) {
  if (ring->count <= MOST_KEPT_POINTS)
    return sc_curve_new_spline (ring->points, ring->corners, ring->count, error);
  ScCurve *curve =
      sc_fit_spline (ring->points, ring->corners, ring->count, THINNING * ring->size, NULL);
  return curve != NULL ? curve
                       : sc_fit_spline (ring->points, ring->corners, ring->count,
                                        LOOSEST_THINNING * ring->size, error);
}

static int
compare_doubles (const void *a, const void *b) {
  double first = *(const double *) a, second = *(const double *) b;
  return (first > second) - (first < second);
}

static double
quantile (double *values, int count, double share) {
  qsort (values, count, sizeof *values, compare_doubles);
  return values[(int) (share * count)];
}

static double
offset_from_neighbours (const Ring *ring, int i) {
  ScPoint before = ring->points[at (ring, i - 1)], after = ring->points[at (ring, i + 1)];
  return sc_point_cross (sc_point_unit (sc_point_minus (after, before)),
                         sc_point_minus (ring->points[at (ring, i)], before));
}

/* Along a smooth curve the points' offsets from their neighbours' chords change slowly; noise makes
 * them alternate. Returns 0 for a list without noise that matters. */
static double
estimate_noise (const Ring *ring) {
  if (ring->count < FEWEST_NOISY_POINTS)
    return 0;
  g_autofree double *jitter = g_new (double, ring->count);
  g_autofree double *edges = g_memdup2 (ring->edges, ring->count * sizeof (double));
  for (int i = 0; i < ring->count; i++) {
    double here = offset_from_neighbours (ring, i), next = offset_from_neighbours (ring, i + 1);
    jitter[i] = here * next <= 0 ? fabs (here - next) / 2 : 0;
  }
  double noise = quantile (jitter, ring->count, 0.75);
  gboolean matters = noise > NOISY_TURN * quantile (edges, ring->count, 0.5);
  return matters && noise < LOUDEST_NOISE * ring->size ? noise : 0;
}

ScCurve *
sc_curve_new_from_points (const ScPoint *points, int count, double *smoothing, GError **error) {
  g_auto (Ring) ring = ring_of (points, count);
  double noise = estimate_noise (&ring);
  *smoothing = noise > 0 ? fmax (4 * noise, 0.4 * quantile (ring.edges, ring.count, 0.5)) : 0;
  if (noise > 0)
    return sc_fit_rough_points (ring.points, ring.count, *smoothing, error);
  for (int i = 0; i < ring.count; i++)
    ring.corners[i] = is_corner (&ring, i);
  mark_straight_edges (&ring);
  gboolean polygon = is_mostly_sharp (&ring) || count_smooth_turns (&ring) < 3;
  return (polygon ? new_polygon : new_spline) (&ring, error);
}

/* Returns whether there were any. */
static gboolean
straighten_bulges (Ring *ring) {
  g_autoptr (GArray) spline = sc_interpolate (ring->points, ring->corners, ring->count);
  gboolean found = FALSE;
  for (int i = 0; i < ring->count; i++)
    for (int step = 1; step < 4; step++) {
      const ScSegment *span = sc_chain_get (spline, i);
      ScPoint point = sc_segment_evaluate (span, step / 4.0).position;
      if (sc_chord_distance (span->start, span->end, point) > FACET_BULGE * ring->size)
        found = ring->corners[i] = ring->corners[at (ring, i + 1)] = TRUE;
    }
  return found;
}

ScCurve *
sc_curve_new_from_facets (const GArray *chain) {
  if (chain->len < FEWEST_FACETS)
    return NULL;
  g_autofree ScPoint *points = g_new (ScPoint, chain->len);
  for (guint i = 0; i < chain->len; i++) {
    if (sc_chain_get (chain, i)->kind != SC_SEGMENT_LINE)
      return NULL;
    points[i] = sc_chain_get (chain, i)->start;
  }
  g_auto (Ring) ring = ring_of (points, (int) chain->len);
  if (estimate_noise (&ring) > 0) {
    double smoothing;
    g_autoptr (ScCurve) curve =
        sc_curve_new_from_points (points, (int) chain->len, &smoothing, NULL);
    if (smoothing <= FACET_BULGE * ring.size)
      return g_steal_pointer (&curve);
  }
  for (int i = 0; i < ring.count; i++)
    ring.corners[i] =
        is_corner (&ring, i) || (ring.turns[i] > FACET_TURN && ring.edges[i] > 0.02 * ring.size);
  mark_straight_edges (&ring);
  for (int round = 0; round < BULGE_ROUNDS && count_smooth_turns (&ring) >= FEWEST_FACETS; round++)
    if (!straighten_bulges (&ring))
      return new_spline (&ring, NULL);
  return NULL;
}
