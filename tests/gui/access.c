/* The window for everyone: names for screen readers, the keyboard alone, and other languages. */
#include "gui/driver/driver.h"

#include "app/dialogs.h"
#include "lesson/formula.h"

#include <locale.h>

#define MOST_TABS 500

static void
load_small_scene (void) {
  gui_load ("kite", "k=4");
}

static void
activate (const char *action, GVariant *parameter) {
  g_action_group_activate_action (G_ACTION_GROUP (window), action, parameter);
}

static gboolean
is_control (GtkWidget *widget) {
  return GTK_IS_BUTTON (widget) || GTK_IS_CHECK_BUTTON (widget) || GTK_IS_MENU_BUTTON (widget) ||
         ADW_IS_SPLIT_BUTTON (widget) || GTK_IS_DROP_DOWN (widget) || GTK_IS_EDITABLE (widget) ||
         GTK_IS_SCALE (widget) || GTK_IS_SWITCH (widget) || GTK_IS_EXPANDER (widget) ||
         GTK_IS_LIST_BOX_ROW (widget) || GTK_IS_PANED (widget) || SC_IS_PLOT (widget);
}

/* Menus and a window's own buttons are GTK's to name, as are the parts of a control. */
static void
collect_controls (GtkWidget *widget, GPtrArray *controls) {
  if (GTK_IS_POPOVER_MENU (widget) || GTK_IS_WINDOW_CONTROLS (widget))
    return;
  gboolean control = is_control (widget);
  if (control)
    g_ptr_array_add (controls, widget);
  if (GTK_IS_MENU_BUTTON (widget) && gtk_menu_button_get_popover (GTK_MENU_BUTTON (widget)) != NULL)
    collect_controls (GTK_WIDGET (gtk_menu_button_get_popover (GTK_MENU_BUTTON (widget))),
                      controls);
  if (control && !GTK_IS_EXPANDER (widget) && !GTK_IS_LIST_BOX_ROW (widget) &&
      !GTK_IS_PANED (widget))
    return;
  for (GtkWidget *child = gtk_widget_get_first_child (widget); child != NULL;
       child = gtk_widget_get_next_sibling (child))
    collect_controls (child, controls);
}

static void
complain (GtkWidget *widget, const char *fault) {
  g_autoptr (GString) path = g_string_new (gtk_widget_get_name (widget));
  for (GtkWidget *above = gtk_widget_get_parent (widget); above != NULL;
       above = gtk_widget_get_parent (above))
    if (g_str_has_prefix (G_OBJECT_TYPE_NAME (above), "Sc"))
      g_string_append_printf (path, " in %s", gtk_widget_get_name (above));
  const char *id = gtk_buildable_get_buildable_id (GTK_BUILDABLE (widget));
  g_test_fail_printf ("%s (id %s) %s", path->str, id != NULL ? id : "none", fault);
  g_test_message ("%s (id %s) %s", path->str, id != NULL ? id : "none", fault);
}

static gboolean
has_name (gpointer widget) {
  if (gtk_test_accessible_has_relation (widget, GTK_ACCESSIBLE_RELATION_LABELLED_BY))
    return TRUE;
  if (!gtk_test_accessible_has_property (widget, GTK_ACCESSIBLE_PROPERTY_LABEL))
    return FALSE;
  g_autofree char *other =
      gtk_test_accessible_check_property (widget, GTK_ACCESSIBLE_PROPERTY_LABEL, "");
  return other != NULL;
}

/* Every control on show has a name, and the Tab key gets to it. A divider has F8 instead. */
static void
check_controls (gpointer root) {
  g_autoptr (GPtrArray) controls = g_ptr_array_new (), reached = g_ptr_array_new ();
  gui_wait_for_frame ();
  collect_controls (root, controls);
  check_between (controls->len, 2, INFINITY, "controls");
  gtk_window_set_focus (root, NULL);
  for (int i = 0; i < MOST_TABS && gtk_widget_child_focus (root, GTK_DIR_TAB_FORWARD); i++)
    for (GtkWidget *part = gtk_window_get_focus (root); part != NULL;
         part = gtk_widget_get_parent (part))
      g_ptr_array_add (reached, part);

  for (guint i = 0; i < controls->len; i++) {
    GtkWidget *control = controls->pdata[i], *parent = gtk_widget_get_parent (control);
    gboolean in_popover = gtk_widget_get_ancestor (control, GTK_TYPE_POPOVER) != NULL;
    if ((in_popover || gtk_widget_get_mapped (control)) && !has_name (control))
      complain (control, "has no accessible name");
    /* Arrows move within a list or a group of choices. */
    gboolean in_group = GTK_IS_LIST_BOX_ROW (control) || GTK_IS_STACK_SWITCHER (parent) ||
                        GTK_IS_CHECK_BUTTON (control);
    if (gtk_widget_get_mapped (control) && gtk_widget_is_sensitive (control) && !in_group &&
        !g_ptr_array_find (reached, control, NULL))
      complain (control, "cannot be reached with the Tab key");
  }
}

static void
expand (gpointer expander, gpointer unused) {
  gtk_expander_set_expanded (expander, TRUE);
}

static void
test_explore_page (void) {
  load_small_scene ();
  sc_widget_for_each (window, GTK_TYPE_EXPANDER, expand, NULL);
  sc_window_tell (window, "A message", TRUE);
  for (ScItemKind kind = SC_ITEM_NONE; kind <= SC_ITEM_PROBE; kind++) {
    sc_document_select (window->document, (ScItem){ kind, 0, -1 });
    check_controls (window);
  }
}

static void
sweep_briefly (void) {
  activate ("page", g_variant_new_string ("sweep"));
  gtk_editable_set_text (gui_find_named ("from"), "2");
  gtk_editable_set_text (gui_find_named ("to"), "4");
  g_signal_emit_by_name (gui_find_named ("start"), "clicked");
  gui_find_named ("nonzeros");
  gui_wait_for_rest ();
}

static void
for_each_page (void (*visit) (gpointer root)) {
  g_autoptr (GtkSelectionModel) pages = gtk_stack_get_pages (window->pages);
  for (guint i = 0; i < g_list_model_get_n_items (G_LIST_MODEL (pages)); i++) {
    gtk_selection_model_select_item (pages, i, TRUE);
    gui_wait_for_rest ();
    visit (window);
  }
}

static void
test_every_page (void) {
  load_small_scene ();
  sweep_briefly ();
  for_each_page (check_controls);
  activate ("present", NULL);
  check_controls (window);
}

static void
ignore_answer (GtkWindow *parent, ScAnswer answer) {
}

static void
finish_dialog (void (*visit) (gpointer root)) {
  GtkWindow *dialog = gui_find_dialog ();
  visit (dialog);
  gtk_window_destroy (dialog);
}

static void
for_each_dialog (void (*visit) (gpointer root)) {
  activate ("export-figure", g_variant_new_boolean (FALSE));
  finish_dialog (visit);
  g_autofree char *path = test_write_file ("triangle.csv", "0,0\n1,0\n0,1\n", -1);
  sc_window_open_chosen (window, path);
  finish_dialog (visit);
  sc_dialog_ask_to_save (GTK_WINDOW (window), "Kite", ignore_answer);
  finish_dialog (visit);
}

static void
test_dialogs (void) {
  load_small_scene ();
  for_each_dialog (check_controls);
}

static void
stretch (gpointer label, gpointer unused) {
  const char *text = gtk_label_get_text (label);
  if (g_object_get_data (label, "stretched") != NULL)
    return;
  g_autofree char *more = g_utf8_substring (text, 0, (2 * g_utf8_strlen (text, -1) + 4) / 5);
  g_autofree char *longer = g_strconcat (text, more, NULL);
  gtk_label_set_text (label, longer);
  g_object_set_data (label, "stretched", label);
}

static void
check_fit (gpointer root) {
  int width, height;
  sc_widget_for_each (root, GTK_TYPE_LABEL, stretch, NULL);
  gtk_widget_measure (root, GTK_ORIENTATION_HORIZONTAL, -1, &width, NULL, NULL, NULL);
  gtk_widget_measure (root, GTK_ORIENTATION_VERTICAL, MAX (width, 1024), &height, NULL, NULL, NULL);
  const char *page = gtk_stack_get_visible_child_name (window->pages);
  check_below (width, 1024, "%s on the page %s", G_OBJECT_TYPE_NAME (root), page);
  check_below (height, 700, "%s on the page %s", G_OBJECT_TYPE_NAME (root), page);
}

/* Texts that are 40% longer still fit a small screen. */
static void
test_long_texts (void) {
  load_small_scene ();
  sc_widget_for_each (window, GTK_TYPE_EXPANDER, expand, NULL);
  for_each_dialog (check_fit);
  activate ("shortcuts", NULL);
  finish_dialog (check_fit);
  sweep_briefly ();
  for_each_page (check_fit);
}

static void
test_decimal_comma (void) {
  g_autofree char *folder = g_build_filename (test_get_folder (), "de_DE", NULL);
  g_autoptr (GSubprocess) process = g_subprocess_new (
      G_SUBPROCESS_FLAGS_NONE, NULL, "localedef", "-i", "de_DE", "-f", "ISO-8859-1", folder, NULL);
  if (process == NULL || !g_subprocess_wait_check (process, NULL, NULL) ||
      setlocale (LC_NUMERIC, "de_DE") == NULL) {
    g_test_skip ("localedef cannot make de_DE: install the package locales");
    return;
  }
  g_autofree char *path = test_write_file (
      "comma.scene.json",
      "{\"format\": 1, \"k\": 1.5, \"obstacles\": [" UNIT_CIRCLE "], \"waves\": [" PLANE_WAVE "]}",
      -1);
  gui_load (path, "");
  GtkEditable *entry = gui_find (gui_find_named ("k"), GTK_TYPE_ENTRY, NULL);
  gui_enter (entry, "2,5");
  check_equal (gui_get_scene ()->settings.k, 2.5, "typed with a comma");
  gui_enter (entry, "3.125");
  check_equal (gui_get_scene ()->settings.k, 3.125, "typed with a point");
  g_assert_cmpstr (gtk_editable_get_text (entry), ==, "3,125");
  gui_enter (gui_find_named ("xi"), "0,5%");
  check_equal (gui_get_scene ()->settings.xi, 0.005, "a percentage");
  gui_wait_for_rest ();
  g_autoptr (GVariant) report = g_action_group_get_action_state (G_ACTION_GROUP (window), "report");
  check_contains (g_variant_get_string (report, NULL), "3.125");
  gui_keys ("ctrl+s");
  gui_wait_for_rest ();
  g_autofree char *saved = NULL;
  g_assert_true (g_file_get_contents (path, &saved, NULL, NULL));
  check_contains (saved, "\"k\": 3.125");
  g_autoptr (ScFormula) formula = sc_formula_parse ("0.5.", NULL);
  g_assert_cmpstr (((const ScFormula *) formula->parts->pdata[1])->text, ==, ",");
  g_assert_cmpstr (((const ScFormula *) formula->parts->pdata[3])->text, ==, ".");
  setlocale (LC_NUMERIC, "C");
}

int
main (int argc, char **argv) {
  g_setenv ("GTK_A11Y", "test", TRUE);
  test_init (&argc, &argv);
  g_setenv ("LOCPATH", test_get_folder (), TRUE);
  gui_start ();
  gui_add ("/access/explore-page", test_explore_page);
  gui_add ("/access/every-page", test_every_page);
  gui_add ("/access/dialogs", test_dialogs);
  gui_add ("/access/long-texts", test_long_texts);
  gui_add ("/access/decimal-comma", test_decimal_comma);
  return gui_run ();
}
