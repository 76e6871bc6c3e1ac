#include "support.h"

#define MOST_MESSAGES 40 /* from one program, since checks run in long loops */

void
test_init (int *argc, char ***argv) {
  /* Not G_TEST_OPTION_ISOLATE_DIRS, which leaks. */
  static const char *const variables[] = { "XDG_CACHE_HOME", "XDG_CONFIG_HOME", "XDG_DATA_HOME" };
  for (size_t i = 0; i < G_N_ELEMENTS (variables); i++)
    g_setenv (variables[i], test_get_folder (), TRUE);
  g_test_init (argc, argv, NULL);
  g_test_set_nonfatal_assertions ();
}

static gboolean
fail_aloud (void) {
  static int failures;
  g_test_fail ();
  return ++failures <= MOST_MESSAGES;
}

gboolean
test_check_range (const char *what, double value, double low, double high, const char *format,
                  ...) {
  if (value >= low && value <= high)
    return TRUE;
  va_list arguments;
  va_start (arguments, format);
  g_autofree char *input = g_strdup_vprintf (format, arguments);
  va_end (arguments);
  if (fail_aloud ())
    g_test_message ("%s is %.10g, outside [%.10g, %.10g], for %s", what, value, low, high, input);
  return FALSE;
}

void
test_check_contains (const char *place, const char *text, const char *part) {
  if ((text == NULL || strstr (text, part) == NULL) && fail_aloud ())
    g_test_message ("%s: expected “%s” in: %s", place, part, text != NULL ? text : "(nothing)");
}

void
test_check_error (const char *place, const GError *error, ScErrorCode code, const char *part) {
  test_check_contains (place, error != NULL ? error->message : NULL, part);
  if (error != NULL && !g_error_matches (error, SC_ERROR, (int) code) && fail_aloud ())
    g_test_message ("%s: expected code %d, not %d: %s", place, code, error->code, error->message);
}
