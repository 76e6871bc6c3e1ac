/* With R the radius, the table oscillates at most like e^{ikRθ} along a row. Along a column, a
 * source's phase departs from k|x − centre| by between 0 and about kR t / 2; ρ takes away the
 * middle of that range, and leaves ± kR t / 4. */
#include "bem/polar-table.h"

#include <lapacke.h>

#define TAPS SC_POLAR_TAPS
enum {
  COLUMNS_BEFORE = TAPS / 2 - 1
}; /* the first angle that a table serves */

/* Each of these keeps its error near 1e-4. */
#define COLUMN_PHASE 1.3 /* radians of the fastest wave, from column to column */
#define PANEL_PHASE 5.0  /* and across a panel */
#define EXTRA_ORDERS 6   /* beyond kR: they decay with distance, but show nearby */

/* For long waves the table has a logarithm at infinity, which the root tames. */
#define ROOTED_BELOW 2    /* kR */
#define ROOTED_PANELS 2.6 /* for a unit of t */

#define SLACK 1e-4 /* widens a range of t beyond the rounding of single precision */

/* The mean of e^{iω·distance} over |ω| <= COLUMN_PHASE. */
static double
overlap (double distance) {
  return distance == 0 ? 1 : sin (COLUMN_PHASE * distance) / (COLUMN_PHASE * distance);
}

/* The weights that reproduce all those waves best, in least squares. */
static void
weigh_columns (ScPolarRule *rule) {
  double gram[TAPS][TAPS], weights[SC_POLAR_FRACTIONS + 1][TAPS];
  for (int i = 0; i < TAPS; i++) {
    for (int j = 0; j < TAPS; j++)
      gram[i][j] = overlap (i - j);
    for (int f = 0; f <= SC_POLAR_FRACTIONS; f++)
      weights[f][i] = overlap (COLUMNS_BEFORE + (double) f / SC_POLAR_FRACTIONS - i);
  }
  LAPACKE_dposv (LAPACK_COL_MAJOR, 'L', TAPS, SC_POLAR_FRACTIONS + 1, *gram, TAPS, *weights, TAPS);
  for (int f = 0; f <= SC_POLAR_FRACTIONS; f++)
    for (int i = 0; i < 2 * TAPS; i++)
      rule->column_weights[f][i] = (float) weights[f][i / 2];
}

/* Chebyshev's points, which need none beyond the panel: there is nothing beyond t = 0. */
static void
place_rows (ScPolarRule *rule) {
  for (int i = 0; i < TAPS; i++)
    rule->rows[i] = (float) (0.5 - 0.5 * cos (G_PI * (i + 0.5) / TAPS));
  for (int i = 0; i < TAPS; i++) {
    double product = 1;
    for (int j = 0; j < TAPS; j++)
      product *= j == i ? 1 : (double) rule->rows[i] - rule->rows[j];
    rule->row_factors[i] = (float) (1 / product);
  }
}

static const ScPolarRule *
get_rule (void) {
  static gsize once;
  static _Alignas(64) ScPolarRule rule;
  if (g_once_init_enter (&once)) {
    weigh_columns (&rule);
    place_rows (&rule);
    g_once_init_leave (&once, 1);
  }
  return &rule;
}

static double
get_nearness (const ScPolarTable *table, double distance) {
  double radii = MAX (distance / table->radius, SC_POLAR_NEAR);
  double nearness = 1 / sqrt (radii * radii + 0.5);
  return table->rooted ? sqrt (nearness) : nearness;
}

/* ρ / radius. */
static double
get_row_rho (const ScPolarTable *table, int row) {
  int panel = row / TAPS;
  double t = table->first_nearness +
             (panel + (double) table->rule->rows[row % TAPS]) / table->panels_per_nearness;
  return table->rooted ? 1 / (t * t) : 1 / t;
}

double
sc_polar_table_plan (ScPolarTable *table, double k, ScPoint centre, double radius, ScBox box) {
  double size = k * radius;
  *table = (ScPolarTable){ .rule = get_rule (),
                           .centre = centre,
                           .axis = { 1, 0 },
                           .k = k,
                           .radius = radius,
                           .rooted = size < ROOTED_BELOW };
  ScPoint nearest = { CLAMP (centre.x, box.min.x, box.max.x),
                      CLAMP (centre.y, box.min.y, box.max.y) };
  double gap = sc_point_distance (centre, nearest), farthest = 0;
  double first = gap > 0 ? 0 : -G_PI, last = -first;
  if (gap > 0)
    table->axis = (ScPoint){ (nearest.x - centre.x) / gap, (nearest.y - centre.y) / gap };
  for (int c = 0; c < 4; c++) {
    ScPoint corner = { c & 1 ? box.min.x : box.max.x, c & 2 ? box.min.y : box.max.y };
    ScPoint offset = sc_point_minus (corner, centre);
    double angle = atan2 (sc_point_cross (table->axis, offset), sc_point_dot (table->axis, offset));
    first = MIN (first, angle);
    last = MAX (last, angle);
    farthest = MAX (farthest, sc_point_length (offset));
  }

  table->first_angle = (float) first;
  table->columns_per_angle = (float) ((size + EXTRA_ORDERS) / COLUMN_PHASE);
  double columns = ceil ((last - first) * table->columns_per_angle) + TAPS;

  double low = (1 - SLACK) * get_nearness (table, farthest);
  double high = (1 + SLACK) * get_nearness (table, gap);
  double density = table->rooted ? ROOTED_PANELS : size * (1 + high * high) / 4 / PANEL_PHASE;
  double panels = ceil ((high - low) * density);
  table->first_nearness = (float) low;
  table->panels_per_nearness = (float) (panels / (high - low));

  double nodes = columns * panels * TAPS;
  if (!(nodes >= 1 && nodes < G_MAXINT))
    return INFINITY;
  table->columns = (int) columns;
  table->panels = (int) panels;
  return nodes;
}

ScBox
sc_polar_table_place_nodes (const ScPolarTable *table, double *x, double *y) {
  g_autofree ScPoint *directions = g_new (ScPoint, table->columns);
  double first = atan2 (table->axis.y, table->axis.x) + table->first_angle;
  for (int column = 0; column < table->columns; column++) {
    double angle = first + (column - COLUMNS_BEFORE) / (double) table->columns_per_angle;
    directions[column] = (ScPoint){ cos (angle), sin (angle) };
  }
  ScBox bounds = SC_BOX_EMPTY;
  for (int row = 0, rows = TAPS * table->panels; row < rows; row++) {
    double rho = get_row_rho (table, row), distance = table->radius * sqrt (rho * rho - 0.5);
    for (int column = 0; column < table->columns; column++) {
      ScPoint node = sc_point_along (table->centre, directions[column], distance);
      *x++ = node.x;
      *y++ = node.y;
      if (row == 0 || row == rows - 1)
        bounds = sc_box_union (bounds, sc_box_around (node, 0));
    }
  }
  return bounds;
}

void
sc_polar_table_fill (const ScPolarTable *table, ScPlanes field) {
  for (int row = 0, node = 0; row < TAPS * table->panels; row++) {
    float complex factor =
        (float complex) (1 / sc_hankel0 (table->k * table->radius * get_row_rho (table, row)));
    for (int column = 0; column < table->columns; column++, node++)
      table->values[node] = factor * (float complex) sc_complex (field.re[node], field.im[node]);
  }
}

void
sc_polar_table_add (const ScPolarTable *table, const double *x, const double *y,
                    const guint8 *skipped, int count, ScPlanes sums) {
  const ScFieldKernel *loops = sc_field_kernel_get ();
  float parts[4][SC_FIELD_CHUNK];
  ScPlanes values = { parts[0], parts[1] }, factors = { parts[2], parts[3] };
  double arguments[SC_FIELD_CHUNK];
  loops->interpolate (table, x, y, count, values, arguments);
  sc_kernel_get ()->hankel0_single (arguments, count, factors.re, factors.im);
  loops->add_products (values, factors, skipped, count, sums);
}
