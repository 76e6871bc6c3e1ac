#include "base/folder.h"

#include "config.h"

#include <glib.h>

/* Programs lie at most this far below the top of a build folder. */
#define BUILD_DEPTH 3

static char *
dup_build_folder (const char *program) {
  g_autofree char *folder = g_strdup (program);
  for (int depth = 0; depth <= BUILD_DEPTH; depth++) {
    g_autofree char *child = folder;
    folder = g_path_get_dirname (child);
    g_autofree char *mark = g_build_filename (folder, "meson-info", NULL);
    if (g_file_test (mark, G_FILE_TEST_IS_DIR))
      return g_steal_pointer (&folder);
  }
  return NULL;
}

char *
sc_folder_find (const char *built, const char *installed) {
  g_autofree char *program = g_file_read_link ("/proc/self/exe", NULL);
  if (program == NULL)
    return g_canonicalize_filename (installed, SC_PREFIX);

  /* The prefix is read from the program's path, so that an installation can be moved. */
  g_autofree char *prefix = g_path_get_dirname (program);
  if (g_str_has_suffix (prefix, "/" SC_BIN_DIR)) {
    prefix[strlen (prefix) - strlen (SC_BIN_DIR)] = '\0';
    return g_canonicalize_filename (installed, prefix);
  }
  g_autofree char *build = dup_build_folder (program);
  return build != NULL ? g_build_filename (build, built, NULL)
                       : g_canonicalize_filename (installed, SC_PREFIX);
}
