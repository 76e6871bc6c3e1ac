#include "base/text.h"
#include "cli/cli.h"
#include "formats/scene-reader.h"
#include "kernel/kernel.h"
#include "solve/lu.h"

#include <stdio.h>

/* GLib's own handler turns ξ into a question mark under the C locale. */
static void
complain_as_is (const char *text) {
  fputs (text, stderr);
}

/* Takes the text. */
static ScExit
print (char *text) {
  ScExit status = sc_cli_print_line (text);
  g_free (text);
  return status;
}

static char *
dup_hint (const char *word) {
  g_auto (GStrv) examples = sc_scene_list_examples ();
  if (g_str_has_suffix (word, ".json") || g_strv_contains ((const char *const *) examples, word))
    return g_strdup_printf (_ (" Did you mean “solve %s”?"), word);
  const char *names[SC_N_COMMANDS + 3] = { "--help", "--version" };
  for (int c = 0; c < SC_N_COMMANDS; c++)
    names[c + 2] = sc_commands[c].name;
  return sc_text_suggest (word, names);
}

static ScExit
refuse_command (const char *given) {
  g_autoptr (GError) error = NULL;
  g_autofree char *word = g_utf8_make_valid (given, -1), *hint = dup_hint (word);
  sc_fail (&error, SC_ERROR_INPUT, _ ("there is no command “%s”.%s See “scatterscope-cli --help”."),
           word, hint);
  return sc_cli_fail (error);
}

static ScExit
run_command (int argc, char **argv) {
  const ScCommand *command = sc_command_find (argv[0]);
  if (command == NULL)
    return refuse_command (argv[0]);
  if (sc_arguments_ask_for_help (argc, argv))
    return print (sc_cli_dup_help (command));
  g_autoptr (GError) error = NULL;
  g_auto (ScArguments) arguments = { 0 };
  return sc_arguments_parse (&arguments, command, argc, argv, &error) ? command->run (&arguments)
                                                                      : sc_cli_fail (error);
}

int
main (int argc, char **argv) {
  /* Before the locale is taken, so that the build's does not show in the page. */
  if (argc > 1 && g_str_equal (argv[1], "--manual"))
    return print (sc_cli_dup_manual ());
  sc_locale_init ();
  g_set_prgname ("scatterscope-cli");
  g_set_printerr_handler (complain_as_is);
  sc_cli_prepare_endings ();

  if (argc <= 1) {
    g_autofree char *help = sc_cli_dup_help (NULL);
    g_printerr ("%s\n", help);
    return SC_EXIT_REFUSED;
  }
  if (g_str_equal (argv[1], "--version"))
    return print (g_strdup_printf (_ ("scatterscope-cli %s (kernel %s, OpenBLAS core %s)"),
                                   SC_VERSION, sc_kernel_get ()->name, sc_lu_get_blas_core ()));
  if (g_str_equal (argv[1], "--complete"))
    return print (sc_cli_dup_completions (argc - 2, argv + 2));
  if (g_strv_contains ((const char *const[]){ "--help", "-h", "help", NULL }, argv[1]))
    return print (sc_cli_dup_help (argc > 2 ? sc_command_find (argv[2]) : NULL));
  return run_command (argc - 1, argv + 1);
}
