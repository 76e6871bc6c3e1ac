#include "app/application.h"

#include "app/painter.h"
#include "app/preferences.h"
#include "app/window.h"
#include "base/text.h"
#include "formats/result-reader.h"
#include "kernel/kernel.h"
#include "lesson/lesson.h"
#include "solve/lu.h"

#include "app-resource.h"

#include <stdio.h>

static ScWindow *
open_window (GApplication *application, const char *name) {
  ScWindow *window = sc_window_new (GTK_APPLICATION (application));
  sc_window_open (window, name);
  gtk_window_present (GTK_WINDOW (window));
  sc_window_offer_recovery (window);
  return window;
}

static void
on_activate (GApplication *application) {
  open_window (application, SC_WINDOW_FIRST_EXAMPLE);
}

/* A lesson's name, or an example's even if mistyped, arrives as a file that does not exist. */
static gboolean
means_example (const char *path, const char *name) {
  g_auto (GStrv) examples = sc_scene_list_examples ();
  g_autofree char *hint = sc_text_suggest (name, (const char *const *) examples);
  g_auto (GStrv) lessons = sc_lesson_list ();
  return (*hint != '\0' || g_strv_contains ((const char *const *) lessons, name)) &&
         !g_file_test (path, G_FILE_TEST_IS_REGULAR) && !g_file_test (name, G_FILE_TEST_IS_REGULAR);
}

/* The shards of a sweep share a window. */
static void
on_open (GApplication *application, GFile **files, int count) {
  g_autoptr (GStrvBuilder) results = g_strv_builder_new ();
  ScWindow *window = NULL;
  for (int i = 0; i < count; i++) {
    g_autofree char *path = g_file_get_path (files[i]), *name = g_file_get_basename (files[i]);
    g_autofree char *uri = g_file_get_uri (files[i]);
    if (path == NULL)
      window = open_window (application, uri);
    else if (sc_results_is_file (path))
      g_strv_builder_add (results, path);
    else
      window = open_window (application, means_example (path, name) ? name : path);
  }
  g_auto (GStrv) paths = g_strv_builder_end (results);
  if (*paths != NULL)
    sc_window_open_results (window != NULL ? window
                                           : open_window (application, SC_WINDOW_FIRST_EXAMPLE),
                            (const char *const *) paths);
}

static void
new_window (GSimpleAction *action, GVariant *unused, gpointer application) {
  on_activate (application);
}

/* Each window asks about its own changes. */
static void
quit (GSimpleAction *action, GVariant *unused, gpointer application) {
  GList *windows = g_list_copy (gtk_application_get_windows (application));
  g_list_free_full (windows, (GDestroyNotify) gtk_window_close);
}

static void
on_startup (GApplication *application) {
  static const GActionEntry entries[] = { { .name = "new-window", .activate = new_window },
                                          { .name = "quit", .activate = quit } };
  g_action_map_add_action_entries (G_ACTION_MAP (application), entries, G_N_ELEMENTS (entries),
                                   application);
  AdwStyleManager *styles = adw_style_manager_get_default ();
  g_autoptr (GPropertyAction) scheme =
      g_property_action_new ("color-scheme", styles, "color-scheme");
  g_action_map_add_action (G_ACTION_MAP (application), G_ACTION (scheme));
  sc_preferences_bind ("color-scheme", styles, "color-scheme");
  sc_widgets_mend_stock ();
  gtk_window_set_default_icon_name (SC_APPLICATION_ID);
}

char *
sc_application_dup_version (void) {
  return g_strdup_printf (_ ("scatterscope %s (kernel %s, OpenBLAS core %s)\n"), SC_VERSION,
                          sc_kernel_get ()->name, sc_lu_get_blas_core ());
}

static int
on_local_options (GApplication *application, GVariantDict *options) {
  if (!g_variant_dict_contains (options, "version"))
    return -1;
  g_autofree char *version = sc_application_dup_version ();
  fputs (version, stdout);
  return 0;
}

GtkApplication *
sc_application_new (void) {
  /* Referring to the resource links it in, and with it the constructor that registers it. */
  sc_app_get_resource ();
  g_set_application_name ("Scatterscope");
  GApplication *application =
      G_APPLICATION (adw_application_new (SC_APPLICATION_ID, G_APPLICATION_HANDLES_OPEN));
  g_application_set_option_context_parameter_string (application, _ ("[FILE]"));
  g_application_set_option_context_summary (
      application,
      _ ("Opens a scene, an outline file, an example, a lesson or the results of a sweep."));
  g_application_set_option_context_description (
      application, _ ("Examples:\n"
                      "  scatterscope                  start on a solved example\n"
                      "  scatterscope three-ellipses   open an example of the gallery\n"
                      "  scatterscope wing.scene.json  open a saved scene\n"
                      "  scatterscope wing.svg         scatter a wave off a drawing\n\n"
                      "scatterscope-cli solves, sweeps and draws without a window.\n"));
  g_application_add_main_option (application, "version", 0, 0, G_OPTION_ARG_NONE,
                                 _ ("Print the version"), NULL);
  g_signal_connect (application, "handle-local-options", G_CALLBACK (on_local_options), NULL);
  g_signal_connect (application, "startup", G_CALLBACK (on_startup), NULL);
  g_signal_connect (application, "activate", G_CALLBACK (on_activate), NULL);
  g_signal_connect (application, "open", G_CALLBACK (on_open), NULL);
  g_signal_connect (application, "shutdown", G_CALLBACK (sc_painter_finish), NULL);
  return GTK_APPLICATION (application);
}
