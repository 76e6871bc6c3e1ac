#include "support.h"

char *
test_write_file (const char *name, const char *contents, gssize length) {
  g_autoptr (GError) error = NULL;
  char *path = g_build_filename (g_get_user_cache_dir (), name, NULL);
  g_mkdir_with_parents (g_get_user_cache_dir (), 0700);
  if (!g_file_set_contents (path, contents, length, &error))
    g_error ("%s", error->message);
  return path;
}
