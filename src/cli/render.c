#include "base/text.h"
#include "cli/cli.h"
#include "plot/field-view.h"
#include "plot/figure.h"
#include "plot/matrix-views.h"
#include "plot/scene-layer.h"
#include "plot/survey-views.h"
#include "study/plan.h"

#define SMALLEST_SIDE 200
#define LARGEST_SIDE 8000

enum {
  VIEW_FIELD,
  VIEW_CORRELATION,
  VIEW_SPARSITY,
  VIEW_ERRORS, /* from here on, in the order of ScSurveyKind */
};

static const char *const views[] = { "field",    "correlation", "sparsity", "errors",
                                     "errors-T", "map",         NULL };

static gboolean
find_view (const char *name, int *view, GError **error) {
  for (*view = 0; name != NULL && views[*view] != NULL; ++*view)
    if (g_ascii_strcasecmp (name, views[*view]) == 0)
      return TRUE;
  g_autofree char *list = g_strjoinv (", ", (char **) views);
  g_autofree char *hint = sc_text_suggest (name != NULL ? name : "", views);
  return sc_fail (error, SC_ERROR_INPUT, _("--view: choose one of %s.%s"), list, hint);
}

static gboolean
parse_size (const char *text, guint64 size[2], GError **error) {
  g_auto (GStrv) sides = g_strsplit_set (text != NULL ? text : "800x640", "xX", -1);
  gboolean valid = g_strv_length (sides) == 2;
  for (int i = 0; valid && i < 2; i++)
    valid = g_ascii_string_to_unsigned (sides[i], 10, SMALLEST_SIDE, LARGEST_SIDE, &size[i], NULL);
  return valid || sc_fail (error, SC_ERROR_INPUT,
                           _("--size: give WIDTHxHEIGHT, each from %d to %d, such as 800x640."),
                              SMALLEST_SIDE, LARGEST_SIDE);
}

static ScView *
new_field_view (const ScResult *result, const ScFigure *figure, GError **error) {
  g_autoptr (ScTask) task = sc_task_new ();
  G_GNUC_UNUSED g_autoptr (ScProgress) progress = sc_progress_new (task, "");
  ScBox extent = sc_scene_layer_get_extent (result->scene);
  ScFrame frame = sc_field_view_get_frame (extent, figure->width,
                                           sc_figure_get_view_height (figure), figure->style.em);
  g_autoptr (ScFieldImage) image = sc_field_image_new (
      result, sc_field_view_get_viewport (&frame, 1), SC_FIELD_SHARP, task, error);
  return image != NULL ? sc_field_view_new (extent, image, result->scene) : NULL;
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
      g_printerr (_("scatterscope-cli: warning: a point is left out. %s\n"), error->message);
    g_ptr_array_add (reports, point != NULL ? sc_ref (point->report) : NULL);
  }
  return sc_survey_view_new (survey, reports, result->report);
}

static gboolean
render (const ScArguments *arguments, int kind, const guint64 size[2], GError **error) {
  g_autoptr (ScScene) scene = sc_scene_copy (arguments->scene);
  gboolean wants_dense =
      kind >= VIEW_ERRORS ||
      (kind == VIEW_CORRELATION && sc_placement_is_geometric (scene->settings.placement));
  scene->settings.compare |= wants_dense && sc_plan_comparison_is_cheap (scene);
  scene->settings.skip_dense_iterations = TRUE;
  g_autoptr (ScStudy) study = sc_study_new ();
  g_autoptr (ScResult) result = sc_cli_solve (study, scene, "", error);
  if (result == NULL)
    return FALSE;
  sc_cli_warn (result->report->warnings, 0, "");
  if (kind == VIEW_FIELD && !result->report->converged)
    return sc_fail (error, SC_ERROR_FAILED,
                    _("No figure was written, because the field would be wrong."));

  g_autofree char *title = g_strdup_printf ("%s, k = %g", scene->title, scene->settings.k);
  ScFigure figure = sc_figure_new ((int) size[0], (int) size[1], arguments->dark, title);
  g_autoptr (ScView) view =
      kind == VIEW_FIELD         ? new_field_view (result, &figure, error)
      : kind == VIEW_CORRELATION ? sc_correlation_view_new (result, SC_THRESHOLD_GLOBAL)
      : kind == VIEW_SPARSITY    ? sc_sparsity_view_new (result)
                                 : new_survey_view (study, result, kind - VIEW_ERRORS);
  return view != NULL && sc_figure_save (&figure, view, arguments->output, error);
}

ScExit
sc_command_render (const ScArguments *arguments) {
  g_autoptr (GError) error = NULL;
  int view = 0;
  guint64 size[2] = { 0, 0 };
  if (arguments->output == NULL)
    sc_fail (&error, SC_ERROR_INPUT, _("name the figure to write, as in “-o field.png”."));
  else if (find_view (arguments->view, &view, &error) &&
           parse_size (arguments->size, size, &error) &&
           sc_figure_check_path (arguments->output, &error) &&
           render (arguments, view, size, &error))
    return SC_EXIT_DONE;
  return sc_cli_fail (error);
}
