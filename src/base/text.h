/* Numbers to and from text, and help with misspelt names. */
#pragma once

#include <complex.h>
#include <glib.h>

/* Reads a finite number that fills the text, in any locale. U+2212 passes, and so does a
 * decimal comma, unless it could group thousands in a locale that writes decimal points. */
gboolean sc_text_to_number (const char *text, double *number);

/* The shortest text that reads back as the same number, with a decimal point in every locale. */
char *sc_text_from_number (double number);

/* The nearest number with this many significant digits, so that it reads well in a box. */
double sc_round_to_digits (double number, int digits);

/* For people, to three digits: "46.7%" or "0.0052%", "3.4 ms" or "2 min", "24.5 MB". */
char *sc_text_from_fraction (double fraction);
char *sc_text_from_seconds (double seconds);
char *sc_text_from_bytes (double bytes);

/* " × 10⁻⁷", which no line break splits. */
char *sc_text_from_power_of_ten (int exponent);

/* "0.5120 − 0.0310i" or "(5.120 − 0.310i) × 10⁻⁷", to the digits that suit a number of modulus
 * `size`, so that several written with one size can be compared. */
char *sc_text_from_complex (double complex number, double size);

/* An array of strings as one text, a line each; NULL if there are none. */
char *sc_text_join_lines (const GPtrArray *lines);

/* " Did you mean “…”?" if one of the NULL-terminated names is a few edits from `word` or starts
 * with it, else "". */
char *sc_text_suggest (const char *word, const char *const *names);
