/* --help, wrapped for a terminal. */
#include "cli/cli.h"
#include "formats/scene-reader.h"

#define WIDTH 79
#define COMMAND_INDENT 10
#define OPTION_INDENT 26

static long
get_column (const GString *text) {
  const char *line = strrchr (text->str, '\n');
  return g_utf8_strlen (line != NULL ? line + 1 : text->str, -1);
}

/* Goes on at column `indent`, in the next line if this one has passed it, and ends the line. */
static void
add_wrapped (GString *text, int indent, const char *paragraph) {
  g_auto (GStrv) words = g_strsplit (paragraph, " ", -1);
  for (char **word = words; *word != NULL; word++) {
    long column = get_column (text);
    if (word == words ? column > 0 && column + 2 > indent
                      : column + 1 + g_utf8_strlen (*word, -1) > WIDTH)
      g_string_append_c (text, '\n');
    column = get_column (text);
    g_string_append_printf (text, "%*s%s", (int) (column <= indent ? indent - column : 1), "",
                            *word);
  }
  g_string_append_c (text, '\n');
}

static gboolean
has_default (const ScSetting *setting) {
  return setting->type != SC_SETTING_FLAG && !g_str_equal (setting->name, "k") &&
         (setting->choices != NULL || setting->initial != 0);
}

static void
add_option (GString *text, const ScOption *option) {
  g_string_append (text, "  ");
  if (option->letter != 0)
    g_string_append_printf (text, "-%c, ", option->letter);
  g_string_append_printf (text, "--%s", option->name);
  if (option->placeholder != NULL)
    g_string_append_printf (text, " %s", option->placeholder);
  add_wrapped (text, OPTION_INDENT, option->help);
  if (option->choices != NULL) {
    g_autofree char *list = g_strjoinv (", ", option->choices);
    g_autofree char *sentence = g_strdup_printf (_ ("One of: %s."), list);
    add_wrapped (text, OPTION_INDENT, sentence);
  }
  const ScSetting *setting = option->overrides ? sc_setting_find (option->name) : NULL;
  if (setting != NULL && has_default (setting)) {
    g_autofree char *value = sc_setting_format (setting, setting->initial);
    g_autofree char *sentence = g_strdup_printf (_ ("The usual default is %s."), value);
    add_wrapped (text, OPTION_INDENT, sentence);
  }
}

static void
add_example (GString *text, const ScCommand *command, const char *example) {
  g_string_append_printf (text, "  scatterscope-cli %s %s\n", command->name, example);
}

static void
describe_command (GString *text, const ScCommand *command) {
  g_string_append_printf (text, _ ("Usage: scatterscope-cli %s %s [OPTION…]\n\n"), command->name,
                          command->usage);
  add_wrapped (text, 0, _ (command->summary));
  if (command->details != NULL)
    add_wrapped (text, 0, _ (command->details));
  g_string_append_printf (text, "\n%s\n", _ ("Examples:"));
  for (const char *const *example = command->examples; *example != NULL; example++)
    add_example (text, command, *example);

  g_autoptr (GArray) options = sc_options_new (command);
  for (guint i = 0; i < options->len; i++) {
    const ScOption *option = &g_array_index (options, ScOption, i);
    if (i == 0 || option->overrides != option[-1].overrides)
      g_string_append_printf (text, "\n%s\n",
                              option->overrides ? _ ("Options that override the scene:")
                                                : _ ("Options:"));
    add_option (text, option);
  }
}

static void
describe_program (GString *text) {
  g_string_append (text, _ ("Usage: scatterscope-cli COMMAND SCENE [OPTION…]\n\n"));
  for (const ScCommand *command = sc_commands; command < sc_commands + SC_N_COMMANDS; command++) {
    g_string_append_printf (text, "  %s", command->name);
    add_wrapped (text, COMMAND_INDENT, _ (command->summary));
  }
  g_string_append_printf (text, "\n%s\n", _ ("SCENE is a NAME.scene.json file, or one of these:"));
  g_auto (GStrv) scenes = sc_scene_list_examples ();
  g_autofree char *list = g_strjoinv (", ", scenes);
  add_wrapped (text, 2, list);
  g_string_append_printf (text, "\n%s\n", _ ("Examples:"));
  for (const ScCommand *command = sc_commands; command < sc_commands + SC_N_COMMANDS; command++)
    add_example (text, command, command->examples[0]);
  add_wrapped (
      g_string_append_c (text, '\n'), 0,
      _ ("“scatterscope-cli COMMAND --help” lists the options; --version names the build."));
}

char *
sc_cli_dup_help (const ScCommand *command) {
  GString *text = g_string_new (NULL);
  if (command != NULL)
    describe_command (text, command);
  else
    describe_program (text);
  return g_string_free (g_string_truncate (text, text->len - 1), FALSE);
}
