#include "formats/import.h"
#include "base/text.h"
#include "cli/cli.h"
#include "formats/scene-writer.h"

ScExit
sc_command_import (const ScArguments *arguments) {
  g_autoptr (GError) error = NULL;
  double size = 0;
  if (arguments->size != NULL && !(sc_text_to_number (arguments->size, &size) && size > 0)) {
    sc_fail (&error, SC_ERROR_INPUT, _ ("--size: give a number above 0."));
    return sc_cli_fail (error);
  }
  g_autoptr (ScScene) scene = sc_import_file (arguments->file, size, NULL, &error);
  if (scene == NULL)
    return sc_cli_fail (error);
  sc_cli_warn (scene->warnings, 0, "");
  g_autofree char *text = sc_scene_to_json (scene);
  return sc_cli_print_line (text);
}
