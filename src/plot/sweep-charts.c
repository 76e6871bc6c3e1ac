#include "plot/chart.h"
#include "plot/sweep-views.h"

#include <float.h>

#define AT(member) offsetof (ScReport, member)
#define NONE G_MAXSIZE
#define MOST_QUANTITIES 7

/* A curve is the sum of two doubles of the report, at most; `dense` is its dashed companion. */
typedef struct {
  const char *label;
  size_t value, extra, dense;
} Quantity;

static const struct {
  const char *label;
  double unit;
  Quantity quantities[MOST_QUANTITIES + 1];
} charts[] = {
  { N_ ("fraction kept"), 1, { { N_ ("nonzeros"), AT (nonzero_fraction), NONE, NONE } } },
  { N_ ("relative error"),
    1,
    { { N_ ("interior field"), AT (interior_field), NONE, AT (dense.interior_field) },
      { N_ ("density error"), AT (density_error), NONE, NONE },
      { N_ ("residual"), AT (residual), NONE, AT (dense.residual) },
      { N_ ("forward error"), AT (forward_error), NONE, NONE } } },
  { N_ ("condition number"),
    1,
    { { N_ ("compressed"), AT (condition.value), NONE, AT (dense.condition.value) } } },
  { N_ ("GMRES iterations"),
    1,
    { { N_ ("compressed"), AT (iterations), NONE, AT (dense.iterations) } } },
  { N_ ("seconds"),
    1,
    { { N_ ("total"), AT (total_seconds), NONE, NONE },
      { N_ ("windows"), AT (seconds[SC_PHASE_CORRELATION]), AT (seconds[SC_PHASE_WINDOWS]), NONE },
      { N_ ("Ã"), AT (seconds[SC_PHASE_COMPRESSION]), NONE, NONE },
      { N_ ("GMRES"), AT (seconds[SC_PHASE_SOLVE]), NONE, NONE },
      { N_ ("dense A"), AT (seconds[SC_PHASE_ASSEMBLY]), NONE, NONE },
      { N_ ("LU"), AT (seconds[SC_PHASE_FACTORIZATION]), NONE, NONE },
      { N_ ("checks"), AT (seconds[SC_PHASE_COMPARISON]), AT (seconds[SC_PHASE_CONDITION]),
        NONE } } },
  { N_ ("megabytes"),
    1e6,
    { { N_ ("compressed"), AT (stored_bytes), NONE, AT (dense.stored_bytes) } } },
  { N_ ("backscatter |u∞|"),
    1,
    { { N_ ("backscatter"), AT (backscatter), NONE, AT (dense.backscatter) } } },
};

static ScChartAxis
axis_of (ScSweepAxis axis) {
  static const char *const labels[] = { N_ ("wavenumber k"),
                                        N_ ("direction θ of the incident wave"),
                                        N_ ("window width T"), N_ ("threshold ξ") };
  return (ScChartAxis){ .label = _ (labels[axis]),
                        .symbol = sc_sweep_axis_get_symbol (axis),
                        .log = axis != SC_SWEEP_DIRECTION,
                        .doubling = axis == SC_SWEEP_K,
                        .degrees = axis == SC_SWEEP_DIRECTION };
}

/* Of a complex number, the modulus. */
static double
read_number (const ScReport *report, size_t offset) {
  if (offset == AT (backscatter) || offset == AT (dense.backscatter))
    return cabs (G_STRUCT_MEMBER (double complex, report, offset));
  return offset == NONE ? 0 : G_STRUCT_MEMBER (double, report, offset);
}

/* Returns whether there was anything to draw. */
static gboolean
add_curve (ScChart *chart, const ScSweepRecord *record, ScSeries style, size_t value, size_t extra,
           double unit) {
  gboolean any = FALSE;
  sc_chart_add_series (chart, style);
  for (guint i = 0; i < record->reports->len; i++) {
    const ScReport *report = record->reports->pdata[i];
    if (report == NULL)
      continue;
    ScPoint point = { sc_sweep_get_value (report->scene, record->axis),
                      (read_number (report, value) + read_number (report, extra)) / unit };
    sc_chart_add_point (chart, point, report->scene,
                        !report->converged && style.line == SC_LINE_SOLID);
    any |= point.y > 0;
  }
  return any;
}

/* The slope that the widths of stationary points predict, from the first point below 90%. */
static void
add_guide (ScChart *chart, const ScSweepRecord *record) {
  for (guint i = 0; i < record->reports->len; i++) {
    const ScReport *report = record->reports->pdata[i];
    if (report == NULL || (report->nonzero_fraction > 0.9 && i + 1 < record->reports->len))
      continue;
    sc_chart_add_series (chart, (ScSeries){ "1/√k", SC_COLOUR_FAINT, SC_LINE_DOTTED, SC_MARKER_NONE,
                                            .guide = TRUE });
    for (int side = -1; side <= 1; side += 2)
      sc_chart_add_point (chart,
                          (ScPoint){ report->scene->settings.k * pow (1e4, side),
                                     report->nonzero_fraction * pow (1e2, -side) },
                          NULL, FALSE);
    return;
  }
}

/* The curves of one quantity. Sets *any_dense if one has a dense companion. */
static gboolean
add_quantity (ScChart *chart, ScSweepChart kind, int q, gboolean alone,
              const ScSweepRecord *records, int count, gboolean *any_dense) {
  const Quantity *quantity = &charts[kind].quantities[q];
  gboolean overlaid = count > 1, shown = FALSE;
  for (const ScSweepRecord *record = records; record < records + count; record++) {
    g_autofree char *label = overlaid
                                 ? g_strdup_printf ("%s: %s", record->name, _ (quantity->label))
                                 : g_strdup (_ (quantity->label));
    const char *owner = charts[kind].quantities[1].label != NULL ? label : _ (charts[kind].label);
    g_autofree char *dense_label =
        g_strdup_printf (_ ("%s, dense"), overlaid ? record->name : owner);
    /* Where there is one quantity, markers are free to tell the runs apart as their colours do. */
    int marker = overlaid && alone ? record->colour : q;
    ScSeries style = { label, overlaid ? record->colour : q, SC_LINE_SOLID, marker,
                       .unlisted = overlaid };
    shown |= add_curve (chart, record, style, quantity->value, quantity->extra, charts[kind].unit);
    style = (ScSeries){ dense_label, style.colour, SC_LINE_DASHED, marker, .unlisted = TRUE };
    *any_dense |= quantity->dense != NONE &&
                  add_curve (chart, record, style, quantity->dense, NONE, charts[kind].unit);
  }
  if (overlaid && shown && !alone)
    sc_chart_add_key (
        chart, (ScSeries){ .label = _ (quantity->label), .colour = SC_COLOUR_FAINT, .marker = q });
  return shown;
}

static const char *
explain_emptiness (ScSweepChart kind, const ScSweepRecord *record) {
  if (record->reports->len == 0)
    return _ ("No points yet.");
  if (kind == SC_SWEEP_CHART_CONDITION)
    return _ ("Condition numbers were not asked for.");
  return kind == SC_SWEEP_CHART_BACKSCATTER
             ? _ ("No backscatter: it takes an obstacle, and a plane wave or a beam.")
             : _ ("These points have no such values.");
}

/* Takes the chart. */
static ScView *
fill_chart (ScChart *chart, ScSweepChart kind, int only, const ScSweepRecord *records, int count) {
  gboolean overlaid = count > 1, any = FALSE, any_dense = FALSE;
  /* Overlaid stages would be a thicket, so only their total is compared. */
  if (charts[kind].quantities[1].label == NULL || (overlaid && kind == SC_SWEEP_CHART_TIME))
    only = 0;
  for (int q = 0; charts[kind].quantities[q].label != NULL; q++)
    if (only < 0 || q == only)
      any |= add_quantity (chart, kind, q, only >= 0, records, count, &any_dense);
  if (any_dense)
    sc_chart_add_key (chart, (ScSeries){ .label = _ ("dense"),
                                         .colour = SC_COLOUR_FAINT,
                                         .line = SC_LINE_DASHED,
                                         .marker = SC_MARKER_NONE });
  gboolean names_runs = kind == SC_SWEEP_CHART_NONZEROS || kind == SC_SWEEP_CHART_BACKSCATTER;
  for (int r = 0; overlaid && names_runs && r < count; r++)
    sc_chart_add_key (
        chart, (ScSeries){ records[r].name, records[r].colour, .marker = records[r].colour });
  if (kind == SC_SWEEP_CHART_NONZEROS && records[0].axis == SC_SWEEP_K)
    add_guide (chart, &records[count - 1]);
  if (any)
    return sc_chart_get_view (chart);
  sc_unref (chart);
  return sc_message_view_new (explain_emptiness (kind, &records[count - 1]));
}

ScView *
sc_sweep_chart_new (ScSweepChart kind, int only, const ScSweepRecord *records, int count) {
  ScChartAxis y = { .label =
                        _ (only >= 0 ? charts[kind].quantities[only].label : charts[kind].label),
                    .log = TRUE };
  if (kind == SC_SWEEP_CHART_NONZEROS)
    y = (ScChartAxis){ .label = y.label, .log = TRUE, .from = 0.1, .to = 1 };
  /* From zero, so that an echo that hardly changes looks so. */
  if (kind == SC_SWEEP_CHART_BACKSCATTER)
    y = (ScChartAxis){ .label = y.label, .to = DBL_MIN };
  return fill_chart (sc_chart_new (axis_of (records[0].axis), y), kind, only, records, count);
}

ScView *
sc_backscatter_polar_new (const ScSweepRecord *records, int count) {
  ScChart *chart = sc_chart_new_shaped (SC_CHART_POLAR, axis_of (SC_SWEEP_DIRECTION),
                                        (ScChartAxis){ .label = "|u∞|", .to = DBL_MIN });
  return fill_chart (chart, SC_SWEEP_CHART_BACKSCATTER, -1, records, count);
}

static void
add_history (ScChart *chart, const GArray *history, ScSeries style, const ScScene *scene) {
  sc_chart_add_series (chart, style);
  for (guint i = 0; history != NULL && i < history->len; i++)
    sc_chart_add_point (chart, (ScPoint){ i, g_array_index (history, double, i) }, scene, FALSE);
}

ScView *
sc_history_chart_new (const ScReport *report, ScSweepAxis axis) {
  if (report->history == NULL)
    return sc_message_view_new (_ ("Result files do not keep each iteration."));
  if (report->history->len == 0)
    return sc_message_view_new (_ ("This solve took no iterations."));
  g_autofree char *point = sc_sweep_describe_point (report->scene, axis);
  ScChart *chart = sc_chart_new ((ScChartAxis){ .label = _ ("iteration") },
                                 (ScChartAxis){ .label = _ ("GMRES residual"), .log = TRUE });
  add_history (chart, report->history, (ScSeries){ .label = point, .marker = SC_MARKER_NONE },
               report->scene);
  add_history (chart, report->dense.history,
               (ScSeries){ .label = _ ("dense"),
                           .colour = SC_COLOUR_FAINT,
                           .line = SC_LINE_DASHED,
                           .marker = SC_MARKER_NONE },
               report->scene);
  return sc_chart_get_view (chart);
}
