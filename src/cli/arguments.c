/* The options, made from the table of settings. */
#include "base/text.h"
#include "cli/cli.h"
#include "formats/import.h"
#include "formats/scene-reader.h"

#define MOST_OPTIONS 64

typedef struct {
  GOptionEntry entries[MOST_OPTIONS]; /* those that override the scene come first */
  int count, override_count;
  char *texts[MOST_OPTIONS];
  gboolean flags[MOST_OPTIONS];
  char *placeholders[MOST_OPTIONS];
} Options;

static void
clear_options (Options *options) {
  for (int i = 0; i < options->count; i++) {
    g_free (options->texts[i]);
    g_free (options->placeholders[i]);
  }
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Options, clear_options)

/* Values are taken as file names, which GOption does not recode under the C locale. */
static void
add_option (Options *options, const char *name, char letter, gpointer target,
            const char *placeholder, const char *help) {
  GOptionArg kind = placeholder != NULL ? G_OPTION_ARG_FILENAME : G_OPTION_ARG_NONE;
  options->entries[options->count++] =
      (GOptionEntry){ name, letter, 0, kind, target, help, placeholder };
}

static void
list_viewport_options (Options *options, ScArguments *arguments) {
  add_option (options, "part", 0, &arguments->part, "total|scattered|incident",
              _ ("The part of the field."));
  add_option (options, "source", 0, &arguments->source, "compressed|dense|difference",
              _ ("The solution that gives the field."));
  add_option (options, "region", 0, &arguments->region, _ ("LEFT,RIGHT,BOTTOM,TOP"),
              _ ("The field’s rectangle; by default it holds the obstacles and nearby sources."));
}

static void
list_figure_options (Options *options, ScArguments *arguments) {
  add_option (options, "view", 0, &arguments->view, _ ("NAME"),
              _ ("What to draw: field, correlation, sparsity, matrix-abs, matrix-real, "
                 "compressed-real, row, errors, errors-T, map, density, residual, far-field, "
                 "far-field-db, singular-values or eigenvalues."));
  add_option (options, "output", 'o', &arguments->output, _ ("FILE"),
              _ ("The figure to write; its ending, .png, .svg, .pdf or for the field .gif, gives "
                 "the format."));
  add_option (options, "size", 0, &arguments->size, _ ("WIDTHxHEIGHT"),
              _ ("The figure’s size in pixels or points; 800x640 by default."));
  add_option (options, "dark", 0, &arguments->dark, NULL, _ ("Draw light on dark."));
  list_viewport_options (options, arguments);
  add_option (options, "show", 0, &arguments->show, "real|magnitude|db|phase",
              _ ("What the field’s colours stand for."));
  add_option (options, "range", 0, &arguments->range, _ ("AMPLITUDE"),
              _ ("The end of the field’s colour bar; by default it suits the picture."));
  add_option (options, "inside", 0, &arguments->inside, NULL,
              _ ("Show the field inside the obstacles, where it should vanish."));
  add_option (options, "normalize", 0, &arguments->normalize, "global|row",
              _ ("Show correlations over the largest in the matrix, or in each row."));
  add_option (options, "row", 0, &arguments->row, _ ("NUMBER"),
              _ ("The row of the matrix that the view “row” takes apart, counted from 1."));
}

static void
list_data_options (Options *options, ScArguments *arguments) {
  add_option (options, "data", 0, &arguments->data, _ ("NAME"),
              _ ("What to write: density, matrix, correlation, field, far-field or right-side."));
  add_option (
      options, "output", 'o', &arguments->output, _ ("FILE"),
      _ ("The file to write; its ending, .csv, .npy or for the matrix .mtx, gives the format."));
  add_option (options, "size", 0, &arguments->size, _ ("WIDTHxHEIGHT"),
              _ ("The most columns and rows of the field’s square grid; 400x400 by default."));
  list_viewport_options (options, arguments);
}

static void
list_options (Options *options, const ScCommand *command, ScArguments *arguments) {
  if (command->imports) {
    add_option (options, "size", 0, &arguments->size, _ ("LENGTH"),
                _ ("Centre the obstacles on the origin, and make the longer side of their bounding "
                   "box this long."));
    return;
  }
  for (const ScSetting *setting = sc_setting_list (); setting->name != NULL; setting++) {
    int i = options->count;
    if (setting->choices != NULL)
      options->placeholders[i] = sc_setting_dup_choices (setting, "|");
    if (setting->type == SC_SETTING_FLAG)
      add_option (options, setting->name, 0, &options->flags[i], NULL, _ (setting->help));
    else
      add_option (options, setting->name, 0, &options->texts[i],
                  setting->choices != NULL ? options->placeholders[i] : _ ("VALUE"),
                  _ (setting->help));
  }
  add_option (options, "direction", 0, &options->texts[options->count], _ ("DEGREES"),
              _ ("The way that the first plane wave travels."));
  options->override_count = options->count;

  if (command->draws)
    list_figure_options (options, arguments);
  else if (command->exports)
    list_data_options (options, arguments);
  else
    add_option (options, "json", 0, &arguments->json, NULL,
                _ ("Print JSON, one line for each solve."));
}

static gboolean
check_option_names (const Options *options, int argc, char **argv, GError **error) {
  const char *names[MOST_OPTIONS + 1] = { "help" };
  for (int i = 0; i < options->count; i++)
    names[i + 1] = options->entries[i].long_name;
  for (int i = 1; i < argc && !g_str_equal (argv[i], "--"); i++) {
    if (!g_str_has_prefix (argv[i], "--"))
      continue;
    g_autofree char *name = g_utf8_make_valid (argv[i] + 2, (gssize) strcspn (argv[i] + 2, "="));
    g_autofree char *hint = sc_text_suggest (name, names);
    if (!g_strv_contains (names, name))
      return sc_fail (error, SC_ERROR_INPUT,
                      _ ("“%s” has no option --%s.%s See “scatterscope-cli %s --help”."), argv[0],
                      name, hint, argv[0]);
  }
  return TRUE;
}

static gboolean
apply_option (ScArguments *arguments, const ScCommand *command, const char *name, const char *text,
              GError **error) {
  for (int axis = 0; axis < SC_N_SWEEP_AXES; axis++) {
    if (!g_str_equal (name, sc_sweep_axis_get_name (axis)))
      continue;
    if (command->takes_lists) {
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

gboolean
sc_arguments_parse (ScArguments *arguments, const ScCommand *command, int argc, char **argv,
                    GError **error) {
  g_auto (Options) options = { 0 };
  list_options (&options, command, arguments);
  g_autofree char *usage = g_strjoin (" ", command->name, command->usage, NULL);
  g_autoptr (GOptionContext) context = g_option_context_new (usage);
  g_option_context_set_summary (context, _ (command->summary));
  g_option_context_add_main_entries (context, options.entries, NULL);
  if (!check_option_names (&options, argc, argv, error) ||
      !g_option_context_parse (context, &argc, &argv, error))
    return FALSE;
  int first = argc > 1 && g_str_equal (argv[1], "--") ? 2 : 1;
  if (command->imports) {
    arguments->file = argc == first + 1 ? g_strdup (argv[first]) : NULL;
    return arguments->file != NULL ||
           sc_fail (error, SC_ERROR_INPUT,
                    _ ("name one file, as in “scatterscope-cli import wing.dat”."));
  }
  if (argc != first + 1)
    return sc_fail (error, SC_ERROR_INPUT,
                    _ ("name one scene: a file or an example, as in “scatterscope-cli %s circle”."),
                    command->name);

  if (sc_import_is_outline_file (argv[first])) {
    g_autofree char *name = g_filename_display_name (argv[first]);
    return sc_fail (error, SC_ERROR_INPUT,
                    _ ("%s is not a scene file, which is JSON. “scatterscope-cli import” makes a "
                       "scene from an outline."),
                    name);
  }
  arguments->scene = sc_scene_load (argv[first], error);
  if (arguments->scene == NULL)
    return FALSE;
  for (int i = 0; i < options.override_count; i++) {
    const char *text = options.flags[i] ? "true" : options.texts[i];
    if (text != NULL &&
        !apply_option (arguments, command, options.entries[i].long_name, text, error)) {
      g_prefix_error (error, "--");
      return FALSE;
    }
  }
  return TRUE;
}

void
sc_arguments_clear (ScArguments *arguments) {
  sc_unref (arguments->scene);
  for (int axis = 0; axis < SC_N_SWEEP_AXES; axis++)
    g_clear_pointer (&arguments->lists[axis], g_array_unref);
  g_free (arguments->view);
  g_free (arguments->output);
  g_free (arguments->data);
  g_free (arguments->part);
  g_free (arguments->source);
  g_free (arguments->region);
  g_free (arguments->show);
  g_free (arguments->range);
  g_free (arguments->normalize);
  g_free (arguments->row);
  g_free (arguments->size);
  g_free (arguments->file);
}
