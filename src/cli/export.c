#include "base/text.h"
#include "cli/cli.h"
#include "formats/data-writer.h"
#include "formats/output-file.h"
#include "study/plan.h"

static gboolean
parse (const ScArguments *arguments, int *kind, ScViewport *viewport, GError **error) {
  int size[2] = { 0, 0 };
  if (arguments->output == NULL)
    return sc_fail (error, SC_ERROR_INPUT, _ ("name the file to write, as in “-o density.csv”."));
  if (!sc_cli_choose ("data", arguments->data, sc_data_names, kind, error) ||
      !sc_data_check_path (*kind, arguments->output, error) ||
      !sc_cli_check_viewport_use (arguments, *kind == SC_DATA_FIELD, "--data field", error) ||
      !sc_cli_check_use ("size", arguments->size != NULL, *kind == SC_DATA_FIELD, "--data field",
                         error) ||
      !sc_cli_parse_viewport (arguments, viewport, error) ||
      !sc_cli_parse_size (arguments->size != NULL ? arguments->size : "400x400", 1, size, error))
    return FALSE;
  ScPoint sides = sc_point_minus (viewport->box.max, viewport->box.min);
  viewport->pixel = MAX (sides.x / size[0], sides.y / size[1]);
  return TRUE;
}

/* A .npy file does not say where its values lie. */
static ScExit
print_grid (ScViewport viewport) {
  ScGrid grid = sc_data_get_grid (viewport);
  g_autofree char *x = sc_text_from_number (grid.origin.x),
                  *y = sc_text_from_number (grid.origin.y);
  g_autofree char *spacing = sc_text_from_number (grid.spacing);
  g_autofree char *line =
      g_strdup_printf ("{\"origin\":[%s,%s],\"spacing\":%s,\"columns\":%d,\"rows\":%d}", x, y,
                       spacing, grid.columns, grid.rows);
  return sc_cli_print_line (line);
}

static gboolean
save (const ScArguments *arguments, ScDataKind kind, ScViewport viewport, GError **error) {
  g_autoptr (ScScene) scene = sc_scene_copy (arguments->scene);
  scene->settings.compare |=
      viewport.source != SC_FIELD_COMPRESSED ||
      (kind == SC_DATA_CORRELATION && sc_placement_is_geometric (scene->settings.placement) &&
       sc_plan_comparison_is_cheap (scene));
  scene->settings.skip_dense_iterations = TRUE;
  g_autoptr (ScStudy) study = sc_study_new ();
  g_autoptr (ScResult) result = sc_cli_solve (study, scene, "", error);
  if (result == NULL)
    return FALSE;
  sc_cli_warn (result->report->warnings, 0, "");
  g_autoptr (ScTask) task = sc_task_new ();
  G_GNUC_UNUSED g_autoptr (ScProgress) progress = sc_progress_new (task, "");
  return sc_data_save (result, kind, viewport, arguments->output, task, error);
}

ScExit
sc_command_export (const ScArguments *arguments) {
  g_autoptr (GError) error = NULL;
  int kind = -1;
  ScViewport viewport = { 0 };
  if (!parse (arguments, &kind, &viewport, &error) ||
      !sc_output_file_check_path (arguments->output, &error) ||
      !save (arguments, kind, viewport, &error))
    return sc_cli_fail (error);
  return kind == SC_DATA_FIELD ? print_grid (viewport) : SC_EXIT_DONE;
}
