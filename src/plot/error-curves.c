#include "plot/chart.h"
#include "plot/survey-views.h"
#include "study/sweep.h"

static double
place_of (const ScSurvey *survey, const ScReport *report) {
  return survey->kind == SC_SURVEY_XI ? report->xi : sc_sweep_get_value (report->scene, SC_SWEEP_T);
}

static void
add_curve (ScChart *chart, const ScSurvey *survey, const GPtrArray *reports,
           const ScReport *current, ScSeries style, size_t offset) {
  sc_chart_add_series (chart, style);
  for (guint i = 0; i <= reports->len; i++) {
    const ScReport *report = i < reports->len ? reports->pdata[i] : current;
    /* The solve on show joins the curves if it lies on them. */
    if (report == NULL || (report == current && !sc_survey_covers (survey, current->scene)))
      continue;
    sc_chart_add_point (
        chart, (ScPoint){ place_of (survey, report), G_STRUCT_MEMBER (double, report, offset) },
        report->scene, !report->converged && offset != offsetof (ScReport, nonzero_fraction));
  }
}

ScView *
sc_error_curves_new (const ScSurvey *survey, const GPtrArray *reports, const ScReport *current) {
  ScChartAxis x = { _ ("threshold ξ"),         "ξ", TRUE, FALSE, SC_SURVEY_LOWEST_XI,
                    .to = SC_SURVEY_HIGHEST_XI };
  if (survey->kind == SC_SURVEY_T)
    x = (ScChartAxis){ _ ("window width T"),     "T", TRUE, FALSE, SC_SURVEY_LOWEST_T,
                       .to = SC_SURVEY_HIGHEST_T };
  double floor = current->dense.residual;
  ScChart *chart = sc_chart_new (x, (ScChartAxis){ .label = _ ("fraction"),
                                                   .log = TRUE,
                                                   .from = floor > 1e-6 ? MIN (floor, 1e-3) : 1e-3,
                                                   .to = 1 });
  add_curve (chart, survey, reports, current,
             (ScSeries){ .label = _ ("nonzeros"), .colour = 0, .marker = 0 },
             offsetof (ScReport, nonzero_fraction));
  add_curve (chart, survey, reports, current,
             (ScSeries){ .label = _ ("density error"), .colour = 1, .marker = 1 },
             offsetof (ScReport, density_error));
  add_curve (chart, survey, reports, current,
             (ScSeries){ .label = _ ("residual"), .colour = 2, .marker = 2 },
             offsetof (ScReport, residual));
  sc_chart_add_series (chart, (ScSeries){ _ ("residual, dense"), 2, SC_LINE_DOTTED, SC_MARKER_NONE,
                                          .unlisted = floor <= 1e-6, .guide = TRUE });
  sc_chart_add_point (chart, (ScPoint){ x.from / 1e3, floor }, NULL, FALSE);
  sc_chart_add_point (chart, (ScPoint){ x.to * 1e3, floor }, NULL, FALSE);
  sc_chart_set_mark (chart, place_of (survey, current));
  return sc_chart_get_view (chart);
}

ScView *
sc_survey_view_new (const ScSurvey *survey, const GPtrArray *reports, const ScReport *current) {
  const char *objection = sc_survey_get_objection (survey->kind, current);
  if (objection != NULL)
    return sc_message_view_new (objection);
  return (survey->kind == SC_SURVEY_MAP ? sc_tuning_map_new : sc_error_curves_new) (survey, reports,
                                                                                    current);
}
