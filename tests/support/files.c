#include "support.h"

#include <ftw.h>
#include <stdio.h>
#include <stdlib.h>

static char *folder;

static int
remove_entry (const char *path, const struct stat *status, int type, struct FTW *place) {
  return remove (path);
}

static void
remove_folder (void) {
  nftw (folder, remove_entry, 8, FTW_DEPTH | FTW_PHYS);
}

const char *
test_get_folder (void) {
  if (folder == NULL) {
    g_autoptr (GError) error = NULL;
    folder = g_dir_make_tmp ("scatterscope-test-XXXXXX", &error);
    if (folder == NULL)
      g_error ("%s", error->message);
    atexit (remove_folder);
  }
  return folder;
}

char *
test_write_file (const char *name, const char *contents, gssize length) {
  g_autoptr (GError) error = NULL;
  char *path = g_build_filename (test_get_folder (), name, NULL);
  if (!g_file_set_contents (path, contents, length, &error))
    g_error ("%s", error->message);
  return path;
}
