#include "formats/text-file.h"

#include "base/text.h"
#include "formats/output-file.h"

#include <errno.h>
#include <stdio.h>

/* Reads a stream, not a size, so that pipes work and endless devices stop. */
GString *
sc_file_read (const char *path, size_t most_bytes, GError **error) {
  FILE *file = fopen (path, "rb");
  int failure = file == NULL ? errno : 0;
  g_autoptr (GString) bytes = g_string_new (NULL);
  if (file != NULL) {
    char chunk[16384];
    for (size_t count;
         bytes->len <= most_bytes && (count = fread (chunk, 1, sizeof chunk, file)) > 0;)
      g_string_append_len (bytes, chunk, (gssize) count);
    failure = ferror (file) ? errno : 0;
    fclose (file);
  }
  if (failure != 0) {
    sc_fail (error, SC_ERROR_INPUT, _ ("cannot be read: %s."), g_strerror (failure));
    return NULL;
  }
  if (bytes->len > most_bytes) {
    g_autofree char *limit = sc_text_from_bytes ((double) most_bytes);
    sc_fail (error, SC_ERROR_LIMIT, _ ("the file is larger than the limit of %s."), limit);
    return NULL;
  }
  return g_steal_pointer (&bytes);
}

/* By the byte-order mark, or by the zero bytes of a first character that is ASCII. */
static const char *
find_wide_encoding (const guchar *start, size_t length) {
  if (length < 4)
    return NULL;
  if (start[0] == 0 && start[1] == 0)
    return "UTF-32BE";
  if (start[0] == 0 || (start[0] == 0xfe && start[1] == 0xff))
    return "UTF-16BE";
  if (start[1] == 0 || (start[0] == 0xff && start[1] == 0xfe))
    return start[2] == 0 && start[3] == 0 ? "UTF-32LE" : "UTF-16LE";
  return NULL;
}

char *
sc_text_decode (const void *bytes, size_t length, gboolean *guessed, GError **error) {
  const char *encoding = find_wide_encoding (bytes, length);
  *guessed = encoding == NULL && !g_utf8_validate_len (bytes, length, NULL);
  if (encoding == NULL)
    encoding = *guessed ? "WINDOWS-1252" : "UTF-8";

  gsize written = 0;
  g_autofree char *text =
      g_convert (bytes, (gssize) length, "UTF-8", encoding, NULL, &written, NULL);
  /* Other code pages use the five bytes that Windows-1252 leaves out. */
  if (text == NULL && *guessed)
    text = g_convert (bytes, (gssize) length, "UTF-8", "ISO-8859-1", NULL, &written, NULL);
  if (text == NULL || strlen (text) != written) {
    sc_fail (error, SC_ERROR_INPUT, _ ("this is not a text file. Save it as UTF-8."));
    return NULL;
  }
  const char *start = text;
  while (g_str_has_prefix (start, "\uFEFF"))
    start += strlen ("\uFEFF");
  return g_strdup (start);
}

char *
sc_text_file_read (const char *path, size_t most_bytes, gboolean *guessed, GError **error) {
  g_autoptr (GString) bytes = sc_file_read (path, most_bytes, error);
  return bytes != NULL ? sc_text_decode (bytes->str, bytes->len, guessed, error) : NULL;
}

char *
sc_text_cut_line (char **rest) {
  char *line = *rest, *end = line + strcspn (line, "\r\n");
  if (*line == '\0')
    return NULL;
  /* A text that was converted to Windows twice ends its lines with CR CR LF. */
  size_t ending = *end != '\0';
  if (*end == '\r' && (end[1] == '\n' || (end[1] == '\r' && end[2] == '\n')))
    ending = end[1] == '\n' ? 2 : 3;
  *rest = end + ending;
  *end = '\0';
  return line;
}

gboolean
sc_file_replace (const char *path, const void *contents, size_t length, GError **error) {
  g_autoptr (ScOutputFile) file = sc_output_file_new (path, 0, error);
  if (file == NULL)
    return FALSE;
  sc_output_file_write (file, contents, length);
  return sc_output_file_commit (file, error);
}
