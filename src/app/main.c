#include "app/application.h"
#include "app/chore.h"
#include "base/error.h"
#include "base/text.h"

#include <stdlib.h>

/* GLib would refuse these too, but without a hint. */
static gboolean
has_mistyped_option (char **arguments) {
  static const char *const names[] = { "--help", "--help-all", "--version", NULL };
  for (; *arguments != NULL && !g_str_equal (*arguments, "--"); arguments++) {
    g_autofree char *hint = sc_text_suggest (*arguments, names);
    if (**arguments != '-' || *hint == '\0' || g_strv_contains (names, *arguments))
      continue;
    g_autofree char *shown = g_utf8_make_valid (*arguments, -1);
    g_printerr (_ ("scatterscope has no option %s.%s\n"), shown, hint);
    return TRUE;
  }
  return FALSE;
}

int
main (int argc, char **argv) {
  sc_locale_init ();
  if (argc > 1 && has_mistyped_option (argv + 1))
    return EXIT_FAILURE;
  g_autoptr (GtkApplication) application = sc_application_new ();
  int status = g_application_run (G_APPLICATION (application), argc, argv);
  /* A chore may be inside LAPACK, whose buffers a normal exit would unmap under it. */
  if (sc_chore_is_any_running ())
    _Exit (status);
  return status;
}
