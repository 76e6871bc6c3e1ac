#include "app/application.h"
#include "base/error.h"

int
main (int argc, char **argv) {
  sc_locale_init ();
  g_autoptr (GtkApplication) application = sc_application_new ();
  return g_application_run (G_APPLICATION (application), argc, argv);
}
