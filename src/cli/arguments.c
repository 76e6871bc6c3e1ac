/* From the words of a command line to a scene and the command's own values. */
#include "base/text.h"
#include "cli/cli.h"
#include "formats/import.h"
#include "formats/scene-reader.h"

/* What was given for an option that overrides the scene. */
typedef struct {
  char *text;
  gboolean flag;
} Override;

static void
clear_override (gpointer data) {
  g_free (((Override *) data)->text);
}

gboolean
sc_arguments_ask_for_help (int argc, char **argv) {
  for (int i = 1; i < argc && !g_str_equal (argv[i], "--"); i++)
    if (g_strv_contains ((const char *const[]){ "--help", "--help-all", "-h", "-?", NULL },
                         argv[i]))
      return TRUE;
  return FALSE;
}

static char *
dup_hint (const GArray *options, const char *word) {
  for (const ScCommand *other = sc_commands; other < sc_commands + SC_N_COMMANDS; other++) {
    g_autoptr (GArray) theirs = sc_options_new (other);
    if (sc_options_find (theirs, word) != NULL)
      return sc_options_find (theirs, word)->letter == 'o'
                 ? g_strdup (_ (" It prints its results: use “> FILE”."))
                 : g_strdup_printf (_ (" It belongs to “%s”."), other->name);
  }
  g_autoptr (GStrvBuilder) builder = g_strv_builder_new ();
  g_strv_builder_add (builder, "--help");
  for (guint i = 0; i < options->len; i++) {
    g_autofree char *name = g_strconcat ("--", g_array_index (options, ScOption, i).name, NULL);
    g_strv_builder_add (builder, name);
  }
  g_auto (GStrv) names = g_strv_builder_end (builder);
  g_autofree char *dashed = g_strconcat ("--", word + strspn (word, "-"), NULL);
  return sc_text_suggest (dashed, (const char *const *) names);
}

/* GOption would suggest nothing, and would take --compare=false for --compare. */
static gboolean
check_option_names (const GArray *options, int argc, char **argv, GError **error) {
  for (int i = 1; i < argc && !g_str_equal (argv[i], "--"); i++) {
    if (argv[i][0] != '-' || argv[i][1] == '\0')
      continue;
    const ScOption *option = sc_options_find (options, argv[i]);
    g_autofree char *word = g_utf8_make_valid (argv[i], (gssize) strcspn (argv[i], "="));
    g_autofree char *hint = option == NULL ? dup_hint (options, word) : NULL;
    if (option == NULL)
      return sc_fail (error, SC_ERROR_INPUT,
                      _ ("“%s” has no option %s.%s See “scatterscope-cli %s --help”."), argv[0],
                      word, hint, argv[0]);
    if (option->placeholder == NULL && strchr (argv[i], '=') != NULL)
      return sc_fail (error, SC_ERROR_INPUT, _ ("%s takes no value: give it, or leave it out."),
                      word);
    i += sc_options_find_waiting (options, argv[i]) != NULL;
  }
  return TRUE;
}

/* Leaves the words that are not options. Values are taken as file names, which GOption does not
 * recode under the C locale. */
static gboolean
parse_options (ScArguments *arguments, const GArray *options, GArray *overrides, int *argc,
               char ***argv, GError **error) {
  g_autofree GOptionEntry *entries = g_new0 (GOptionEntry, options->len + 1);
  for (guint i = 0; i < options->len; i++) {
    const ScOption *option = &g_array_index (options, ScOption, i);
    Override *override = &g_array_index (overrides, Override, i);
    gboolean flag = option->placeholder == NULL;
    gpointer target = flag ? (gpointer) &override->flag : (gpointer) &override->text;
    entries[i] = (GOptionEntry){
      .long_name = option->name,
      .short_name = option->letter,
      .arg = flag ? G_OPTION_ARG_NONE : G_OPTION_ARG_FILENAME,
      .arg_data = option->overrides ? target : G_STRUCT_MEMBER_P (arguments, option->offset),
    };
  }
  g_autoptr (GOptionContext) context = g_option_context_new (NULL);
  g_option_context_set_help_enabled (context, FALSE);
  g_option_context_add_main_entries (context, entries, NULL);
  return g_option_context_parse (context, argc, argv, error);
}

static gboolean
apply_option (ScArguments *arguments, const ScCommand *command, const char *name, const char *text,
              GError **error) {
  for (int axis = 0; axis < SC_N_SWEEP_AXES; axis++) {
    if (!g_str_equal (name, sc_sweep_axis_get_name (axis)))
      continue;
    if (command->kind == SC_COMMAND_SWEEP) {
      arguments->lists[axis] = sc_sweep_parse_values (axis, text, error);
      return arguments->lists[axis] != NULL;
    }
    /* "16,32" must not be read as 16.32. */
    if (strpbrk (text, ",:") != NULL)
      return sc_fail (error, SC_ERROR_INPUT,
                      _ ("%s: give one number, with a decimal point. For a list, use “sweep”."),
                      name);
  }
  return sc_scene_set (arguments->scene, name, text, error);
}

static gboolean
load_scene (ScArguments *arguments, GError **error) {
  if (sc_import_is_outline_file (arguments->file)) {
    g_autofree char *name = g_filename_display_name (arguments->file);
    return sc_fail (error, SC_ERROR_INPUT,
                    _ ("%s is not a scene file, which is JSON. “scatterscope-cli import” makes a "
                       "scene from an outline."),
                    name);
  }
  arguments->loaded = sc_scene_load (arguments->file, error);
  arguments->scene = arguments->loaded != NULL ? sc_scene_copy (arguments->loaded) : NULL;
  return arguments->scene != NULL;
}

gboolean
sc_arguments_parse (ScArguments *arguments, const ScCommand *command, int argc, char **argv,
                    GError **error) {
  g_autoptr (GArray) options = sc_options_new (command);
  g_autoptr (GArray) overrides = g_array_new (FALSE, TRUE, sizeof (Override));
  g_array_set_clear_func (g_array_set_size (overrides, options->len), clear_override);
  if (!check_option_names (options, argc, argv, error) ||
      !parse_options (arguments, options, overrides, &argc, &argv, error))
    return FALSE;
  int first = argc > 1 && g_str_equal (argv[1], "--") ? 2 : 1;
  arguments->file = argc == first + 1 ? g_strdup (argv[first]) : NULL;
  if (command->kind == SC_COMMAND_IMPORT)
    return arguments->file != NULL ||
           sc_fail (error, SC_ERROR_INPUT,
                    _ ("name one file, as in “scatterscope-cli import wing.dat”."));
  if (arguments->file == NULL)
    return sc_fail (error, SC_ERROR_INPUT,
                    _ ("name one scene: a file or an example, as in “scatterscope-cli %s circle”."),
                    command->name);
  if (!load_scene (arguments, error))
    return FALSE;
  for (guint i = 0; i < options->len; i++) {
    const Override *override = &g_array_index (overrides, Override, i);
    const char *text = override->flag ? "true" : override->text;
    if (text != NULL && !apply_option (arguments, command,
                                       g_array_index (options, ScOption, i).name, text, error)) {
      g_prefix_error (error, "--");
      return FALSE;
    }
  }
  return TRUE;
}

void
sc_arguments_clear (ScArguments *arguments) {
  sc_unref (arguments->loaded);
  sc_unref (arguments->scene);
  for (int axis = 0; axis < SC_N_SWEEP_AXES; axis++)
    g_clear_pointer (&arguments->lists[axis], g_array_unref);
  char *texts[] = { arguments->file,   arguments->view,  arguments->data,  arguments->output,
                    arguments->size,   arguments->shard, arguments->part,  arguments->source,
                    arguments->region, arguments->show,  arguments->range, arguments->normalize,
                    arguments->row };
  for (size_t i = 0; i < G_N_ELEMENTS (texts); i++)
    g_free (texts[i]);
}
