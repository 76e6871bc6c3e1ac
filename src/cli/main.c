#include "base/text.h"
#include "cli/cli.h"
#include "formats/scene-reader.h"
#include "kernel/kernel.h"
#include "solve/lu.h"

#include <stdio.h>

static const ScCommand commands[] = {
  { "solve", "SCENE", N_ ("Solve a scene, and print a summary or the report."),
    .run = sc_command_solve },
  { "sweep", "SCENE",
    N_ ("Solve for lists of --k, --xi, --T and --direction, and print a row of CSV for each.\nA "
        "list is a,b,c or first:step:last or first:xFACTOR:last; several give their product."),
    .run = sc_command_sweep, .takes_lists = TRUE },
  { "check", "SCENE", N_ ("Validate a scene and measure its obstacles, without solving."),
    .run = sc_command_check },
  { "render", "SCENE --view NAME -o FILE",
    N_ ("Draw a view of the solution as PNG, SVG or PDF, or the moving field as GIF."),
    .run = sc_command_render, .draws = TRUE },
  { "export", "SCENE --data NAME -o FILE",
    N_ ("Write numbers of the solution as CSV, NumPy or Matrix Market."), .run = sc_command_export,
    .exports = TRUE },
  { "import", "FILE",
    N_ ("Print a scene with the outlines of an SVG, DXF, PNG or JPEG file or a point list."),
    .run = sc_command_import, .imports = TRUE },
};

/* GLib's own handlers turn ξ into a question mark under the C locale. */
static void
print_as_is (const char *text) {
  fputs (text, stdout);
}

static void
complain_as_is (const char *text) {
  fputs (text, stderr);
}

static char *
dup_help (void) {
  GString *help = g_string_new (_ ("Usage: scatterscope-cli COMMAND SCENE [OPTION…]\n\n"));
  for (size_t i = 0; i < G_N_ELEMENTS (commands); i++) {
    const char *summary = _ (commands[i].summary);
    g_string_append_printf (help, "  %-8s%.*s\n", commands[i].name, (int) strcspn (summary, "\n"),
                            summary);
  }
  g_string_append (help, _ ("\nSCENE is a NAME.scene.json file, or one of these examples:\n"));
  g_auto (GStrv) examples = sc_scene_list_examples ();
  for (guint i = 0; examples[i] != NULL; i++)
    g_string_append_printf (help, "  %s%s", examples[i],
                            i % 5 == 4 || examples[i + 1] == NULL ? "\n" : "");
  g_string_append_printf (
      help, "\n%s\n%s\n\n%s", _ ("For instance:"),
      "  scatterscope-cli solve two-circles --xi 1% --compare\n"
      "  scatterscope-cli sweep circle --placement recompress --k 16:x2:1024 > circle.csv\n"
      "  scatterscope-cli render polygon --view sparsity -o sparsity.pdf",
      _ ("“scatterscope-cli COMMAND --help” lists the options; --version names the build."));
  return g_string_free (help, FALSE);
}

static ScExit
run_command (int argc, char **argv) {
  g_autoptr (GError) error = NULL;
  const char *names[G_N_ELEMENTS (commands) + 1] = { NULL };
  for (size_t i = 0; i < G_N_ELEMENTS (commands); i++) {
    names[i] = commands[i].name;
    if (!g_str_equal (argv[0], names[i]))
      continue;
    g_auto (ScArguments) arguments = { 0 };
    if (!sc_arguments_parse (&arguments, &commands[i], argc, argv, &error))
      return sc_cli_fail (error);
    return commands[i].run (&arguments);
  }
  g_autofree char *hint = sc_text_suggest (argv[0], names);
  sc_fail (&error, SC_ERROR_INPUT, _ ("there is no command “%s”.%s See “scatterscope-cli --help”."),
           argv[0], hint);
  return sc_cli_fail (error);
}

int
main (int argc, char **argv) {
  sc_locale_init ();
  g_set_prgname ("scatterscope-cli");
  g_set_print_handler (print_as_is);
  g_set_printerr_handler (complain_as_is);

  if (argc > 1 && g_str_equal (argv[1], "--version")) {
    g_autofree char *version =
        g_strdup_printf (_ ("scatterscope-cli %s (kernel %s, OpenBLAS core %s)"), SC_VERSION,
                         sc_kernel_get ()->name, sc_lu_get_blas_core ());
    return sc_cli_print_line (version);
  }
  if (argc > 1 && !g_strv_contains ((const char *const[]){ "--help", "-h", "help", NULL }, argv[1]))
    return run_command (argc - 1, argv + 1);
  g_autofree char *help = dup_help ();
  if (argc > 1)
    return sc_cli_print_line (help);
  g_printerr ("%s\n", help);
  return SC_EXIT_REFUSED;
}
