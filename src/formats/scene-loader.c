/* Finds a scene by name, on disk or among the examples that are compiled in. */
#include "base/text.h"
#include "formats/scene-reader.h"
#include "formats/text-file.h"

#include "examples-resource.h"

#include <stdlib.h>

#define EXAMPLES "/org/scatterscope/Scatterscope/examples/"
#define SUFFIX ".scene.json"

static int
compare_names (const void *a, const void *b) {
  return strcmp (*(char *const *) a, *(char *const *) b);
}

static void
cut_suffix (char *name) {
  if (g_str_has_suffix (name, SUFFIX))
    name[strlen (name) - strlen (SUFFIX)] = '\0';
}

GStrv
sc_scene_list_examples (void) {
  GStrv names = g_resource_enumerate_children (sc_examples_get_resource (), EXAMPLES, 0, NULL);
  for (char **name = names; *name != NULL; name++)
    cut_suffix (*name);
  qsort (names, g_strv_length (names), sizeof *names, compare_names);
  return names;
}

ScScene *
sc_scene_load_example (const char *name) {
  g_autofree char *path = g_strconcat (EXAMPLES, name, SUFFIX, NULL);
  g_autoptr (GBytes) bytes = g_resource_lookup_data (sc_examples_get_resource (), path, 0, NULL);
  return bytes != NULL ? sc_scene_parse (g_bytes_get_data (bytes, NULL), NULL) : NULL;
}

static ScScene *
load_file (const char *path, GError **error) {
  gboolean guessed = FALSE;
  g_autofree char *text = sc_text_file_read (path, SC_SCENE_MOST_BYTES, &guessed, error);
  ScScene *scene = text != NULL ? sc_scene_parse (text, error) : NULL;
  if (scene == NULL)
    return NULL;
  if (guessed)
    g_ptr_array_add (scene->warnings,
                     g_strdup (_ ("The file is not UTF-8, so its text was read as Windows-1252.")));
  if (*scene->title == '\0') {
    g_free (scene->title);
    scene->title = g_filename_display_basename (path);
    cut_suffix (scene->title);
  }
  return scene;
}

static void
fail_missing (const char *name, GError **error) {
  g_auto (GStrv) examples = sc_scene_list_examples ();
  g_autofree char *list = g_strjoinv (", ", examples);
  g_autofree char *file = g_strconcat (name, SUFFIX, NULL);
  g_autofree char *hint = g_file_test (file, G_FILE_TEST_IS_REGULAR)
                              ? sc_text_suggest (file, (const char *const[]){ file, NULL })
                              : sc_text_suggest (name, (const char *const *) examples);
  sc_fail (error, SC_ERROR_INPUT, _ ("there is no such file or example.%s The examples are %s."),
           hint, list);
}

ScScene *
sc_scene_load (const char *path_or_example, GError **error) {
  gboolean exists = g_file_test (path_or_example, G_FILE_TEST_EXISTS);
  gboolean is_file = exists && !g_file_test (path_or_example, G_FILE_TEST_IS_DIR);
  ScScene *scene = is_file ? NULL : sc_scene_load_example (path_or_example);
  if (scene != NULL)
    return scene;
  if (exists || strchr (path_or_example, G_DIR_SEPARATOR) != NULL)
    scene = load_file (path_or_example, error);
  else
    fail_missing (path_or_example, error);
  if (scene == NULL) {
    g_autofree char *name = g_filename_display_name (path_or_example);
    g_prefix_error (error, "%s: ", name);
  }
  return scene;
}
