#include "base/text.h"

#include "base/error.h"

#include <langinfo.h>
#include <math.h>

#define LONGEST_NAME 64
#define SHORTEST_START 3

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

char *
sc_text_from_power_of_ten (int exponent) {
  static const char *const digits[] = { "⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹" };
  g_autofree char *plain = g_strdup_printf ("%d", exponent);
  GString *text = g_string_new ("\u00a0×\u00a010");
  for (const char *sign = plain; *sign != '\0'; sign++)
    g_string_append (text, *sign == '-' ? "⁻" : digits[*sign - '0']);
  return g_string_free (text, FALSE);
}

char *
sc_text_from_complex (double complex number, double size) {
  /* The digits must not change at exactly 1, which is the size of a plane wave. */
  int exponent = isnormal (size) ? (int) floor (log10 (0.9 * size)) : 0;
  gboolean scaled = ABS (exponent) > 3;
  if (scaled)
    number /= pow (10, exponent);
  int decimals = scaled ? 3 : 3 - exponent;
  double half_digit = pow (10, -decimals) / 2;
  g_autofree char *parts = g_strdup_printf (
      "%s%.*f %s %.*fi", creal (number) < -half_digit ? "−" : "", decimals, fabs (creal (number)),
      cimag (number) < -half_digit ? "−" : "+", decimals, fabs (cimag (number)));
  g_autofree char *power = sc_text_from_power_of_ten (exponent);
  return scaled ? g_strdup_printf ("(%s)%s", parts, power) : g_steal_pointer (&parts);
}

/* Levenshtein's distance, ignoring case, with two swapped neighbours as one edit. */
static int
edit_distance (const char *first, const char *second) {
  int rows = (int) strlen (first), columns = (int) strlen (second);
  if (MAX (rows, columns) > LONGEST_NAME)
    return G_MAXINT;
  g_autofree char *a = g_ascii_strdown (first, -1), *b = g_ascii_strdown (second, -1);
  int edits[LONGEST_NAME + 1][LONGEST_NAME + 1] = { { 0 } };
  for (int i = 0; i <= rows; i++)
    for (int j = 0; j <= columns; j++) {
      edits[i][j] = i + j;
      if (i > 0 && j > 0)
        edits[i][j] = MIN (edits[i - 1][j - 1] + (a[i - 1] != b[j - 1]),
                           MIN (edits[i - 1][j], edits[i][j - 1]) + 1);
      if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
        edits[i][j] = MIN (edits[i][j], edits[i - 2][j - 2] + 1);
    }
  return edits[rows][columns];
}

/* The shortest name that starts with the word, or NULL. */
static const char *
complete (const char *word, const char *const *names) {
  const char *best = NULL;
  for (; strlen (word + strspn (word, "-")) >= SHORTEST_START && *names != NULL; names++)
    if (g_ascii_strncasecmp (word, *names, strlen (word)) == 0 &&
        (best == NULL || strlen (*names) < strlen (best)))
      best = *names;
  return best;
}

char *
sc_text_suggest (const char *word, const char *const *names) {
  const char *best = complete (word, names);
  int allowed = best != NULL ? 1 : (int) (strlen (word) + 1) / 3;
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
