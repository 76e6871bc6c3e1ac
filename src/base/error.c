#include "base/error.h"

#include <locale.h>

GQuark
sc_error_quark (void) {
  return g_quark_from_static_string ("sc-error");
}

gboolean
sc_fail (GError **error, ScErrorCode code, const char *format, ...) {
  va_list arguments;
  va_start (arguments, format);
  g_propagate_error (error, g_error_new_valist (SC_ERROR, (int) code, format, arguments));
  va_end (arguments);
  return FALSE;
}

void
sc_locale_init (void) {
  setlocale (LC_ALL, "");
  bindtextdomain (GETTEXT_PACKAGE, SC_LOCALE_DIR);
  bind_textdomain_codeset (GETTEXT_PACKAGE, "UTF-8");
  textdomain (GETTEXT_PACKAGE);
}
