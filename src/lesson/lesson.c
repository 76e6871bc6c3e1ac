/* Finding a lesson by name, on disk or among those that are compiled in. */
#include "lesson/lesson.h"

#include "base/text.h"
#include "formats/text-file.h"

#include "lessons-resource.h"

#include <stdlib.h>

#define LESSONS "/org/scatterscope/Scatterscope/lessons/"

static int
compare_names (const void *a, const void *b) {
  return strcmp (*(char *const *) a, *(char *const *) b);
}

GStrv
sc_lesson_list (void) {
  GStrv names = g_resource_enumerate_children (sc_lessons_get_resource (), LESSONS, 0, NULL);
  for (char **name = names; *name != NULL; name++)
    (*name)[strlen (*name) - strlen (SC_LESSON_SUFFIX)] = '\0';
  qsort (names, g_strv_length (names), sizeof *names, compare_names);
  return names;
}

/* A file of the same name goes first. */
static GBytes *
look_up (const char *name) {
  g_autofree char *path = g_strconcat (LESSONS, name, SC_LESSON_SUFFIX, NULL);
  return g_file_test (name, G_FILE_TEST_IS_REGULAR)
             ? NULL
             : g_resource_lookup_data (sc_lessons_get_resource (), path, 0, NULL);
}

/* Any .xml will do: a second download is called "name.lesson (1).xml". */
gboolean
sc_lesson_is_meant (const char *path_or_name) {
  g_autoptr (GBytes) built_in = look_up (path_or_name);
  g_autofree char *lower = g_ascii_strdown (path_or_name, -1);
  return built_in != NULL || g_str_has_suffix (lower, ".xml") ||
         g_str_has_suffix (lower, ".lesson");
}

static const char *
translate (const char *text) {
  return g_dgettext (GETTEXT_PACKAGE, text);
}

static ScLesson *
load_file (const char *path, GError **error) {
  if (!sc_lesson_is_meant (path) && !g_file_test (path, G_FILE_TEST_EXISTS)) {
    g_auto (GStrv) names = sc_lesson_list ();
    g_autofree char *list = g_strjoinv (", ", names);
    sc_fail (error, SC_ERROR_INPUT, _ ("there is no such file or lesson. The lessons are %s."),
             list);
    return NULL;
  }
  gboolean guessed = FALSE;
  g_autofree char *text = sc_text_file_read (path, SC_LESSON_MOST_BYTES, &guessed, error);
  g_autofree char *folder = g_path_get_dirname (path);
  return text != NULL ? sc_lesson_parse (text, folder, NULL, error) : NULL;
}

ScLesson *
sc_lesson_load (const char *path_or_name, GError **error) {
  g_autoptr (GBytes) built_in = look_up (path_or_name);
  ScLesson *lesson =
      built_in != NULL ? sc_lesson_parse (g_bytes_get_data (built_in, NULL), ".", translate, error)
                       : load_file (path_or_name, error);
  if (lesson == NULL) {
    g_autofree char *name = g_filename_display_name (path_or_name);
    g_prefix_error (error, "%s: ", name);
  } else {
    lesson->built_in = built_in != NULL;
  }
  return lesson;
}

const ScKnob *
sc_part_find_slider (const ScPart *part, const char *name) {
  for (guint i = 0; name != NULL && i < part->controls->len; i++)
    if (g_strcmp0 (((const ScKnob *) part->controls->pdata[i])->name, name) == 0)
      return part->controls->pdata[i];
  return NULL;
}

int
sc_knob_find_option (const ScKnob *control, const ScSetup *setup) {
  for (guint i = 0; i < control->options->len; i++) {
    const ScOption *option = control->options->pdata[i];
    g_autoptr (ScSetup) chosen = sc_setup_change (setup, option->changes, NULL);
    if (chosen != NULL && sc_setup_equals (chosen, setup))
      return (int) i;
  }
  return -1;
}
