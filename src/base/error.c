#include "base/error.h"

#include "base/folder.h"

#include <locale.h>

GQuark
sc_error_quark (void) {
  return g_quark_from_static_string ("sc-error");
}

gboolean
sc_fail (GError **error, ScErrorCode code, const char *format, ...) {
  va_list arguments;
  va_start (arguments, format);
  g_autofree char *message = g_strdup_vprintf (format, arguments);
  va_end (arguments);
  /* Messages quote what the user gave, which may be in any encoding. */
  g_autofree char *valid = g_utf8_make_valid (message, -1);
  g_propagate_error (error, g_error_new_literal (SC_ERROR, (int) code, valid));
  return FALSE;
}

void
sc_locale_init (void) {
  setlocale (LC_ALL, "");
  g_autofree char *folder = sc_folder_find ("po", SC_LOCALE_DIR);
  bindtextdomain (GETTEXT_PACKAGE, folder);
  bind_textdomain_codeset (GETTEXT_PACKAGE, "UTF-8");
  textdomain (GETTEXT_PACKAGE);
}
