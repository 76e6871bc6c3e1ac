#include "base/text.h"
#include "cli/cli.h"
#include "formats/output-file.h"
#include "plot/analysis-views.h"
#include "plot/figure.h"
#include "plot/matrix-views.h"
#include "plot/row-view.h"
#include "plot/survey-views.h"
#include "study/plan.h"

#define SMALLEST_SIDE 150

typedef enum {
  FAMILY_FIELD,
  FAMILY_CORRELATION,
  FAMILY_MATRIX,
  FAMILY_TILES,
  FAMILY_ROW,
  FAMILY_SURVEY,
  FAMILY_ANALYSIS,
} Family;

typedef struct {
  const char *name;
  Family family;
  int kind; /* within the family */
} View;

static const View views[] = {
  { "field", FAMILY_FIELD, 0 },
  { "correlation", FAMILY_CORRELATION, 0 },
  { "sparsity", FAMILY_MATRIX, SC_MATRIX_WEIGHT },
  { "matrix-abs", FAMILY_MATRIX, SC_MATRIX_MAGNITUDE },
  { "matrix-real", FAMILY_MATRIX, SC_MATRIX_REAL },
  { "compressed-real", FAMILY_MATRIX, SC_MATRIX_COMPRESSED_REAL },
  { "tiles", FAMILY_TILES, 0 },
  { "row", FAMILY_ROW, 0 },
  { "errors", FAMILY_SURVEY, SC_SURVEY_XI },
  { "errors-T", FAMILY_SURVEY, SC_SURVEY_T },
  { "map", FAMILY_SURVEY, SC_SURVEY_MAP },
  { "density", FAMILY_ANALYSIS, SC_ANALYSIS_DENSITY },
  { "residual", FAMILY_ANALYSIS, SC_ANALYSIS_RESIDUAL },
  { "far-field", FAMILY_ANALYSIS, SC_ANALYSIS_FAR_FIELD },
  { "far-field-db", FAMILY_ANALYSIS, SC_ANALYSIS_FAR_FIELD_DB },
  { "singular-values", FAMILY_ANALYSIS, SC_ANALYSIS_SINGULAR_VALUES },
  { "eigenvalues", FAMILY_ANALYSIS, SC_ANALYSIS_EIGENVALUES },
};

/* What the options ask for. */
typedef struct {
  View view;
  int size[2];
  gboolean moving;
  ScViewport viewport;
  ScFieldLook look;
  int normalization;
  int row; /* from 0 */
} Request;

GStrv
sc_render_dup_view_names (void) {
  g_autoptr (GStrvBuilder) names = g_strv_builder_new ();
  for (size_t i = 0; i < G_N_ELEMENTS (views); i++)
    g_strv_builder_add (names, views[i].name);
  return g_strv_builder_end (names);
}

static gboolean
parse_view (const char *name, View *view, GError **error) {
  g_auto (GStrv) names = sc_render_dup_view_names ();
  int index = -1;
  if (!sc_cli_choose ("view", name, (const char *const *) names, &index, error))
    return FALSE;
  *view = views[index];
  return TRUE;
}

static gboolean
parse_look (const ScArguments *arguments, Request *request, GError **error) {
  int show = SC_SHOW_REAL_PART;
  if (!sc_cli_choose ("show", arguments->show, sc_show_names, &show, error))
    return FALSE;
  if (request->moving && (show == SC_SHOW_MAGNITUDE || show == SC_SHOW_DECIBELS))
    return sc_fail (error, SC_ERROR_INPUT,
                    _ ("--show: a magnitude does not move. Animate real or phase."));
  request->look = (ScFieldLook){ .show = show, .inside = arguments->inside };
  return arguments->range == NULL ||
         (sc_text_to_number (arguments->range, &request->look.range) && request->look.range > 0) ||
         sc_fail (error, SC_ERROR_INPUT, _ ("--range: give an amplitude above 0."));
}

static gboolean
parse_row (const ScArguments *arguments, int *row, GError **error) {
  if (!sc_scene_validate (arguments->scene, error))
    return FALSE;
  double unknowns = MIN (sc_mesh_count (arguments->scene), G_MAXINT);
  guint64 number = 0;
  if (unknowns < 1)
    return sc_fail (error, SC_ERROR_INPUT, _ ("The scene has no obstacles."));
  if (arguments->row == NULL ||
      !g_ascii_string_to_unsigned (arguments->row, 10, 1, (guint64) unknowns, &number, NULL))
    return sc_fail (error, SC_ERROR_INPUT, _ ("--row: give a row from 1 to %.0f."), unknowns);
  *row = (int) number - 1;
  return TRUE;
}

static gboolean
check_uses (const ScArguments *arguments, Family family, GError **error) {
  gboolean field = family == FAMILY_FIELD;
  return sc_cli_check_viewport_use (arguments, field, "--view field", error) &&
         sc_cli_check_use ("show", arguments->show != NULL, field, "--view field", error) &&
         sc_cli_check_use ("range", arguments->range != NULL, field, "--view field", error) &&
         sc_cli_check_use ("inside", arguments->inside, field, "--view field", error) &&
         sc_cli_check_use ("row", arguments->row != NULL, family == FAMILY_ROW, "--view row",
                           error) &&
         sc_cli_check_use ("normalize", arguments->normalize != NULL, family == FAMILY_CORRELATION,
                           "--view correlation", error);
}

static gboolean
parse (const ScArguments *arguments, Request *request, GError **error) {
  if (arguments->output == NULL)
    return sc_fail (error, SC_ERROR_INPUT, _ ("name the figure to write, as in “-o field.png”."));
  if (!parse_view (arguments->view, &request->view, error))
    return FALSE;
  Family family = request->view.family;
  request->moving = family == FAMILY_FIELD && sc_path_has_ending (arguments->output, ".gif");
  request->normalization = SC_THRESHOLD_GLOBAL;
  return check_uses (arguments, family, error) &&
         sc_cli_parse_size (arguments->size != NULL ? arguments->size : "800x640", SMALLEST_SIDE,
                            request->size, error) &&
         (request->moving || sc_figure_check_path (arguments->output, error)) &&
         sc_cli_parse_viewport (arguments, &request->viewport, error) &&
         parse_look (arguments, request, error) &&
         sc_cli_choose ("normalize", arguments->normalize, sc_normalization_names,
                        &request->normalization, error) &&
         (family != FAMILY_ROW || parse_row (arguments, &request->row, error)) &&
         (family != FAMILY_ANALYSIS ||
          sc_analysis_check_size (arguments->scene, request->view.kind, error));
}

static ScView *
new_survey_view (ScStudy *study, const ScResult *result, ScSurveyKind kind) {
  g_autoptr (ScSurvey) survey = sc_survey_new (result->scene, kind);
  g_autoptr (GPtrArray) reports = g_ptr_array_new_with_free_func (sc_unref);
  for (guint i = 0;
       i < survey->points->len && sc_survey_get_objection (kind, result->report) == NULL; i++) {
    g_autoptr (GError) error = NULL;
    g_autofree char *prefix = g_strdup_printf ("%u/%u: ", i + 1, survey->points->len);
    g_autoptr (ScResult) point = sc_cli_solve (study, survey->points->pdata[i], prefix, &error);
    if (point == NULL)
      g_printerr (_ ("scatterscope-cli: warning: a point is left out. %s\n"), error->message);
    g_ptr_array_add (reports, point != NULL ? sc_ref (point->report) : NULL);
  }
  return sc_survey_view_new (survey, reports, result->report);
}

static ScView *
new_analysis_view (const ScResult *result, ScAnalysisKind kind, ScTask *task, GError **error) {
  g_autoptr (ScAnalysis) analysis = sc_analysis_new (result, kind, task, error);
  if (analysis == NULL)
    return NULL;
  if (!analysis->converged) {
    sc_fail (error, SC_ERROR_FAILED,
             _ ("No figure was written, because its curves would be wrong."));
    return NULL;
  }
  return sc_analysis_view_new (analysis);
}

static ScView *
new_row_view (const ScResult *result, int row) {
  g_autoptr (ScInspection) inspection = sc_inspection_new (result, row);
  return sc_row_view_new (inspection);
}

static ScView *
new_view (const Request *request, const ScFigure *figure, ScStudy *study, const ScResult *result,
          ScTask *task, GError **error) {
  switch (request->view.family) {
  case FAMILY_FIELD:
    return sc_figure_new_field_view (figure, result, request->viewport.box, request->viewport.part,
                                     request->viewport.source, request->look, task, error);
  case FAMILY_CORRELATION:
    return sc_correlation_view_new (result, request->normalization);
  case FAMILY_MATRIX:
    return sc_matrix_view_new (result, request->view.kind);
  case FAMILY_TILES:
    return sc_tile_view_new (result);
  case FAMILY_ROW:
    return new_row_view (result, request->row);
  case FAMILY_SURVEY:
    return new_survey_view (study, result, request->view.kind);
  default:
    return new_analysis_view (result, request->view.kind, task, error);
  }
}

static gboolean
wants_comparison (const Request *request, const ScScene *scene) {
  View view = request->view;
  gboolean gains = view.family == FAMILY_SURVEY ||
                   (view.family == FAMILY_ANALYSIS && view.kind < SC_ANALYSIS_SINGULAR_VALUES) ||
                   ((view.family == FAMILY_CORRELATION || view.family == FAMILY_ROW) &&
                    sc_placement_is_geometric (scene->settings.placement));
  return request->viewport.source != SC_FIELD_COMPRESSED ||
         (gains && sc_plan_comparison_is_cheap (scene));
}

static char *
dup_title (const ScScene *scene, const Request *request) {
  ScViewport viewport = request->viewport;
  if (request->view.family == FAMILY_ROW)
    return g_strdup_printf (_ ("%s, k = %g. Row %d"), scene->title, scene->settings.k,
                            request->row + 1);
  if (viewport.part == SC_FIELD_TOTAL && viewport.source == SC_FIELD_COMPRESSED)
    return g_strdup_printf ("%s, k = %g", scene->title, scene->settings.k);
  g_autofree char *field = sc_field_view_dup_title (viewport.part, viewport.source);
  return g_strdup_printf ("%s, k = %g. %s", scene->title, scene->settings.k, field);
}

static gboolean
render (const ScArguments *arguments, const Request *request, GError **error) {
  g_autoptr (ScScene) scene = sc_scene_copy (arguments->scene);
  scene->settings.compare |= wants_comparison (request, scene);
  scene->settings.skip_dense_iterations = TRUE;
  if (request->view.family == FAMILY_TILES && scene->settings.storage == SC_STORAGE_AUTO)
    scene->settings.storage = SC_STORAGE_TILES;
  g_autoptr (ScStudy) study = sc_study_new ();
  g_autoptr (ScResult) result = sc_cli_solve (study, scene, "", error);
  if (result == NULL)
    return FALSE;
  sc_cli_warn (result->report->warnings, 0, "");

  ScViewport viewport = request->viewport;
  g_autofree char *title = dup_title (scene, request);
  ScFigure figure = sc_figure_new (request->size[0], request->size[1], arguments->dark, title);
  g_autoptr (ScTask) task = sc_task_new ();
  /* A survey's solves show their own progress. */
  G_GNUC_UNUSED g_autoptr (ScProgress) progress =
      request->view.family != FAMILY_SURVEY ? sc_progress_new (task, "") : NULL;
  if (request->moving)
    return sc_figure_save_animation (&figure, result, viewport.box, viewport.part, viewport.source,
                                     request->look, arguments->output, task, error);
  g_autoptr (ScView) view = new_view (request, &figure, study, result, task, error);
  return view != NULL && sc_figure_save (&figure, view, arguments->output, error);
}

ScExit
sc_command_render (const ScArguments *arguments) {
  g_autoptr (GError) error = NULL;
  Request request = { 0 };
  return parse (arguments, &request, &error) &&
                 sc_output_file_check_path (arguments->output, &error) &&
                 render (arguments, &request, &error)
             ? SC_EXIT_DONE
             : sc_cli_fail (error);
}
