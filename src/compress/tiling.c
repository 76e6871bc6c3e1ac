/* A strip's rows are halved again and again. Each cluster of rows turns the columns that are far
 * from it into tiles of low rank, and hands the others down; the smallest keep theirs in full. */
#include "compress/tiling.h"

#include "compress/cluster.h"
#include "compress/cross.h"

#define LEAF_ROWS 40
#define FEWEST_COLUMNS 12
#define MOST_COLUMNS 4096
#define MOST_ZONES 8.0 /* beyond this, halves take less room than the whole */

typedef struct {
  const ScMesh *mesh;
  ScRowWindow window;
  gboolean integrated;
  float *weights; /* by column; NULL unless entries are multiplied by them */
  const double *reach;
  double tolerance;
  ScTask *task;
  float *room;
  GArray *tiles, *offsets, *values;
} Builder;

typedef struct {
  const Builder *builder;
  ScRun rows, columns;
} Piece;

static ScIntegrand
get_integrand (const Builder *builder, int row) {
  ScIntegrand integrand = sc_entries_get_integrand (builder->mesh, row);
  integrand.precision = SC_PRECISION_SINGLE;
  integrand.weight = builder->integrated ? sc_row_window_weigh : NULL;
  integrand.weight_data = &builder->window;
  return integrand;
}

static void
weigh_row (const Builder *builder, ScRun columns, ScPlanes entries) {
  if (builder->weights != NULL)
    sc_tile_kernel_get ()->weigh (builder->weights + columns.first, columns.count, entries);
}

static void
fill_row (gconstpointer data, int row, ScPlanes entries) {
  const Piece *piece = data;
  ScIntegrand integrand = get_integrand (piece->builder, piece->rows.first + row);
  sc_far_entries_fill_row (piece->builder->mesh, &integrand, piece->columns, entries);
  weigh_row (piece->builder, piece->columns, entries);
}

static void
fill_column (gconstpointer data, int index, ScPlanes entries) {
  const Piece *piece = data;
  const Builder *builder = piece->builder;
  int column = piece->columns.first + index;
  ScIntegrand first = get_integrand (builder, piece->rows.first);
  sc_far_entries_fill_column (builder->mesh, &first, piece->rows, column, entries);
  float weight = builder->weights != NULL ? builder->weights[column] : 1;
  for (int i = 0; weight != 1 && i < piece->rows.count; i++) {
    entries.re[i] *= weight;
    entries.im[i] *= weight;
  }
}

static void
begin_tile (Builder *builder, ScTile tile) {
  size_t offset = builder->values->len;
  g_array_append_val (builder->tiles, tile);
  g_array_append_val (builder->offsets, offset);
}

static void
add_full (Builder *builder, ScRun rows, ScRun columns) {
  begin_tile (builder, (ScTile){ rows, columns, SC_TILE_FULL });
  guint start = builder->values->len;
  g_array_set_size (builder->values, start + 2 * rows.count * columns.count);
  ScStack stack = { &g_array_index (builder->values, float, start), rows.count, columns.count };
  for (int i = 0; i < rows.count; i++) {
    ScIntegrand integrand = get_integrand (builder, rows.first + i);
    sc_entries_fill_single (builder->mesh, &integrand, columns, sc_stack_get (stack, i));
    weigh_row (builder, columns, sc_stack_get (stack, i));
  }
}

static gboolean
add_low_rank (Builder *builder, ScRun rows, ScRun columns) {
  ScCrossSource source = { rows.count, columns.count, fill_row, fill_column,
                           &(Piece){ builder, rows, columns } };
  int break_even = rows.count * columns.count / (rows.count + columns.count);
  ScStack u, v;
  if (!sc_cross_approximate (&source, builder->tolerance, break_even, builder->room, &u, &v))
    return FALSE;
  begin_tile (builder, (ScTile){ rows, columns, u.count });
  g_array_append_vals (builder->values, v.values, 2 * v.count * v.length);
  g_array_append_vals (builder->values, u.values, 2 * u.count * u.length);
  return TRUE;
}

static ScRun
get_half (ScRun run, int which) {
  int low = run.count / 2;
  return which == 0 ? (ScRun){ run.first, low } : (ScRun){ run.first + low, run.count - low };
}

/* Far columns of one obstacle. A tile that is too rich is halved along its longer side: here for
 * the columns, and by handing it down for the rows. */
static void
add_far (Builder *builder, ScRun rows, ScRun columns, GArray *left) {
  if (columns.count < FEWEST_COLUMNS || !sc_task_check (builder->task, NULL)) {
    sc_runs_append (left, columns);
    return;
  }
  if (columns.count <= MOST_COLUMNS &&
      sc_cluster_count_zones (builder->mesh, rows, columns) <= MOST_ZONES &&
      add_low_rank (builder, rows, columns))
    return;
  if (columns.count <= MIN (rows.count, MOST_COLUMNS)) {
    sc_runs_append (left, columns);
    return;
  }
  add_far (builder, rows, get_half (columns, 0), left);
  add_far (builder, rows, get_half (columns, 1), left);
}

static void
add_cluster (Builder *builder, ScRun rows, const GArray *columns) {
  ScCluster cluster = sc_cluster_make (builder->mesh, rows);
  g_autoptr (GArray) left = g_array_new (FALSE, FALSE, sizeof (ScRun));
  for (guint r = 0; r < columns->len; r++)
    for (ScRun rest = g_array_index (columns, ScRun, r); rest.count > 0;) {
      gboolean far;
      ScRun part = { rest.first,
                     sc_cluster_count_alike (&cluster, builder->mesh, builder->reach, rest, &far) };
      if (far)
        add_far (builder, rows, part, left);
      else
        sc_runs_append (left, part);
      rest = (ScRun){ rest.first + part.count, rest.count - part.count };
    }

  if (!sc_task_check (builder->task, NULL))
    return;
  for (int half = 0; rows.count > LEAF_ROWS && left->len > 0 && half < 2; half++)
    add_cluster (builder, get_half (rows, half), left);
  for (guint r = 0; rows.count <= LEAF_ROWS && r < left->len; r++)
    add_full (builder, rows, g_array_index (left, ScRun, r));
}

/* Leaves the strip without values if there is no memory for them. */
static void
build_strip (Builder *builder, ScStrip *strip) {
  const ScWindows *windows = builder->window.windows;
  builder->window.row = strip->rows.first;
  if (builder->weights != NULL)
    sc_windows_fill_row (windows, strip->rows.first, builder->weights);
  g_array_set_size (builder->tiles, 0);
  g_array_set_size (builder->offsets, 0);
  g_array_set_size (builder->values, 0);
  add_cluster (builder, strip->rows, windows->pattern->runs[strip->rows.first]);

  const float slack[SC_TILE_SLACK] = { 0 };
  g_array_append_vals (builder->values, slack, SC_TILE_SLACK);
  strip->count = (int) builder->tiles->len;
  strip->tiles = g_memdup2 (builder->tiles->data, strip->count * sizeof (ScTile));
  strip->offsets = g_memdup2 (builder->offsets->data, strip->count * sizeof (size_t));
  strip->value_count = builder->values->len;
  strip->values = g_try_new (float, strip->value_count);
  if (strip->values != NULL)
    memcpy (strip->values, builder->values->data, strip->value_count * sizeof (float));
}

static double *
new_reach (const ScMesh *mesh) {
  double *reach = g_new (double, mesh->size);
  for (const ScBoundary *b = mesh->boundaries; b < mesh->boundaries + mesh->boundary_count; b++)
    for (int j = 0; j < b->count; j++)
      reach[b->first + j] = sc_boundary_get_reach (b, j);
  return reach;
}

ScTiles *
sc_tiling_build (const ScWindows *windows, ScWindowShape shape, double tolerance, double most_bytes,
                 double *bytes, ScTask *task, GError **error) {
  g_autoptr (ScTiles) tiles = sc_tiles_new (windows->strips, tolerance);
  g_autofree double *reach = new_reach (windows->mesh);
  int tallest = 0, built_rows = 0;
  for (int s = 0; s < tiles->strip_count; s++)
    tallest = MAX (tallest, tiles->strips[s].rows.count);
  double used = 0;
  gboolean fits = TRUE;

  sc_task_begin (task, SC_PHASE_COMPRESSION, tiles->strip_count);
#pragma omp parallel
  {
    g_autofree float *weights = shape == SC_WINDOW_SMOOTH ? g_new (float, tiles->size) : NULL;
    g_autofree float *room =
        g_new0 (float, sc_cross_count_room (tallest, MIN (tiles->size, MOST_COLUMNS)));
    g_autoptr (GArray) list = g_array_new (FALSE, FALSE, sizeof (ScTile));
    g_autoptr (GArray) offsets = g_array_new (FALSE, FALSE, sizeof (size_t));
    g_autoptr (GArray) values = g_array_new (FALSE, FALSE, sizeof (float));
    Builder builder = { windows->mesh, { windows, 0 }, shape == SC_WINDOW_INTEGRATED,
                        weights,       reach,          tolerance,
                        task,          room,           list,
                        offsets,       values };
#pragma omp for schedule(dynamic)
    for (int s = 0; s < tiles->strip_count; s++) {
      ScStrip *strip = &tiles->strips[s];
      if (!g_atomic_int_get (&fits) || !sc_task_step (task))
        continue;
      build_strip (&builder, strip);
#pragma omp critical(tiling)
      {
        used += sc_strip_count_bytes (strip);
        built_rows += strip->rows.count;
        if (strip->values == NULL || used > most_bytes)
          g_atomic_int_set (&fits, FALSE);
      }
    }
  }
  *bytes = used * tiles->size / MAX (built_rows, 1);
  if (!sc_task_check (task, error))
    return NULL;
  if (!fits) {
    sc_fail (error, SC_ERROR_LIMIT, _ ("There is not enough memory for the tiles. Lower k."));
    return NULL;
  }
  return g_steal_pointer (&tiles);
}
