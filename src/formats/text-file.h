/* Text files as people save them, and files that are never left half written. */
#pragma once

#include "base/error.h"

/* The file as UTF-8 without a byte-order mark. UTF-16 and UTF-32 are recognized; other text that is
 * not UTF-8 is taken as Windows-1252, and sets *guessed. Messages do not name the file. */
char *sc_text_file_read (const char *path, size_t most_bytes, gboolean *guessed, GError **error);

/* Its two steps. */
GString *sc_file_read (const char *path, size_t most_bytes, GError **error);
char *sc_text_decode (const void *bytes, size_t length, gboolean *guessed, GError **error);

/* Cuts off the next line, which ends with LF, CR LF or CR, and moves *rest on. NULL at the end. */
char *sc_text_cut_line (char **rest);

/* Writes the whole file, or leaves what was there. */
gboolean sc_file_replace (const char *path, const void *contents, size_t length, GError **error);
