/* The values of the options that `render` and `export` share. */
#include "base/text.h"
#include "cli/cli.h"
#include "plot/scene-layer.h"

#define FARTHEST 1e15
#define NARROWEST 1e-9 /* a region's side, over its distance from the origin */

gboolean
sc_cli_choose (const char *option, const char *text, const char *const *names, int *index,
               GError **error) {
  if (text == NULL && *index >= 0)
    return TRUE;
  for (*index = 0; text != NULL && names[*index] != NULL; ++*index)
    if (g_ascii_strcasecmp (text, names[*index]) == 0)
      return TRUE;
  g_autofree char *list = g_strjoinv (", ", (char **) names);
  g_autofree char *hint = sc_text_suggest (text != NULL ? text : "", names);
  return sc_fail (error, SC_ERROR_INPUT, _ ("--%s: choose one of %s.%s"), option, list, hint);
}

gboolean
sc_cli_parse_size (const char *text, int smallest, int size[2], GError **error) {
  g_auto (GStrv) sides = g_strsplit_set (text, "xX", -1);
  gboolean valid = g_strv_length (sides) == 2;
  for (int i = 0; valid && i < 2; i++) {
    guint64 side = 0;
    valid = g_ascii_string_to_unsigned (sides[i], 10, smallest, SC_CLI_LARGEST_SIDE, &side, NULL);
    size[i] = (int) side;
  }
  return valid || sc_fail (error, SC_ERROR_INPUT,
                           _ ("--size: give WIDTHxHEIGHT, each from %d to %d, such as 800x640."),
                           smallest, SC_CLI_LARGEST_SIDE);
}

static gboolean
parse_region (const char *text, ScBox *region, GError **error) {
  g_auto (GStrv) parts = g_strsplit (text, ",", -1);
  double ends[4] = { 0 }, farthest = 1 / FARTHEST;
  gboolean valid = g_strv_length (parts) == G_N_ELEMENTS (ends);
  for (size_t i = 0; valid && i < G_N_ELEMENTS (ends); i++) {
    valid = sc_text_to_number (parts[i], &ends[i]) && fabs (ends[i]) <= FARTHEST;
    farthest = MAX (farthest, fabs (ends[i]));
  }
  *region = (ScBox){ { ends[0], ends[2] }, { ends[1], ends[3] } };
  return (valid && MIN (ends[1] - ends[0], ends[3] - ends[2]) > NARROWEST * farthest) ||
         sc_fail (
             error, SC_ERROR_INPUT,
             _ ("--region: give LEFT,RIGHT,BOTTOM,TOP of a rectangle, such as -2,2,-1.5,1.5."));
}

gboolean
sc_cli_parse_viewport (const ScArguments *arguments, ScViewport *viewport, GError **error) {
  int part = SC_FIELD_TOTAL, source = SC_FIELD_COMPRESSED;
  if (!sc_cli_choose ("part", arguments->part, sc_part_names, &part, error) ||
      !sc_cli_choose ("source", arguments->source, sc_source_names, &source, error))
    return FALSE;
  *viewport = (ScViewport){ sc_scene_layer_get_extent (arguments->scene), 0, part, source };
  return arguments->region == NULL || parse_region (arguments->region, &viewport->box, error);
}

gboolean
sc_cli_check_use (const char *option, gboolean given, gboolean applies, const char *owner,
                  GError **error) {
  return !given || applies ||
         sc_fail (error, SC_ERROR_INPUT, _ ("--%s applies only to %s."), option, owner);
}

gboolean
sc_cli_check_viewport_use (const ScArguments *arguments, gboolean applies, const char *owner,
                           GError **error) {
  return sc_cli_check_use ("part", arguments->part != NULL, applies, owner, error) &&
         sc_cli_check_use ("source", arguments->source != NULL, applies, owner, error) &&
         sc_cli_check_use ("region", arguments->region != NULL, applies, owner, error);
}
