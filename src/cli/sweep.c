#include "base/text.h"
#include "cli/cli.h"
#include "formats/report-writer.h"

/* "k = 32, xi = 0.01: " */
static char *
describe_point (const ScArguments *arguments, const ScScene *scene) {
  GString *text = g_string_new (NULL);
  for (int axis = 0; axis < SC_N_SWEEP_AXES; axis++) {
    if (arguments->lists[axis] == NULL)
      continue;
    const char *name = sc_sweep_axis_get_name (axis);
    const ScSetting *setting = sc_setting_find (name);
    double value = sc_sweep_get_value (scene, axis);
    g_autofree char *number =
        setting != NULL ? sc_setting_format (setting, value) : sc_text_from_number (value);
    g_string_append_printf (text, "%s%s = %s", text->len > 0 ? ", " : "", name, number);
  }
  return g_string_free (g_string_append (text, text->len > 0 ? ": " : ""), FALSE);
}

static ScExit
print_row (const ScReport *report, gboolean json, gboolean first) {
  g_autofree char *header = !json && first ? sc_report_to_csv_header (report) : NULL;
  g_autofree char *row = (json ? sc_report_to_json : sc_report_to_csv_row) (report);
  ScExit status = header != NULL ? sc_cli_print_line (header) : SC_EXIT_DONE;
  return status == SC_EXIT_DONE ? sc_cli_print_line (row) : status;
}

/* A point that fails does not stop the others; the exit status is the worst of all. */
ScExit
sc_command_sweep (const ScArguments *arguments) {
  g_autoptr (GError) error = NULL;
  sc_cli_warn (arguments->scene->warnings, 0, "");
  g_autoptr (GPtrArray) scenes = sc_sweep_expand (arguments->scene, arguments->lists, &error);
  if (scenes == NULL || !sc_scene_validate (arguments->scene, &error))
    return sc_cli_fail (error);

  g_autoptr (ScStudy) study = sc_study_new ();
  ScExit worst = SC_EXIT_DONE;
  for (guint i = 0, printed = 0; i < scenes->len; i++) {
    g_autofree char *point = describe_point (arguments, scenes->pdata[i]);
    g_autofree char *prefix = g_strdup_printf ("%u/%u, %s", i + 1, scenes->len, point);
    g_autoptr (ScResult) result = sc_cli_solve (study, scenes->pdata[i], prefix, &error);
    ScExit status = SC_EXIT_DONE;
    if (result == NULL) {
      g_prefix_error (&error, "%s", point);
      status = sc_cli_fail (error);
      g_clear_error (&error);
    } else {
      sc_cli_warn (result->report->warnings, arguments->scene->warnings->len, point);
      if (print_row (result->report, arguments->json, printed++ == 0) != SC_EXIT_DONE)
        return SC_EXIT_FAILED;
      status = result->report->converged ? SC_EXIT_DONE : SC_EXIT_FAILED;
    }
    worst = MAX (worst, status);
  }
  return worst;
}
