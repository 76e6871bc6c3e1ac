#include "study/shard.h"

#include "study/plan.h"

/* Nanoseconds on one core. Only their ratios matter. */
#define PER_UNKNOWN 4e3
#define PER_DENSE_ENTRY 10.0
#define PER_FLOP 0.03
#define PER_KEPT_ENTRY 15.0
#define NARROWING 500.0 /* a climb keeps the share √(NARROWING / N) of the entries */

/* Dealing evens out what the prediction gets wrong, so stretches must beat it clearly. */
#define CLEARLY_LESS 0.9

/* A point's own work, and the stages that a study keeps for the next point. */
typedef struct {
  guint index;
  const ScScene *scene;
  double own;
  double dense;    /* A and its LU at k */
  double k1, base; /* likewise at a lower k1 */
  double rung;     /* the k whose correlations place the windows */
  double climb;    /* from k1 to there */
} Point;

static double
cost_of_dense (double n) {
  return n * n * (PER_DENSE_ENTRY + PER_FLOP * 8 / 3 * n);
}

/* Only operations that IEEE 754 rounds exactly, so that every machine gets the same bits. */
static double
cost_of_solve (double n, gboolean narrowing) {
  double share = narrowing && n > NARROWING ? sqrt (NARROWING / n) : 1;
  return (n + 1) * (PER_UNKNOWN + PER_KEPT_ENTRY * share * n);
}

static Point
predict (const ScScene *scene) {
  ScPlan plan = { 0 };
  /* A point that this machine would refuse is planned all the same. */
  sc_plan_init (&plan, scene, NULL);
  double k = scene->settings.k, n = plan.unknowns;
  gboolean climbs = plan.compressed && plan.placement == SC_PLACEMENT_RECOMPRESS;
  Point point = { .own = cost_of_solve (n, climbs),
                  .dense = plan.dense_at_k ? cost_of_dense (n) : 0 };
  if (!plan.compressed || !(plan.k1 < k))
    return point;
  point.k1 = point.rung = plan.k1;
  point.base = cost_of_dense (n * plan.k1 / k);
  while (climbs && 2 * point.rung < k) {
    point.rung *= 2;
    point.climb += cost_of_solve (n * point.rung / k, TRUE);
  }
  return point;
}

static gboolean
share_windows (const Point *a, const Point *b) {
  for (int axis = SC_SWEEP_K + 1; axis < SC_N_SWEEP_AXES; axis++)
    if (islessgreater (sc_sweep_get_value (a->scene, axis), sc_sweep_get_value (b->scene, axis)))
      return FALSE;
  return a->rung <= b->rung;
}

/* What a point costs right after another, or after NULL. */
static double
cost_after (const Point *previous, const Point *point) {
  double cost = point->own + point->dense + point->base + point->climb;
  if (previous == NULL)
    return cost;
  if (previous->scene->settings.k == point->scene->settings.k)
    cost -= point->dense;
  if (previous->k1 == point->k1)
    cost -=
        point->base + (share_windows (previous, point) ? MIN (previous->climb, point->climb) : 0);
  return cost;
}

static double
find_longest (const Point *points, guint total, const guint *shards, guint count) {
  g_autofree double *loads = g_new0 (double, count);
  g_autofree const Point **last = g_new0 (const Point *, count);
  double longest = 0;
  for (guint i = 0; i < total; i++) {
    loads[shards[i]] += cost_after (last[shards[i]], &points[i]);
    last[shards[i]] = &points[i];
    longest = MAX (longest, loads[shards[i]]);
  }
  return longest;
}

/* Cuts the sweep into stretches that cost at most `limit`, or are one point; returns how many. */
static guint
cut (const Point *points, guint total, double limit, guint *shards) {
  guint shard = 0;
  double load = 0;
  for (guint i = 0; i < total; i++) {
    load += cost_after (i > 0 ? &points[i - 1] : NULL, &points[i]);
    if (i > 0 && load > limit) {
      shard++;
      load = cost_after (NULL, &points[i]);
    }
    shards[i] = shard;
  }
  return shard + 1;
}

/* Neighbours stay together, and share the most work. */
static void
divide_in_stretches (const Point *points, guint total, guint count, guint *shards) {
  double low = 0, high = 0;
  for (guint i = 0; i < total; i++)
    high += cost_after (NULL, &points[i]);
  for (int step = 0; step < 64; step++) {
    double middle = (low + high) / 2;
    *(cut (points, total, middle, shards) <= count ? &high : &low) = middle;
  }
  cut (points, total, high, shards);
}

static int
compare_dearest_first (const void *first, const void *second) {
  const Point *a = first, *b = second;
  double difference = (b->own + b->dense) - (a->own + a->dense);
  return difference != 0 ? (difference > 0 ? 1 : -1)
                         : (a->index > b->index) - (a->index < b->index);
}

/* The dearest point first, each to the shard that has least so far. */
static void
deal (const Point *points, guint total, guint count, guint *shards) {
  g_autofree Point *sorted = g_memdup2 (points, total * sizeof *points);
  qsort (sorted, total, sizeof *sorted, compare_dearest_first);
  g_autofree double *loads = g_new0 (double, count);
  g_autofree const Point **last = g_new0 (const Point *, count);
  for (const Point *point = sorted; point < sorted + total; point++) {
    guint least = 0;
    for (guint shard = 1; shard < count; shard++)
      least = loads[shard] < loads[least] ? shard : least;
    /* A shard solves in the sweep's order, so the point will come before the one dealt last. */
    const Point *next = last[least];
    loads[least] += cost_after (NULL, point);
    if (next != NULL)
      loads[least] -= cost_after (NULL, next) - cost_after (point, next);
    last[least] = point;
    shards[point->index] = least;
  }
}

static GArray *
new_division (guint total) {
  return g_array_set_size (g_array_new (FALSE, TRUE, sizeof (guint)), total);
}

GArray *
sc_shard_divide (const GPtrArray *scenes, guint count) {
  guint total = scenes->len;
  g_autoptr (GArray) dealt = new_division (total);
  count = MIN (count, total);
  if (count <= 1)
    return g_steal_pointer (&dealt);

  g_autofree Point *points = g_new0 (Point, total);
  for (guint i = 0; i < total; i++) {
    const ScScene *scene = scenes->pdata[i], *before = scenes->pdata[i - (i > 0)];
    points[i] = i > 0 && scene->settings.k == before->settings.k ? points[i - 1] : predict (scene);
    points[i].index = i;
    points[i].scene = scene;
  }
  g_autoptr (GArray) stretches = new_division (total);
  guint *first = &g_array_index (dealt, guint, 0), *second = &g_array_index (stretches, guint, 0);
  deal (points, total, count, first);
  divide_in_stretches (points, total, count, second);
  return find_longest (points, total, second, count) <
                 CLEARLY_LESS * find_longest (points, total, first, count)
             ? g_steal_pointer (&stretches)
             : g_steal_pointer (&dealt);
}
