/* A file that is written bit by bit, and takes its place only once it is whole. */
#pragma once

#include "base/error.h"

typedef struct ScOutputFile ScOutputFile;

/* Fails with SC_ERROR_LIMIT if the disk has no room for about that many bytes. */
ScOutputFile *sc_output_file_new (const char *path, double expected_bytes, GError **error);

/* FALSE once any write has failed; committing then tells why. */
gboolean sc_output_file_write (ScOutputFile *file, const void *bytes, size_t length);

gboolean sc_output_file_commit (ScOutputFile *file, GError **error);

/* Without a commit, whatever was at the path stays. */
void sc_output_file_free (ScOutputFile *file);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScOutputFile, sc_output_file_free)

/* Fails as sc_output_file_new would, and changes nothing: to call before a long computation. */
gboolean sc_output_file_check_path (const char *path, GError **error);

/* Removes the unfinished part of the file last begun. A signal handler may call it. */
void sc_output_file_abandon (void);

/* Whether a path has this ending, such as ".csv", in either case. */
gboolean sc_path_has_ending (const char *path, const char *ending);
