/* The sources are halved again and again. Where it pays, a cluster serves the targets that are far
 * from it out of a polar table, and hands its halves only the near targets and the table's nodes.
 * Sums are made in a fixed order, so they do not depend on the threads. */
#include "bem/source-sum.h"

#include "base/memory.h"
#include "bem/polar-table.h"

/* A table pays if it takes more targets off the halves than its costs, counted in targets. These
 * are the flat middle of the optimum that tests/bench/field.c measures. */
#define NODE_COST 4        /* of computing a node */
#define NEAR_COST 0.25     /* of copying a near target */
#define LEAF 16            /* sources that are summed about as fast as two tables are read */
#define FEWEST_TARGETS 256 /* for which the smallest table could pay */

#define BLOCK (16 * SC_FIELD_CHUNK) /* targets for one thread at a time */
#define MANY_TARGETS (16 * BLOCK)   /* from here threads share the targets; below, the sources */
#define MANY_SOURCES 256            /* worth a thread */

typedef struct {
  double k;
  ScTask *task;
  ScSource *sources;
  int count;
} Cluster;

typedef struct {
  const double *x, *y;
  int count;
  ScBox bounds;
  ScPlanes sums;
} Targets;

/* Which targets are near a cluster. */
typedef struct {
  guint8 *flags;
  int *before; /* how many come before each block, and after the last */
} Near;

static void add_cluster (Cluster cluster, Targets targets);

static int
count_blocks (Targets targets) {
  return (targets.count + BLOCK - 1) / BLOCK;
}

static int
get_block_end (Targets targets, int block) {
  return MIN (targets.count, (block + 1) * BLOCK);
}

static void
add_source (const ScSource *source, double k, const double *x, const double *y, int count,
            ScPlanes sums) {
  const ScKernel *kernel = sc_kernel_get ();
  const ScFieldKernel *loops = sc_field_kernel_get ();
  double arguments[SC_FIELD_CHUNK];
  float re[SC_FIELD_CHUNK], im[SC_FIELD_CHUNK];
  ScPlanes values = { re, im };
  kernel->distances (source->place, x, y, count, k, arguments);
  if (source->charge != 0) {
    kernel->hankel0_single (arguments, count, re, im);
    loops->add_multiple (source->charge, values, count, sums);
  }
  if (source->moment != 0) {
    kernel->hankel1_single (arguments, count, re, im);
    loops->add_dipole (source->moment, source->place, source->axis, x, y, arguments, values, count,
                       sums);
  }
}

static void
add_directly (Cluster cluster, Targets targets) {
#pragma omp taskloop grainsize(BLOCK / SC_FIELD_CHUNK) if (targets.count >= MANY_TARGETS)
  for (int first = 0; first < targets.count; first += SC_FIELD_CHUNK) {
    int count = MIN (SC_FIELD_CHUNK, targets.count - first);
    for (int s = 0; s < cluster.count && sc_task_check (cluster.task, NULL); s++)
      add_source (&cluster.sources[s], cluster.k, targets.x + first, targets.y + first, count,
                  sc_planes_from (targets.sums, first));
  }
  for (int s = 0; s < cluster.count; s++)
    sc_task_step (cluster.task);
}

/* Moves the sources on one side of the middle of the longer side to the front, and counts them. */
static int
halve (Cluster cluster, ScBox bounds) {
  ScPoint size = sc_point_minus (bounds.max, bounds.min);
  ScPoint middle = sc_point_along (bounds.min, size, 0.5);
  int low = 0;
  for (int s = 0; s < cluster.count; s++) {
    ScSource source = cluster.sources[s];
    if (size.x > size.y ? source.place.x < middle.x : source.place.y < middle.y) {
      cluster.sources[s] = cluster.sources[low];
      cluster.sources[low++] = source;
    }
  }
  return low;
}

static void
add_halves (Cluster cluster, ScBox bounds, Targets targets) {
  Cluster low = cluster, high = cluster;
  low.count = halve (cluster, bounds);
  high.sources += low.count;
  high.count -= low.count;
  if (low.count == 0 || high.count == 0) {
    add_directly (cluster, targets);
  } else if (targets.count >= MANY_TARGETS || cluster.count < MANY_SOURCES) {
    add_cluster (low, targets);
    add_cluster (high, targets);
  } else {
    Targets apart = targets;
    g_autofree float *parts = g_new0 (float, 2 * (size_t) targets.count);
    apart.sums = (ScPlanes){ parts, parts + targets.count };
#pragma omp taskgroup
    {
#pragma omp task
      add_cluster (high, apart);
      add_cluster (low, targets);
    }
    sc_field_kernel_get ()->add_multiple (1, apart.sums, targets.count, targets.sums);
  }
}

/* Clang 14 finds a comparison of its own in every taskloop.
 * NOLINTBEGIN(clang-diagnostic-sign-compare) */
static Near
find_near (Targets targets, ScPoint centre, double distance) {
  int blocks = count_blocks (targets);
  Near near = { g_new (guint8, targets.count), g_new0 (int, blocks + 1) };
#pragma omp taskloop grainsize(4) if (targets.count >= MANY_TARGETS)
  for (int block = 0; block < blocks; block++) {
    int first = block * BLOCK;
    near.before[block + 1] = sc_field_kernel_get ()->mark_near (
        centre, distance, targets.x + first, targets.y + first,
        get_block_end (targets, block) - first, near.flags + first);
  }
  for (int block = 0; block < blocks; block++)
    near.before[block + 1] += near.before[block];
  return near;
}

static void
copy_near (Targets targets, Near near, double *x, double *y) {
#pragma omp taskloop grainsize(4) if (targets.count >= MANY_TARGETS)
  for (int block = 0; block < count_blocks (targets); block++)
    for (int i = block * BLOCK, j = near.before[block]; j < near.before[block + 1]; i++)
      if (near.flags[i]) {
        x[j] = targets.x[i];
        y[j++] = targets.y[i];
      }
}

static void
add_far_and_near (const ScPolarTable *table, Near near, ScPlanes near_sums, Targets targets,
                  ScTask *task) {
#pragma omp taskloop grainsize(1) if (targets.count >= MANY_TARGETS)
  for (int block = 0; block < count_blocks (targets); block++) {
    int end = get_block_end (targets, block);
    for (int first = block * BLOCK; first < end && sc_task_check (task, NULL);
         first += SC_FIELD_CHUNK) {
      int count = MIN (SC_FIELD_CHUNK, end - first);
      if (memchr (near.flags + first, FALSE, count) != NULL)
        sc_polar_table_add (table, targets.x + first, targets.y + first, near.flags + first, count,
                            sc_planes_from (targets.sums, first));
    }
    for (int i = block * BLOCK, j = near.before[block]; j < near.before[block + 1]; i++)
      if (near.flags[i]) {
        targets.sums.re[i] += near_sums.re[j];
        targets.sums.im[i] += near_sums.im[j++];
      }
  }
}
/* NOLINTEND(clang-diagnostic-sign-compare) */

static ScBox
intersect (ScBox a, ScBox b) {
  return (ScBox){ { MAX (a.min.x, b.min.x), MAX (a.min.y, b.min.y) },
                  { MIN (a.max.x, b.max.x), MIN (a.max.y, b.max.y) } };
}

/* FALSE, with nothing done, if a table would cost more than it saves, or there is no room for it.
 */
static gboolean
add_by_table (Cluster cluster, ScBox bounds, Targets targets) {
  ScPoint centre = sc_point_along (bounds.min, sc_point_minus (bounds.max, bounds.min), 0.5);
  double radius = 0;
  for (int s = 0; s < cluster.count; s++)
    radius = MAX (radius, sc_point_distance (centre, cluster.sources[s].place));
  ScPolarTable table;
  double nodes = sc_polar_table_plan (&table, cluster.k, centre, radius, targets.bounds);
  if (targets.count <= NODE_COST * nodes)
    return FALSE;
  Near near = find_near (targets, centre, SC_POLAR_NEAR * radius);
  g_autofree guint8 *flags = near.flags;
  g_autofree int *before = near.before;
  int near_count = before[count_blocks (targets)], count = near_count + (int) nodes;
  if (targets.count - near_count <= NODE_COST * nodes + NEAR_COST * near_count)
    return FALSE;

  double *x = sc_buffer_new ((3 * (size_t) count + (size_t) nodes) * sizeof (double), NULL);
  if (x == NULL)
    return FALSE;
  double *y = x + count;
  float *sums = memset (y + count, 0, 2 * sizeof (float) * count);
  table.values = (float complex *) (sums + 2 * (size_t) count);
  copy_near (targets, near, x, y);
  Targets fewer = { x,
                    y,
                    count,
                    sc_polar_table_place_nodes (&table, x + near_count, y + near_count),
                    { sums, sums + count } };
  if (near_count > 0)
    fewer.bounds = sc_box_union (
        fewer.bounds, intersect (targets.bounds, sc_box_around (centre, SC_POLAR_NEAR * radius)));
  add_halves (cluster, bounds, fewer);
  if (sc_task_check (cluster.task, NULL)) {
    sc_polar_table_fill (&table, sc_planes_from (fewer.sums, near_count));
    add_far_and_near (&table, near, fewer.sums, targets, cluster.task);
  }
  sc_buffer_free (x);
  return TRUE;
}

static void
add_cluster (Cluster cluster, Targets targets) {
  if (!sc_task_check (cluster.task, NULL))
    return;
  ScBox bounds = SC_BOX_EMPTY;
  for (int s = 0; s < cluster.count; s++)
    bounds = sc_box_union (bounds, sc_box_around (cluster.sources[s].place, 0));
  if (cluster.count <= LEAF || (targets.count < FEWEST_TARGETS && cluster.count < MANY_SOURCES))
    add_directly (cluster, targets);
  else if (!add_by_table (cluster, bounds, targets))
    add_halves (cluster, bounds, targets);
}

void
sc_sources_add (ScSource *sources, int source_count, double k, const double *x, const double *y,
                int count, ScPlanes sums, ScTask *task) {
  Targets targets = { x, y, count, SC_BOX_EMPTY, sums };
  for (int i = 0; i < count; i++)
    targets.bounds = sc_box_union (targets.bounds, sc_box_around ((ScPoint){ x[i], y[i] }, 0));
#pragma omp parallel
#pragma omp single
  add_cluster ((Cluster){ k, task, sources, source_count }, targets);
}
