#include "base/text.h"
#include "cli/cli.h"
#include "formats/report-writer.h"
#include "study/shard.h"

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

static char *
dup_swept (const ScArguments *arguments) {
  GString *text = g_string_new (NULL);
  for (int axis = 0; axis < SC_N_SWEEP_AXES; axis++)
    if (arguments->lists[axis] != NULL && arguments->lists[axis]->len > 1)
      g_string_append_printf (text, "%s%s", text->len > 0 ? " " : "",
                              sc_sweep_axis_get_name (axis));
  return g_string_free (text, FALSE);
}

typedef struct {
  const ScArguments *arguments;
  ScStudy *study;
  ScOrigin origin;
  guint printed;
  gboolean unwritable;
} Sweep;

static gboolean
parse_shard (const char *text, guint64 *shard, guint64 *count, GError **error) {
  g_auto (GStrv) parts = g_strsplit (text != NULL ? text : "1/1", "/", -1);
  return (g_strv_length (parts) == 2 &&
          g_ascii_string_to_unsigned (parts[1], 10, 1, SC_SWEEP_MOST_POINTS, count, NULL) &&
          g_ascii_string_to_unsigned (parts[0], 10, 1, *count, shard, NULL)) ||
         sc_fail (error, SC_ERROR_INPUT,
                  _ ("--shard: give I/N, with I from 1 to N and N at most %d, such as 2/8."),
                  SC_SWEEP_MOST_POINTS);
}

static ScExit
print_row (Sweep *sweep, const ScReport *report) {
  gboolean json = sweep->arguments->json, first = sweep->printed++ == 0;
  g_autofree char *header =
      !json && first ? sc_report_to_csv_header (report, &sweep->origin) : NULL;
  g_autofree char *row =
      (json ? sc_report_to_json_row : sc_report_to_csv_row) (report, &sweep->origin);
  sweep->unwritable = (header != NULL && sc_cli_print_line (header) != SC_EXIT_DONE) ||
                      sc_cli_print_line (row) != SC_EXIT_DONE;
  return sweep->unwritable || !report->converged ? SC_EXIT_FAILED : SC_EXIT_DONE;
}

static ScExit
solve_point (Sweep *sweep, const ScScene *scene) {
  g_autoptr (GError) error = NULL;
  g_autofree char *point = describe_point (sweep->arguments, scene);
  g_autofree char *prefix =
      g_strdup_printf ("%u/%u, %s", sweep->origin.point, sweep->origin.points, point);
  g_autoptr (ScResult) result = sc_cli_solve (sweep->study, scene, prefix, &error);
  if (result == NULL) {
    g_prefix_error (&error, "%s", point);
    return sc_cli_fail (error);
  }
  sc_cli_warn (result->report->warnings, scene->warnings->len, point);
  return print_row (sweep, result->report);
}

/* A point that fails does not stop the others; the exit status is the worst of all. Every shard
 * expands the whole sweep, which settles k1. */
ScExit
sc_command_sweep (const ScArguments *arguments) {
  g_autoptr (GError) error = NULL;
  guint64 shard = 0, count = 0;
  if (!parse_shard (arguments->shard, &shard, &count, &error))
    return sc_cli_fail (error);
  sc_cli_warn (arguments->scene->warnings, 0, "");
  g_autoptr (GPtrArray) scenes = sc_sweep_expand (arguments->scene, arguments->lists, &error);
  if (scenes == NULL || !sc_scene_validate (arguments->scene, &error))
    return sc_cli_fail (error);

  g_autoptr (GArray) shards = sc_shard_divide (scenes, (guint) count);
  g_autoptr (ScStudy) study = sc_study_new_for_numbers ();
  g_autofree char *name = g_filename_display_name (arguments->file);
  g_autofree char *digest = sc_origin_dup_digest (arguments->loaded);
  g_autofree char *swept = dup_swept (arguments);
  Sweep sweep = { arguments, study,
                  .origin = { name, arguments->loaded, digest, swept, 0, scenes->len } };
  ScExit worst = SC_EXIT_DONE;
  for (guint i = 0; i < scenes->len; i++) {
    if (g_array_index (shards, guint, i) != shard - 1)
      continue;
    sweep.origin.point = i + 1;
    ScExit status = solve_point (&sweep, scenes->pdata[i]);
    if (sweep.unwritable)
      return SC_EXIT_FAILED;
    worst = MAX (worst, status);
  }
  if (sweep.origin.point == 0)
    g_printerr (_ ("scatterscope-cli: warning: shard %s has no points; fewer shards would do.\n"),
                arguments->shard);
  return worst;
}
