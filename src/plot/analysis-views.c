#include "plot/analysis-views.h"

#include "plot/chart.h"

#include <float.h>

#define DECADES 8   /* that a logarithmic axis shows, below the largest value */
#define DECIBELS 80 /* likewise */

static const char *
get_density_label (const ScAnalysis *analysis) {
  if (!analysis->has_hard)
    return _ ("density |v|");
  return analysis->has_soft ? _ ("soft |v|, hard |u|") : _ ("density |u|");
}

static ScChart *
new_chart (const ScAnalysis *analysis) {
  double length = g_array_index (analysis->ends, double, analysis->ends->len - 1);
  ScChartAxis along = { _ ("arc length s"), "s", .to = length, .tight = TRUE };
  ScChartAxis around = { _ ("direction θ"), "θ", .to = 360, .tight = TRUE, .degrees = TRUE };
  switch (analysis->kind) {
  case SC_ANALYSIS_DENSITY:
    return sc_chart_new (along,
                         (ScChartAxis){ .label = get_density_label (analysis), .log = TRUE });
  case SC_ANALYSIS_RESIDUAL:
    return sc_chart_new (along, (ScChartAxis){ .label = _ ("residual"), .log = TRUE });
  case SC_ANALYSIS_FAR_FIELD:
    return sc_chart_new_shaped (SC_CHART_POLAR, around, (ScChartAxis){ .label = "|u∞|" });
  case SC_ANALYSIS_FAR_FIELD_DB:
    return sc_chart_new (around, (ScChartAxis){ .label = _ ("2π |u∞|² in dB") });
  case SC_ANALYSIS_SINGULAR_VALUES:
    return sc_chart_new ((ScChartAxis){ _ ("index j"), "j", .to = 1 },
                         (ScChartAxis){ .label = _ ("singular value"), .log = TRUE });
  default:
    /* GMRES is slow when eigenvalues lie near the origin, so that is always on show. */
    return sc_chart_new_shaped (SC_CHART_PLANE, (ScChartAxis){ .label = "Re λ", .to = DBL_MIN },
                                (ScChartAxis){ .label = "Im λ", .to = DBL_MIN });
  }
}

/* The value to which lower ones are raised, so that one deep null does not flatten the rest. */
static double
find_floor (const ScAnalysis *analysis) {
  const GArray *points = analysis->compressed != NULL ? analysis->compressed : analysis->dense;
  double largest = -INFINITY;
  for (guint i = 0; i < points->len; i++)
    largest = MAX (largest, g_array_index (points, ScPoint, i).y);
  if (analysis->kind == SC_ANALYSIS_FAR_FIELD_DB)
    return largest - DECIBELS;
  return analysis->kind <= SC_ANALYSIS_RESIDUAL ? largest * pow (10, -DECADES) : -INFINITY;
}

/* Along the boundary, a curve breaks off between obstacles. */
static void
add_curve (ScChart *chart, const ScAnalysis *analysis, const GArray *points, ScSeries style) {
  if (points == NULL)
    return;
  double lowest = find_floor (analysis);
  guint obstacle = 0;
  sc_chart_add_series (chart, style);
  style.unlisted = TRUE;
  for (guint i = 0; i < points->len; i++) {
    ScPoint point = g_array_index (points, ScPoint, i);
    while (analysis->kind <= SC_ANALYSIS_RESIDUAL && obstacle + 1 < analysis->ends->len &&
           point.x >= g_array_index (analysis->ends, double, obstacle)) {
      sc_chart_add_series (chart, style);
      obstacle++;
    }
    sc_chart_add_point (chart, (ScPoint){ point.x, MAX (point.y, lowest) }, NULL, FALSE);
  }
}

static char *
dup_caption (const ScAnalysis *analysis) {
  if (!analysis->converged)
    return g_strdup (_ ("GMRES did not converge"));
  if (isfinite (analysis->cross_section))
    return g_strdup_printf (_ ("cross-section %.4g"), analysis->cross_section);
  return isfinite (analysis->power) ? g_strdup_printf ("∫ |u∞|² dθ = %.4g", analysis->power) : NULL;
}

ScView *
sc_analysis_view_new (const ScAnalysis *analysis) {
  ScChart *chart = new_chart (analysis);
  gboolean of_matrix = analysis->kind >= SC_ANALYSIS_SINGULAR_VALUES;
  gboolean scattered = analysis->kind == SC_ANALYSIS_EIGENVALUES;
  ScSeries dense = { .label = of_matrix ? "A" : _ ("dense"),
                     .colour = 1,
                     .line = scattered ? SC_LINE_NONE : SC_LINE_SOLID,
                     .marker = scattered ? 1 : SC_MARKER_NONE,
                     .thin = analysis->kind == SC_ANALYSIS_RESIDUAL };
  ScSeries compressed = dense;
  compressed.label = of_matrix ? "Ã" : _ ("compressed");
  compressed.colour = 0;
  compressed.marker = scattered ? 0 : SC_MARKER_NONE;
  dense.halo = !of_matrix && !dense.thin && analysis->compressed != NULL;
  add_curve (chart, analysis, analysis->dense, dense);
  add_curve (chart, analysis, analysis->compressed, compressed);
  add_curve (
      chart, analysis, analysis->difference,
      (ScSeries){ .label = _ ("difference"), .colour = 2, .marker = SC_MARKER_NONE, .thin = TRUE });

  for (guint o = 0; analysis->kind <= SC_ANALYSIS_RESIDUAL && o + 1 < analysis->ends->len; o++)
    sc_chart_add_divider (chart, g_array_index (analysis->ends, double, o));
  g_autofree char *caption = dup_caption (analysis);
  sc_chart_set_caption (chart, caption);
  return sc_chart_get_view (chart);
}
