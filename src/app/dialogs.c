#include "app/dialogs.h"

#include "app/application.h"

#define SUFFIX ".scene.json"
#define LONGEST_TITLE 60

static gboolean
has_known_ending (const char *path) {
  static const char *const endings[] = { ".json", ".png", ".svg", ".pdf", ".gif",
                                         ".csv",  ".npy", ".mtx", NULL };
  const char *ending = strrchr (path, '.');
  return ending != NULL && g_strv_contains (endings, ending);
}

/* The chooser selects the suggested name up to its last dot, so typing takes ".scene" away. */
static char *
dup_completed (const char *path, const char *ending) {
  if (!has_known_ending (path))
    return g_strconcat (path, ending, NULL);
  if (g_str_equal (ending, SUFFIX) && g_str_has_suffix (path, ".json") &&
      !g_str_has_suffix (path, SUFFIX) && !g_file_test (path, G_FILE_TEST_EXISTS))
    return g_strdup_printf ("%.*s" SUFFIX, (int) (strrchr (path, '.') - path), path);
  return g_strdup (path);
}

static void
on_file_response (GtkNativeDialog *dialog, int response, gpointer chosen) {
  g_autoptr (GFile) file = response == GTK_RESPONSE_ACCEPT
                               ? gtk_file_chooser_get_file (GTK_FILE_CHOOSER (dialog))
                               : NULL;
  g_autofree char *path = file != NULL ? g_file_get_path (file) : NULL;
  GtkWindow *parent = gtk_native_dialog_get_transient_for (dialog);
  /* The dialog asked about replacing the name as typed, so the suffix must not replace another. */
  const char *ending = g_object_get_data (G_OBJECT (dialog), "ending");
  if (path != NULL && ending != NULL) {
    g_autofree char *completed = dup_completed (path, ending);
    if (!g_file_test (completed, G_FILE_TEST_EXISTS)) {
      g_free (path);
      path = g_steal_pointer (&completed);
    }
  }
  if (parent != NULL)
    ((ScPathFunc) chosen) (parent, path);
  g_object_unref (dialog);
}

static GtkFileChooser *
new_chooser (GtkWindow *parent, const char *title, GtkFileChooserAction action, ScPathFunc chosen) {
  GtkFileChooserNative *dialog = gtk_file_chooser_native_new (title, parent, action, NULL, NULL);
  gtk_native_dialog_set_modal (GTK_NATIVE_DIALOG (dialog), TRUE);
  g_signal_connect (dialog, "response", G_CALLBACK (on_file_response), chosen);
  return GTK_FILE_CHOOSER (dialog);
}

static void
add_filter (GtkFileChooser *chooser, const char *name, const char *suffixes) {
  g_autoptr (GtkFileFilter) filter = gtk_file_filter_new ();
  g_auto (GStrv) list = g_strsplit (suffixes, " ", -1);
  gtk_file_filter_set_name (filter, name);
  for (char **suffix = list; *suffix != NULL; suffix++)
    gtk_file_filter_add_suffix (filter, *suffix);
  if (*list == NULL)
    gtk_file_filter_add_pattern (filter, "*");
  gtk_file_chooser_add_filter (chooser, filter);
}

void
sc_dialog_choose_file_to_open (GtkWindow *parent, ScPathFunc chosen) {
  GtkFileChooser *chooser = new_chooser (parent, _ ("Open a Scene, Outline or Lesson"),
                                         GTK_FILE_CHOOSER_ACTION_OPEN, chosen);
  add_filter (chooser, _ ("Scenes, outlines and lessons"),
              "json jsonl xml svg svgz dxf dat csv tsv txt xy png jpg jpeg");
  add_filter (chooser, _ ("All files"), "");
  gtk_native_dialog_show (GTK_NATIVE_DIALOG (chooser));
}

static void
on_results_response (GtkWidget *owner, int response, GtkFileChooser *chooser) {
  g_autoptr (GListModel) files = gtk_file_chooser_get_files (chooser);
  GVariantBuilder paths = G_VARIANT_BUILDER_INIT (G_VARIANT_TYPE_BYTESTRING_ARRAY);
  for (guint i = 0; i < g_list_model_get_n_items (files); i++) {
    g_autoptr (GFile) file = g_list_model_get_item (files, i);
    if (g_file_peek_path (file) != NULL)
      g_variant_builder_add (&paths, "^ay", g_file_peek_path (file));
  }
  g_autoptr (GVariant) list = g_variant_ref_sink (g_variant_builder_end (&paths));
  if (response == GTK_RESPONSE_ACCEPT)
    gtk_widget_activate_action_variant (owner, g_object_get_data (G_OBJECT (chooser), "action"),
                                        list);
  g_object_unref (chooser);
}

void
sc_dialog_choose_results (GtkWidget *owner, const char *action) {
  GtkFileChooser *chooser = GTK_FILE_CHOOSER (gtk_file_chooser_native_new (
      _ ("Open Results of Sweeps"), GTK_WINDOW (gtk_widget_get_root (owner)),
      GTK_FILE_CHOOSER_ACTION_OPEN, NULL, NULL));
  gtk_file_chooser_set_select_multiple (chooser, TRUE);
  add_filter (chooser, _ ("Results of sweeps"), "csv tsv txt json jsonl ndjson out");
  add_filter (chooser, _ ("All files"), "");
  g_object_set_data_full (G_OBJECT (chooser), "action", g_strdup (action), g_free);
  sc_follow (chooser, "response", on_results_response, owner);
  gtk_native_dialog_set_modal (GTK_NATIVE_DIALOG (chooser), TRUE);
  gtk_native_dialog_show (GTK_NATIVE_DIALOG (chooser));
}

static char *
dup_short_title (const char *title) {
  return *title != '\0'
             ? g_utf8_substring (title, 0, MIN (g_utf8_strlen (title, -1), LONGEST_TITLE))
             : g_strdup (_ ("Untitled"));
}

static void
choose_file_to_write (GtkWindow *parent, const char *heading, const char *path, const char *title,
                      const char *ending, ScPathFunc chosen) {
  GtkFileChooser *chooser = new_chooser (parent, heading, GTK_FILE_CHOOSER_ACTION_SAVE, chosen);
  g_autofree char *stem = dup_short_title (title);
  g_autofree char *name = g_strconcat (g_strdelimit (stem, "/\\|:\n", '-'), ending, NULL);
  g_autoptr (GFile) file = path != NULL ? g_file_new_for_path (path) : NULL;
  g_object_set_data_full (G_OBJECT (chooser), "ending", g_strdup (ending), g_free);
  if (file != NULL)
    gtk_file_chooser_set_file (chooser, file, NULL);
  else
    gtk_file_chooser_set_current_name (chooser, name);
  gtk_native_dialog_show (GTK_NATIVE_DIALOG (chooser));
}

void
sc_dialog_choose_file_to_save (GtkWindow *parent, const char *path, const char *title,
                               ScPathFunc chosen) {
  choose_file_to_write (parent, _ ("Save the Scene"), path, title, SUFFIX, chosen);
}

void
sc_dialog_choose_file_to_export (GtkWindow *parent, const char *title, const char *ending,
                                 ScPathFunc chosen) {
  choose_file_to_write (parent, _ ("Export"), NULL, title, ending, chosen);
}

static void
on_answer (AdwMessageDialog *dialog, const char *response, gpointer answered) {
  ScAnswer answer = g_str_equal (response, "keep")      ? SC_ANSWER_KEEP
                    : g_str_equal (response, "discard") ? SC_ANSWER_DISCARD
                                                        : SC_ANSWER_CANCEL;
  GtkWindow *parent = g_object_get_data (G_OBJECT (dialog), "parent");
  /* The answer may destroy the parent, and with it this dialog in the middle of its signal. */
  gtk_window_set_transient_for (GTK_WINDOW (dialog), NULL);
  ((ScAnswerFunc) answered) (parent, answer);
}

static void
ask (GtkWindow *parent, const char *heading, const char *body, const char *cancel, const char *keep,
     ScAnswerFunc answered) {
  AdwMessageDialog *dialog = ADW_MESSAGE_DIALOG (adw_message_dialog_new (parent, heading, body));
  adw_message_dialog_add_responses (dialog, "close", cancel, "discard", _ ("_Discard"), "keep",
                                    keep, NULL);
  adw_message_dialog_set_response_appearance (dialog, "discard", ADW_RESPONSE_DESTRUCTIVE);
  adw_message_dialog_set_response_appearance (dialog, "keep", ADW_RESPONSE_SUGGESTED);
  adw_message_dialog_set_default_response (dialog, "keep");
  g_object_set_data (G_OBJECT (dialog), "parent", parent);
  g_signal_connect (dialog, "response", G_CALLBACK (on_answer), answered);
  gtk_window_present (GTK_WINDOW (dialog));
}

void
sc_dialog_ask_to_save (GtkWindow *parent, const char *title, ScAnswerFunc answered) {
  g_autofree char *name = dup_short_title (title);
  g_autofree char *body = g_strdup_printf (_ ("“%s” has changes that are not saved."), name);
  ask (parent, _ ("Save the Changes?"), body, _ ("_Cancel"), _ ("_Save"), answered);
}

void
sc_dialog_ask_to_restore (GtkWindow *parent, const char *title, ScAnswerFunc answered) {
  g_autofree char *name = dup_short_title (title);
  g_autofree char *body =
      g_strdup_printf (_ ("Scatterscope ended while “%s” had changes that were not saved."), name);
  ask (parent, _ ("Restore Unsaved Work?"), body, _ ("_Later"), _ ("_Restore"), answered);
}

void
sc_dialog_show_shortcuts (GtkWindow *parent) {
  g_autoptr (GtkBuilder) builder = gtk_builder_new_from_resource (SC_RESOURCE ("shortcuts.ui"));
  GtkWindow *dialog = GTK_WINDOW (gtk_builder_get_object (builder, "shortcuts"));
  gtk_window_set_transient_for (dialog, parent);
  gtk_window_present (dialog);
}

void
sc_dialog_show_about (GtkWindow *parent) {
  static const char *const authors[] = { "Daan Huybrechs", "Peter Opsomer", NULL };
  AdwAboutWindow *about = g_object_new (
      ADW_TYPE_ABOUT_WINDOW, "transient-for", parent, "application-name", "Scatterscope",
      "application-icon", SC_APPLICATION_ID, "version", SC_VERSION, "license-type",
      GTK_LICENSE_GPL_3_0, "developer-name", _ ("After the method of D. Huybrechs and P. Opsomer"),
      "comments",
      _ ("Wave scattering by boundary elements, with asymptotic compression that you can "
         "see.\n\nThe method is that of D. Huybrechs and P. Opsomer, “High-frequency asymptotic "
         "compression of dense BEM matrices for general geometries without ray tracing”."),
      NULL);
  /* Translators: who made this translation. Say so if it was a machine. */
  adw_about_window_set_translator_credits (about, _ ("translator-credits"));
  adw_about_window_add_acknowledgement_section (about, _ ("The method and its experiments"),
                                                (const char **) authors);
  g_autofree char *version = sc_application_dup_version ();
  adw_about_window_set_debug_info (about, version);
  gtk_window_present (GTK_WINDOW (about));
}
