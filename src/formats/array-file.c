#include "formats/array-file.h"

#define NPY_PREAMBLE 10 /* the magic string, the version and the header's length */
#define NPY_ALIGNMENT 64
#define TYPICAL_NUMBER_BYTES 23
#define TYPICAL_LABEL_BYTES 8

struct ScArrayFile {
  ScOutputFile *output;
  ScArrayLayout layout;
  char separator; /* '\0' for .npy */
  GString *line;
};

/* Version 1.0 of the format. */
static void
append_npy_header (GString *header, ScArrayLayout layout) {
  g_string_append_len (header, "\x93NUMPY\1\0\0\0", NPY_PREAMBLE);
  g_string_append_printf (header, "{'descr': '%c%s', 'fortran_order': False, 'shape': (%d,",
                          G_BYTE_ORDER == G_LITTLE_ENDIAN ? '<' : '>', layout.real ? "f8" : "c16",
                          layout.rows);
  if (layout.columns > 0)
    g_string_append_printf (header, " %d", layout.columns);
  g_string_append (header, "), }");
  while ((header->len + 1) % NPY_ALIGNMENT != 0)
    g_string_append_c (header, ' ');
  g_string_append_c (header, '\n');
  guint16 length = GUINT16_TO_LE (header->len - NPY_PREAMBLE);
  memcpy (header->str + NPY_PREAMBLE - sizeof length, &length, sizeof length);
}

ScArrayFile *
sc_array_file_new (const char *path, ScArrayLayout layout, GError **error) {
  g_autoptr (ScArrayFile) file = g_new0 (ScArrayFile, 1);
  file->layout = layout;
  file->line = g_string_new (NULL);
  int parts = layout.real ? 1 : 2;
  double bytes_each = parts * TYPICAL_NUMBER_BYTES + layout.label_count * TYPICAL_LABEL_BYTES;
  if (sc_path_has_ending (path, ".npy")) {
    append_npy_header (file->line, layout);
    bytes_each = parts * (double) sizeof (double);
  } else if (sc_path_has_ending (path, ".mtx")) {
    file->separator = ' ';
    g_string_printf (file->line, "%%%%MatrixMarket matrix coordinate complex general\n%d %d %zu\n",
                     layout.rows, layout.columns, layout.count);
  } else {
    file->separator = ',';
    g_string_printf (file->line, "%s\n", layout.heading);
  }
  file->output = sc_output_file_new (path, bytes_each * (double) layout.count, error);
  if (file->output == NULL)
    return NULL;
  sc_output_file_write (file->output, file->line->str, file->line->len);
  return g_steal_pointer (&file);
}

static void
append_number (ScArrayFile *file, double number) {
  char text[G_ASCII_DTOSTR_BUF_SIZE];
  g_string_append (file->line, isnan (number) ? "nan" : g_ascii_dtostr (text, sizeof text, number));
  g_string_append_c (file->line, file->separator);
}

gboolean
sc_array_file_add (ScArrayFile *file, const double *labels, double complex value) {
  if (file->separator == '\0')
    return sc_output_file_write (file->output, &value,
                                 file->layout.real ? sizeof (double) : sizeof value);
  g_string_truncate (file->line, 0);
  for (int i = 0; i < file->layout.label_count; i++)
    append_number (file, labels[i]);
  append_number (file, creal (value));
  if (!file->layout.real)
    append_number (file, cimag (value));
  file->line->str[file->line->len - 1] = '\n';
  return sc_output_file_write (file->output, file->line->str, file->line->len);
}

gboolean
sc_array_file_commit (ScArrayFile *file, GError **error) {
  return sc_output_file_commit (file->output, error);
}

void
sc_array_file_free (ScArrayFile *file) {
  g_clear_pointer (&file->output, sc_output_file_free);
  g_string_free (file->line, TRUE);
  g_free (file);
}
