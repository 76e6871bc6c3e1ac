#include "app/application.h"
#include "app/chore.h"
#include "base/error.h"

#include <stdlib.h>

int
main (int argc, char **argv) {
  sc_locale_init ();
  g_autoptr (GtkApplication) application = sc_application_new ();
  int status = g_application_run (G_APPLICATION (application), argc, argv);
  /* A chore may be inside LAPACK, whose buffers a normal exit would unmap under it. */
  if (sc_chore_is_any_running ())
    _Exit (status);
  return status;
}
