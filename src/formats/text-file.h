/* Text files as people save them, and files that are never left half written. */
#pragma once

#include "base/error.h"

/* The file as UTF-8 without a byte-order mark. UTF-16 and UTF-32 are recognized; other text that is
 * not UTF-8 is taken as Windows-1252, and sets *guessed. Messages do not name the file. */
char *sc_text_file_read (const char *path, size_t most_bytes, gboolean *guessed, GError **error);

/* Writes the whole file, or leaves what was there. */
gboolean sc_file_replace (const char *path, const void *contents, size_t length, GError **error);
