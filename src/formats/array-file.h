/* An array of numbers, streamed to a file whose ending gives the format. NumPy's .npy holds the
 * bare values. CSV and Matrix Market's .mtx have a line for each value, after the labels that place
 * it. */
#pragma once

#include "base/numeric.h"
#include "formats/output-file.h"

typedef struct {
  const char *heading; /* CSV's column names: the labels, then the value or its two parts */
  int label_count;
  gboolean real;
  int rows, columns; /* no columns for a vector */
  size_t count;      /* of values that will be added */
} ScArrayLayout;

typedef struct ScArrayFile ScArrayFile;

ScArrayFile *sc_array_file_new (const char *path, ScArrayLayout layout, GError **error);

/* Values come row after row. FALSE once a write has failed; committing then tells why. */
gboolean sc_array_file_add (ScArrayFile *file, const double *labels, double complex value);

gboolean sc_array_file_commit (ScArrayFile *file, GError **error);
void sc_array_file_free (ScArrayFile *file);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScArrayFile, sc_array_file_free)
