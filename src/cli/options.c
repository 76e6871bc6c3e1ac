/* Every option: the commands' own, and those from the table of settings. */
#include "cli/cli.h"

#define AT(member) offsetof (ScArguments, member)
#define FOR(command) (1U << SC_COMMAND_##command)
#define CHOICE N_ ("NAME")

const char *const sc_part_names[] = { "total", "scattered", "incident", NULL };
const char *const sc_source_names[] = { "compressed", "dense", "difference", NULL };
const char *const sc_show_names[] = { "real", "magnitude", "db", "phase", NULL };
const char *const sc_normalization_names[] = { "row", "global", NULL };
const char *const sc_data_names[] = { "density",   "matrix",     "correlation", "field",
                                      "far-field", "right-side", NULL };

static const struct {
  guint commands;
  const char *name;
  size_t offset;
  const char *placeholder;
  const char *const *choices;
  const char *help;
} own[] = {
  { FOR (SOLVE) | FOR (SWEEP) | FOR (CHECK), "json", AT (json), NULL, NULL,
    N_ ("Print JSON, one line for each result.") },
  { FOR (SWEEP), "shard", AT (shard), "I/N", NULL,
    N_ ("Solve only share I of N, counted from 1. The shares take about equally long, and their "
        "rows together are those of the whole sweep.") },
  { FOR (RENDER), "view", AT (view), CHOICE, NULL, N_ ("What to draw.") },
  { FOR (EXPORT), "data", AT (data), CHOICE, sc_data_names, N_ ("What to write.") },
  { FOR (RENDER), "output", AT (output), N_ ("FILE"), NULL,
    N_ ("The figure to write; its ending, .png, .svg, .pdf or for the field .gif, gives the "
        "format.") },
  { FOR (EXPORT), "output", AT (output), N_ ("FILE"), NULL,
    N_ ("The file to write; its ending, .csv, .npy or for the matrix .mtx, gives the format.") },
  { FOR (RENDER), "size", AT (size), N_ ("WIDTHxHEIGHT"), NULL,
    N_ ("The figure’s size in pixels or points; 800x640 by default.") },
  { FOR (EXPORT), "size", AT (size), N_ ("WIDTHxHEIGHT"), NULL,
    N_ ("The most columns and rows of the field’s square grid; 400x400 by default.") },
  { FOR (IMPORT), "size", AT (size), N_ ("LENGTH"), NULL,
    N_ ("Centre the obstacles on the origin, and make the longer side of their bounding box this "
        "long.") },
  { FOR (RENDER), "dark", AT (dark), NULL, NULL, N_ ("Draw light on dark.") },
  { FOR (RENDER) | FOR (EXPORT), "part", AT (part), CHOICE, sc_part_names,
    N_ ("The part of the field.") },
  { FOR (RENDER) | FOR (EXPORT), "source", AT (source), CHOICE, sc_source_names,
    N_ ("The solution that gives the field.") },
  { FOR (RENDER) | FOR (EXPORT), "region", AT (region), N_ ("LEFT,RIGHT,BOTTOM,TOP"), NULL,
    N_ ("The field’s rectangle; by default it holds the obstacles and nearby sources.") },
  { FOR (RENDER), "show", AT (show), CHOICE, sc_show_names,
    N_ ("What the field’s colours stand for.") },
  { FOR (RENDER), "range", AT (range), N_ ("AMPLITUDE"), NULL,
    N_ ("The end of the field’s colour bar; by default it suits the picture.") },
  { FOR (RENDER), "inside", AT (inside), NULL, NULL,
    N_ ("Show the field inside the obstacles, where it should vanish.") },
  { FOR (RENDER), "normalize", AT (normalize), CHOICE, sc_normalization_names,
    N_ ("Show correlations over the largest in each row, or in the whole matrix.") },
  { FOR (RENDER), "row", AT (row), N_ ("NUMBER"), NULL,
    N_ ("The row of the matrix that the view “row” takes apart, counted from 1.") },
};

static void
clear_option (gpointer data) {
  g_strfreev (((ScOption *) data)->choices);
}

static void
add_own (GArray *options, const ScCommand *command) {
  for (size_t i = 0; i < G_N_ELEMENTS (own); i++) {
    if ((own[i].commands & (1U << command->kind)) == 0)
      continue;
    ScOption option = { .name = own[i].name,
                        .letter = own[i].offset == AT (output) ? 'o' : 0,
                        .placeholder = own[i].placeholder != NULL ? _ (own[i].placeholder) : NULL,
                        .help = _ (own[i].help),
                        .choices = own[i].offset == AT (view) ? sc_render_dup_view_names ()
                                                              : g_strdupv ((GStrv) own[i].choices),
                        .offset = own[i].offset };
    g_array_append_val (options, option);
  }
}

static const char *
get_placeholder (const ScSetting *setting) {
  static const char *const placeholders[] = {
    [SC_SETTING_NUMBER] = N_ ("NUMBER"), [SC_SETTING_FRACTION] = N_ ("FRACTION"),
    [SC_SETTING_BYTES] = N_ ("SIZE"),    [SC_SETTING_INTEGER] = N_ ("NUMBER"),
    [SC_SETTING_CHOICE] = CHOICE,
  };
  return setting->type != SC_SETTING_FLAG ? _ (placeholders[setting->type]) : NULL;
}

static void
add_overrides (GArray *options) {
  ScOption direction = { .name = "direction",
                         .placeholder = _ ("DEGREES"),
                         .help = _ ("The way that the first plane wave or beam travels."),
                         .overrides = TRUE };
  g_array_append_val (options, direction);
  for (const ScSetting *setting = sc_setting_list (); setting->name != NULL; setting++) {
    g_autofree char *choices =
        setting->choices != NULL ? sc_setting_dup_choices (setting, " ") : NULL;
    ScOption option = { .name = setting->name,
                        .placeholder = get_placeholder (setting),
                        .help = _ (setting->help),
                        .choices = choices != NULL ? g_strsplit (choices, " ", -1) : NULL,
                        .overrides = TRUE };
    g_array_append_val (options, option);
  }
}

GArray *
sc_options_new (const ScCommand *command) {
  GArray *options = g_array_new (FALSE, FALSE, sizeof (ScOption));
  g_array_set_clear_func (options, clear_option);
  add_own (options, command);
  if (command->kind != SC_COMMAND_IMPORT)
    add_overrides (options);
  return options;
}

const ScOption *
sc_options_find (const GArray *options, const char *word) {
  g_autofree char *name = g_strndup (word, strcspn (word, "="));
  for (guint i = 0; i < options->len; i++) {
    const ScOption *option = &g_array_index (options, ScOption, i);
    if ((g_str_has_prefix (name, "--") && g_str_equal (name + 2, option->name)) ||
        (option->letter != 0 && g_str_equal (word, ((char[]){ '-', option->letter, '\0' }))))
      return option;
  }
  return NULL;
}

const ScOption *
sc_options_find_waiting (const GArray *options, const char *word) {
  const ScOption *option = strchr (word, '=') == NULL ? sc_options_find (options, word) : NULL;
  return option != NULL && option->placeholder != NULL ? option : NULL;
}
