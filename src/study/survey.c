#include "study/survey.h"

#define XI_POINTS 13
#define T_POINTS 9

static void
clear_survey (gpointer data) {
  ScSurvey *survey = data;
  sc_unref (survey->scene);
  g_ptr_array_unref (survey->points);
  g_free (survey->cells);
}

/* To three digits, so that a value taken from a plot reads well in its box. */
static double
grid_value (double lowest, double highest, int index, int count) {
  char text[G_ASCII_DTOSTR_BUF_SIZE];
  double value = lowest * pow (highest / lowest, index / (count - 1.0));
  return g_ascii_strtod (g_ascii_formatd (text, sizeof text, "%.3g", value), NULL);
}

static void
add_point (ScSurvey *survey, int column, int row) {
  ScScene *point = sc_scene_copy (survey->scene);
  if (survey->columns > 1)
    point->settings.xi =
        grid_value (SC_SURVEY_LOWEST_XI, SC_SURVEY_HIGHEST_XI, column, survey->columns);
  if (survey->rows > 1)
    sc_settings_set (&point->settings, sc_setting_find ("T"),
                     grid_value (SC_SURVEY_LOWEST_T, SC_SURVEY_HIGHEST_T, row, survey->rows));
  point->settings.condition = FALSE;
  point->settings.far_field = 0;
  point->settings.skip_dense_iterations = TRUE;
  survey->cells[survey->points->len] = row * survey->columns + column;
  g_ptr_array_add (survey->points, point);
}

ScSurvey *
sc_survey_new (const ScScene *scene, ScSurveyKind kind) {
  ScSurvey *survey = sc_shared_new (sizeof (ScSurvey), clear_survey);
  survey->kind = kind;
  survey->columns = kind == SC_SURVEY_T ? 1 : XI_POINTS;
  survey->rows = kind == SC_SURVEY_XI ? 1 : T_POINTS;
  survey->scene = sc_ref (scene);
  survey->points = g_ptr_array_new_with_free_func (sc_unref);
  survey->cells = g_new (int, (size_t) survey->columns * survey->rows);
  /* Ever finer strides; within a row T stays, and with it R. Sparse matrices come first. */
  for (int stride = 4; stride > 0; stride /= 2)
    for (int row = 0; row < survey->rows; row += stride)
      for (int column = survey->columns - 1; column >= 0; column -= stride)
        if (stride == 4 || row % (2 * stride) != 0 || column % (2 * stride) != 0)
          add_point (survey, column, row);
  return survey;
}

gboolean
sc_survey_covers (const ScSurvey *survey, const ScScene *scene) {
  const char *varied[] = {
    "condition",    "far-field", survey->rows > 1 ? "T" : "xi", survey->columns > 1 ? "xi" : NULL,
    "target-error", NULL
  };
  return sc_scene_matches (survey->scene, scene, varied);
}

const char *
sc_survey_get_objection (ScSurveyKind kind, const ScReport *report) {
  if (!report->compressed)
    return _ ("Nothing is compressed, so ξ and T have no effect. Windows need another placement, "
              "or a k above k1.");
  if (kind != SC_SURVEY_T && sc_placement_is_geometric (report->placement))
    return _ ("Visibility has no threshold ξ. Plot the errors against T instead.");
  return NULL;
}
