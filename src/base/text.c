#include "base/text.h"

#include "base/error.h"

#include <langinfo.h>
#include <math.h>

#define LONGEST_NAME 64

/* "1,000" means a thousand to some people and one to others; only their locale can tell. */
static gboolean
is_ambiguous (const char *text) {
  return *nl_langinfo (RADIXCHAR) != ',' &&
         g_regex_match_simple ("^\\s*[-+]?[1-9]\\d{0,2},\\d{3}\\s*$", text, G_REGEX_RAW, 0);
}

gboolean
sc_text_to_number (const char *text, double *number) {
  g_autoptr (GString) plain = g_string_new (text);
  g_string_replace (plain, "−", "-", 0);
  if (strchr (text, ',') != NULL && is_ambiguous (plain->str))
    return FALSE;
  g_string_replace (plain, ",", ".", 0);
  const char *start = g_strstrip (plain->str);
  char *end = NULL;
  *number = g_ascii_strtod (start, &end);
  return end != start && *end == '\0' && isfinite (*number) && strpbrk (start, "xX") == NULL;
}

char *
sc_text_from_number (double number) {
  static const char *const formats[] = { "%.15g", "%.16g", "%.17g" };
  char text[G_ASCII_DTOSTR_BUF_SIZE];
  for (size_t i = 0; i < G_N_ELEMENTS (formats); i++)
    if (g_ascii_strtod (g_ascii_formatd (text, sizeof text, formats[i], number), NULL) == number)
      break;
  return g_strdup (text);
}

char *
sc_text_from_fraction (double fraction) {
  if (fraction != 0 && fraction < 1e-6)
    return g_strdup_printf ("%.1e", fraction);
  if (fraction >= 9.995)
    return g_strdup_printf ("%.0f%%", 100 * fraction);
  return g_strdup_printf ("%.*g%%", fraction < 1e-3 ? 2 : 3, 100 * fraction);
}

char *
sc_text_from_seconds (double seconds) {
  if (seconds < 0.9995)
    return g_strdup_printf (_ ("%.3g ms"), seconds < 0.01 ? 1e3 * seconds : round (1e3 * seconds));
  if (seconds < 120)
    return g_strdup_printf (_ ("%.3g s"),
                            seconds < 10 ? round (10 * seconds) / 10 : round (seconds));
  if (seconds < 7200)
    return g_strdup_printf (_ ("%.0f min"), seconds / 60);
  return g_strdup_printf (_ ("%.3g h"), seconds / 3600);
}

char *
sc_text_from_bytes (double bytes) {
  if (bytes > 1e18)
    return g_strdup_printf (_ ("%.1e bytes"), bytes);
  return g_format_size ((guint64) bytes);
}

/* Levenshtein's distance, ignoring case. */
static int
edit_distance (const char *a, const char *b) {
  int length = (int) strlen (b), row[LONGEST_NAME + 1];
  if (length > LONGEST_NAME || strlen (a) > LONGEST_NAME)
    return G_MAXINT;
  for (int j = 0; j <= length; j++)
    row[j] = j;
  for (; *a != '\0'; a++) {
    int diagonal = row[0]++;
    for (int j = 1; j <= length; j++) {
      int replaced = diagonal + (g_ascii_tolower (*a) != g_ascii_tolower (b[j - 1]));
      diagonal = row[j];
      row[j] = MIN (replaced, MIN (row[j], row[j - 1]) + 1);
    }
  }
  return row[length];
}

char *
sc_text_suggest (const char *word, const char *const *names) {
  const char *best = NULL;
  int allowed = (int) (strlen (word) + 1) / 3;
  for (; *names != NULL; names++) {
    int distance = edit_distance (word, *names);
    if (distance <= allowed) {
      best = *names;
      allowed = distance - 1;
    }
  }
  return best != NULL ? g_strdup_printf (_ (" Did you mean “%s”?"), best) : g_strdup ("");
}

char *
sc_text_join_lines (const GPtrArray *lines) {
  GString *text = g_string_new (NULL);
  for (guint i = 0; i < lines->len; i++)
    g_string_append_printf (text, "%s%s", i > 0 ? "\n" : "", (const char *) lines->pdata[i]);
  return g_string_free (text, lines->len == 0);
}

double
sc_round_to_digits (double number, int digits) {
  char format[8], text[G_ASCII_DTOSTR_BUF_SIZE];
  g_snprintf (format, sizeof format, "%%.%dg", digits);
  return g_ascii_strtod (g_ascii_formatd (text, sizeof text, format, number), NULL);
}
