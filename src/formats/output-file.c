#include "formats/output-file.h"

#include "base/text.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <sys/statvfs.h>
#include <unistd.h>

struct ScOutputFile {
  char *name;   /* for messages */
  char *target; /* behind any links */
  char *draft;  /* beside the target; NULL for a pipe or a device, which is written directly */
  FILE *stream;
  int failure; /* the first errno */
};

static char *newest_draft; /* a copy of its path, which a signal handler may take */

static void
remember_draft (const char *path) {
  g_free (g_atomic_pointer_exchange (&newest_draft, g_strdup (path)));
}

void
sc_output_file_abandon (void) {
  const char *draft = g_atomic_pointer_exchange (&newest_draft, NULL);
  if (draft != NULL)
    unlink (draft);
}

static gboolean
check (ScOutputFile *file, gboolean succeeded) {
  if (!succeeded && file->failure == 0)
    file->failure = errno != 0 ? errno : EIO;
  return file->failure == 0;
}

static gboolean
report (const ScOutputFile *file, GError **error) {
  return file->failure == 0 || sc_fail (error, SC_ERROR_FAILED, _ ("%s cannot be written: %s"),
                                        file->name, g_strerror (file->failure));
}

static void
open_stream (ScOutputFile *file) {
  struct stat old;
  gboolean exists = stat (file->target, &old) == 0;
  if (exists && !S_ISREG (old.st_mode)) {
    file->stream = fopen (file->target, "wbe");
    check (file, file->stream != NULL);
    return;
  }
  /* Renaming over a file would ignore that it is read-only. */
  if (exists && !check (file, access (file->target, W_OK) == 0))
    return;
  g_autofree char *folder = g_path_get_dirname (file->target);
  g_autofree char *draft = g_build_filename (folder, ".scatterscope-XXXXXX", NULL);
  int descriptor =
      g_mkstemp_full (draft, O_WRONLY | O_CLOEXEC, exists ? (int) (old.st_mode & 0777) : 0666);
  if (!check (file, descriptor >= 0))
    return;
  remember_draft (draft);
  file->draft = g_steal_pointer (&draft);
  file->stream = fdopen (descriptor, "wb");
  if (!check (file, file->stream != NULL))
    close (descriptor);
}

static gboolean
check_room (const ScOutputFile *file, double bytes, GError **error) {
  struct statvfs disk;
  if (file->draft == NULL || statvfs (file->draft, &disk) != 0 || disk.f_blocks == 0)
    return TRUE;
  double room = (double) disk.f_bavail * (double) disk.f_frsize;
  g_autofree char *needed = sc_text_from_bytes (bytes), *left = sc_text_from_bytes (room);
  return bytes <= room ||
         sc_fail (error, SC_ERROR_LIMIT, _ ("%s would take about %s, and its disk has %s free."),
                  file->name, needed, left);
}

/* A link may lead to a file that is yet to be made, which realpath does not follow. */
static char *
dup_target (const char *path) {
  char *resolved = realpath (path, NULL);
  g_autofree char *link = resolved == NULL && !g_file_test (path, G_FILE_TEST_EXISTS)
                              ? g_file_read_link (path, NULL)
                              : NULL;
  g_autofree char *folder = g_path_get_dirname (path);
  char *target = link != NULL && !g_path_is_absolute (link)
                     ? g_build_filename (folder, link, NULL)
                     : g_strdup (link != NULL       ? link
                                 : resolved != NULL ? resolved
                                                    : path);
  free (resolved);
  return target;
}

gboolean
sc_output_file_check_path (const char *path, GError **error) {
  /* Opening a pipe would wait for its reader, and closing it would end that reader's input. */
  struct stat old;
  if (stat (path, &old) == 0 && !S_ISREG (old.st_mode) && !S_ISDIR (old.st_mode))
    return TRUE;
  g_autoptr (ScOutputFile) trial = sc_output_file_new (path, 0, error);
  return trial != NULL;
}

ScOutputFile *
sc_output_file_new (const char *path, double expected_bytes, GError **error) {
  g_autoptr (ScOutputFile) file = g_new0 (ScOutputFile, 1);
  file->name = g_filename_display_name (path);
  file->target = dup_target (path);
  open_stream (file);
  gboolean ready = report (file, error) && check_room (file, expected_bytes, error);
  return ready ? g_steal_pointer (&file) : NULL;
}

gboolean
sc_output_file_write (ScOutputFile *file, const void *bytes, size_t length) {
  return file->failure == 0 && check (file, fwrite (bytes, 1, length, file->stream) == length);
}

gboolean
sc_output_file_commit (ScOutputFile *file, GError **error) {
  if (check (file, fflush (file->stream) == 0) && file->draft != NULL)
    check (file, fsync (fileno (file->stream)) == 0 || errno == EINVAL);
  if (check (file, fclose (g_steal_pointer (&file->stream)) == 0) && file->draft != NULL &&
      check (file, rename (file->draft, file->target) == 0))
    g_clear_pointer (&file->draft, g_free);
  return report (file, error);
}

void
sc_output_file_free (ScOutputFile *file) {
  if (file->stream != NULL)
    fclose (file->stream);
  if (file->draft != NULL)
    unlink (file->draft);
  remember_draft (NULL);
  g_free (file->name);
  g_free (file->target);
  g_free (file->draft);
  g_free (file);
}

gboolean
sc_path_has_ending (const char *path, const char *ending) {
  const char *dot = strrchr (path, '.');
  return dot != NULL && g_ascii_strcasecmp (dot, ending) == 0;
}
