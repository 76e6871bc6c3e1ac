#include "base/text.h"
#include "cli/cli.h"
#include "formats/report-writer.h"

/* Takes both strings; `dense` may be NULL. */
static void
add_line (GString *summary, const char *label, char *value, char *dense) {
  int padding = (int) MAX (1, 18 - g_utf8_strlen (label, -1));
  g_string_append_printf (summary, "\n  %s%*s%s", label, padding, "", value);
  if (dense != NULL)
    g_string_append_printf (summary, _ ("  (dense: %s)"), dense);
  g_free (value);
  g_free (dense);
}

static char *
format_fraction (double value) {
  return isnan (value) ? NULL : sc_text_from_fraction (value);
}

static char *
format_condition (ScCondition condition) {
  if (isnan (condition.value))
    return g_strdup (_ ("unknown"));
  return g_strdup_printf (condition.estimated ? _ ("%.4g, estimated") : "%.4g", condition.value);
}

static char *
format_complex (double complex value) {
  if (isnan (creal (value)))
    return g_strdup (_ ("inside an obstacle or on a source"));
  return g_strdup_printf ("% .6g %+.6gi", creal (value), cimag (value));
}

static char *
describe_windows (const ScReport *report) {
  g_autofree char *placement = sc_setting_format (sc_setting_find ("placement"), report->placement);
  if (!report->compressed)
    return g_strdup (_ ("none"));
  if (sc_placement_is_geometric (report->placement))
    return g_strdup_printf ("%s, T = %g", placement, report->T);
  return g_strdup_printf ("%s, k1 = %g, ξ = %.3g, T = %.3g", placement, report->k1, report->xi,
                          report->T);
}

static char *
describe_problem (const ScScene *scene) {
  guint hard = sc_scene_count_condition (scene, SC_BOUNDARY_HARD), all = scene->obstacles->len;
  g_autofree char *formulation =
      sc_setting_format (sc_setting_find ("formulation"), scene->settings.formulation);
  if (hard == 0)
    return g_strdup_printf (_ ("soft, %s"), formulation);
  if (hard == all)
    return g_strdup (_ ("hard"));
  return g_strdup_printf (_ ("%u hard; %u soft, %s"), hard, all - hard, formulation);
}

static char *
describe_memory (const ScReport *report) {
  g_autofree char *size = sc_text_from_bytes (report->stored_bytes);
  return g_strdup_printf ("%s, %s", size, sc_report_get_storage (report));
}

static void
add_fields (GString *summary, const ScReport *report) {
  if (!isnan (creal (report->backscatter)))
    add_line (summary, _ ("backscatter"), format_complex (report->backscatter), NULL);
  for (int i = 0; i < report->probes->length; i++) {
    ScPoint probe = g_array_index (report->scene->probes, ScPoint, i);
    g_autofree char *label = g_strdup_printf ("u(%g, %g)", probe.x, probe.y);
    add_line (summary, label, format_complex (report->probes->values[i]), NULL);
  }
  for (int i = 0; i < report->far_field->length; i++) {
    g_autofree char *label = g_strdup_printf ("u∞(%g°)", 360.0 * i / report->far_field->length);
    add_line (summary, label, format_complex (report->far_field->values[i]), NULL);
  }
}

static char *
summarize (const ScReport *report) {
  const ScSettings *settings = &report->scene->settings;
  GString *summary = g_string_new (NULL);
  g_string_printf (summary, "%s, k = %g", report->scene->title, settings->k);
  add_line (summary, _ ("boundaries"), describe_problem (report->scene), NULL);
  add_line (summary, _ ("unknowns"), g_strdup_printf ("%.0f", report->unknowns), NULL);
  add_line (summary, _ ("windows"), describe_windows (report), NULL);
  add_line (summary, _ ("nonzeros"), format_fraction (report->nonzero_fraction), NULL);
  add_line (summary, _ ("memory"), describe_memory (report), NULL);
  add_line (
      summary, _ ("iterations"),
      g_strdup_printf (report->converged ? "%.0f" : _ ("%.0f, not converged"), report->iterations),
      settings->compare ? g_strdup_printf ("%.0f", report->dense.iterations) : NULL);
  add_line (summary, _ ("residual"), sc_text_from_fraction (report->residual),
            format_fraction (report->dense.residual));
  add_line (summary, _ ("interior field"), sc_text_from_fraction (report->interior_field),
            format_fraction (report->dense.interior_field));
  if (settings->compare) {
    add_line (summary, _ ("density error"), sc_text_from_fraction (report->density_error), NULL);
    add_line (summary, _ ("forward error"), sc_text_from_fraction (report->forward_error), NULL);
  }
  if (settings->condition)
    add_line (summary, _ ("condition"), format_condition (report->condition),
              settings->compare ? format_condition (report->dense.condition) : NULL);
  add_line (summary, _ ("time"), sc_text_from_seconds (report->total_seconds), NULL);
  add_fields (summary, report);
  return g_string_free (summary, FALSE);
}

ScExit
sc_command_solve (const ScArguments *arguments) {
  g_autoptr (GError) error = NULL;
  g_autoptr (ScStudy) study = sc_study_new_for_numbers ();
  sc_cli_warn (arguments->scene->warnings, 0, "");
  g_autoptr (ScResult) result = sc_cli_solve (study, arguments->scene, "", &error);
  if (result == NULL)
    return sc_cli_fail (error);
  sc_cli_warn (result->report->warnings, arguments->scene->warnings->len, "");
  g_autofree char *text = (arguments->json ? sc_report_to_json : summarize) (result->report);
  ScExit status = sc_cli_print_line (text);
  return result->report->converged ? status : SC_EXIT_FAILED;
}
