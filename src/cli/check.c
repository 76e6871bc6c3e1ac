#include "cli/cli.h"
#include "formats/report-writer.h"
#include "study/advice.h"
#include "study/plan.h"

static char *
summarize (const ScScene *scene, double unknowns) {
  GString *summary = g_string_new (NULL);
  g_string_printf (summary, _ ("%s is valid, with %.0f unknowns at k = %g."), scene->title,
                   unknowns, scene->settings.k);
  for (guint o = 0; o < scene->obstacles->len; o++) {
    const ScCurve *curve = sc_scene_get_obstacle (scene, o);
    double tiny = 1e-12 * curve->perimeter;
    g_string_append_printf (summary, _ ("\n  %u. %s, %s: area %g, perimeter %g, centroid (%g, %g)"),
                            o + 1, sc_shape_get_label (curve->shape),
                            curve->condition == SC_BOUNDARY_HARD ? _ ("hard") : _ ("soft"),
                            curve->area, curve->perimeter,
                            fabs (curve->centroid.x) < tiny ? 0 : curve->centroid.x,
                            fabs (curve->centroid.y) < tiny ? 0 : curve->centroid.y);
  }
  return g_string_free (summary, FALSE);
}

ScExit
sc_command_check (const ScArguments *arguments) {
  g_autoptr (GError) error = NULL;
  g_autoptr (ScScene) scene = sc_scene_copy (arguments->scene);
  ScPlan plan;
  g_autoptr (ScMesh) mesh =
      sc_plan_init (&plan, scene, &error) ? sc_mesh_new (scene, NULL, &error) : NULL;
  sc_advice_add_degree (scene, scene->warnings);
  char *coarse = mesh != NULL ? sc_report_dup_mesh_warning (mesh) : NULL;
  if (coarse != NULL)
    g_ptr_array_add (scene->warnings, coarse);
  sc_cli_warn (scene->warnings, 0, "");
  if (mesh == NULL)
    return sc_cli_fail (error);
  g_autofree char *text = arguments->json ? sc_check_to_json (scene, plan.unknowns, scene->warnings)
                                          : summarize (scene, plan.unknowns);
  return sc_cli_print_line (text);
}
