/* The manual page, which the build takes from the program so that the two cannot differ. */
#include "cli/cli.h"
#include "formats/scene-reader.h"

static const char opening[] =
    ".TH SCATTERSCOPE\\-CLI 1 \"\" \"Scatterscope " SC_VERSION "\" \"User Commands\"\n"
    ".nh\n.ad l\n"
    ".SH NAME\n"
    "scatterscope\\-cli \\- solve wave scattering problems with compressed boundary elements\n"
    ".SH SYNOPSIS\n";

static const char description[] =
    ".B scatterscope\\-cli\n.RI [ COMMAND ]\n.B \\-\\-help\n.br\n"
    ".B scatterscope\\-cli \\-\\-version\n"
    ".SH DESCRIPTION\n"
    "Solves the scattering of waves by obstacles in two dimensions, and compresses the matrix of "
    "the boundary elements asymptotically. It needs no display. Results go to standard output, "
    "and messages to standard error. A file appears only once it is whole.\n"
    ".PP\n.I SCENE\nis a\n.IB NAME .scene.json\nfile, or one of these examples:\n";

static const char closing[] =
    ".SH ENVIRONMENT\n"
    ".TP\n.B OMP_NUM_THREADS\nThe default for\n.BR \\-\\-threads .\n"
    ".TP\n.B SCATTERSCOPE_KERNEL\n"
    "The instruction set of the inner loops: baseline, avx2 or avx512. The default is the best "
    "that the processor has.\n"
    ".SH EXIT STATUS\n"
    ".TP\n.B 0\nDone.\n"
    ".TP\n.B 1\nThe computation failed or did not converge, or a result could not be written.\n"
    ".TP\n.B 2\nBad usage, bad input, or over a limit of memory, disk or size.\n"
    ".SH SEE ALSO\n"
    ".BR scatterscope (1),\n.BR parallel (1)";

/* A line of text, in which nothing is a request and every character is ASCII. */
static void
add_text (GString *page, const char *text) {
  g_string_append (page, "\\&");
  for (const char *c = text; *c != '\0'; c = g_utf8_next_char (c))
    if (*c == '-' || *c == '\\')
      g_string_append (page, *c == '-' ? "\\-" : "\\e");
    else if (g_utf8_get_char (c) > 127)
      g_string_append_printf (page, "\\[u%04X]", g_utf8_get_char (c));
    else
      g_string_append_c (page, *c);
  g_string_append_c (page, '\n');
}

static void
add_list (GString *page, GStrv names) {
  g_autofree char *list = g_strjoinv (", ", names), *sentence = g_strconcat (list, ".", NULL);
  add_text (page, sentence);
}

static void
add_options (GString *page, const ScCommand *command, gboolean overrides) {
  g_autoptr (GArray) options = sc_options_new (command);
  for (guint i = 0; i < options->len; i++) {
    const ScOption *option = &g_array_index (options, ScOption, i);
    if (option->overrides != overrides)
      continue;
    g_autoptr (GString) name = g_string_new (option->name);
    g_string_replace (name, "-", "\\-", 0);
    g_string_append (page, ".TP\n");
    if (option->letter != 0)
      g_string_append_printf (page, "\\fB\\-%c\\fR, ", option->letter);
    g_string_append_printf (page, "\\fB\\-\\-%s\\fR", name->str);
    if (option->placeholder != NULL)
      g_string_append_printf (page, " \\fI%s\\fR", option->placeholder);
    add_text (g_string_append_c (page, '\n'), option->help);
    if (option->choices != NULL)
      add_list (g_string_append (page, "One of:\n"), option->choices);
  }
}

static void
add_command (GString *page, const ScCommand *command) {
  g_string_append_printf (page, ".SS %s\n", command->name);
  add_text (page, command->summary);
  if (command->details != NULL)
    add_text (page, command->details);
  add_options (page, command, FALSE);
}

static void
add_examples (GString *page, const ScCommand *command) {
  for (const char *const *example = command->examples; *example != NULL; example++) {
    g_autofree char *line = g_strjoin (" ", "scatterscope-cli", command->name, *example, NULL);
    add_text (g_string_append (page, ".PP\n"), line);
  }
}

char *
sc_cli_dup_manual (void) {
  GString *page = g_string_new (opening);
  for (int c = 0; c < SC_N_COMMANDS; c++) {
    g_string_append_printf (page, ".B scatterscope\\-cli %s\n", sc_commands[c].name);
    add_text (page, sc_commands[c].usage);
    g_string_append (page, "[OPTION]...\n.br\n");
  }
  g_auto (GStrv) scenes = sc_scene_list_examples ();
  add_list (g_string_append (page, description), scenes);
  g_string_append (page, ".SH COMMANDS\n");
  for (int c = 0; c < SC_N_COMMANDS; c++)
    add_command (page, &sc_commands[c]);
  g_string_append (page, ".SH OPTIONS\nThese override the scene, in every command but import. A "
                         "fraction may be a percentage, such as 4%.\n");
  add_options (page, &sc_commands[SC_COMMAND_SOLVE], TRUE);
  g_string_append (page, ".SH EXAMPLES\n");
  for (int c = 0; c < SC_N_COMMANDS; c++)
    add_examples (page, &sc_commands[c]);
  return g_string_free (g_string_append (page, closing), FALSE);
}
