/* Controls are found by their type, so new ones take part by themselves. */
#include "gui/driver/moves.h"

#include "app/edits.h"
#include "gui/driver/driver.h"
#include "study/sweep.h"

#define PICK(random, array) (array)[g_rand_int_range (random, 0, G_N_ELEMENTS (array))]

static gboolean pressed;

static void
collect (GtkWidget *widget, GType type, GPtrArray *found) {
  if (!gtk_widget_get_mapped (widget) || !gtk_widget_is_sensitive (widget))
    return;
  if (G_TYPE_CHECK_INSTANCE_TYPE (widget, type))
    g_ptr_array_add (found, widget);
  for (GtkWidget *child = gtk_widget_get_first_child (widget); child != NULL;
       child = gtk_widget_get_next_sibling (child))
    collect (child, type, found);
}

/* One that is on show and can be used, or NULL. */
static gpointer
pick_widget (GRand *random, GType type) {
  g_autoptr (GPtrArray) found = g_ptr_array_new ();
  collect (GTK_WIDGET (window), type, found);
  if (found->len == 0)
    return NULL;
  int index = g_rand_int_range (random, 0, (int) found->len);
  const char *tooltip = gtk_widget_get_tooltip_text (found->pdata[index]);
  g_test_message ("  %s %d: %s %.40s", g_type_name (type), index,
                  gtk_widget_get_name (found->pdata[index]), tooltip != NULL ? tooltip : "");
  return found->pdata[index];
}

static void
set_something (GRand *random) {
  static const char *const numbers[] = { "k=1e-6",        "k=0.3",          "k=5",
                                         "k=11",          "k=19",           "k=1e9",
                                         "k=-1",          "xi=0",           "xi=1",
                                         "xi=3%",         "xi=auto",        "T=0.001",
                                         "T=0.25",        "T=0.03",         "k1=2",
                                         "k1=auto",       "ppw=3",          "ppw=10",
                                         "T=wide",        "direction=77",   "compare=true",
                                         "compare=false", "condition=true", "condition=false",
                                         "far-field=12",  "max-memory=1M",  "max-memory=1G" };
  g_autoptr (GPtrArray) all = g_ptr_array_new_with_free_func (g_free);
  for (size_t i = 0; i < G_N_ELEMENTS (numbers); i++)
    g_ptr_array_add (all, g_strdup (numbers[i]));
  for (const ScSetting *setting = sc_setting_list (); setting->name != NULL; setting++)
    for (const ScChoice *choice = setting->choices; choice != NULL && choice->name != NULL;
         choice++)
      g_ptr_array_add (all, g_strconcat (setting->name, "=", choice->name, NULL));
  const char *option = all->pdata[g_rand_int_range (random, 0, (int) all->len)];
  g_test_message ("  %s", option);
  gui_set (option);
}

static void
move_slider (GRand *random) {
  GtkRange *slider = pick_widget (random, GTK_TYPE_SCALE);
  if (slider == NULL)
    return;
  GtkAdjustment *range = gtk_range_get_adjustment (slider);
  double span = gtk_adjustment_get_upper (range) - gtk_adjustment_get_lower (range);
  double value = gtk_range_get_value (slider) + span * g_rand_double_range (random, -0.2, 0.2);
  gboolean handled;
  g_signal_emit_by_name (slider, "change-value", GTK_SCROLL_JUMP, value, &handled);
}

static void
choose_item (GRand *random) {
  GtkDropDown *menu = pick_widget (random, GTK_TYPE_DROP_DOWN);
  int count = menu != NULL ? (int) g_list_model_get_n_items (gtk_drop_down_get_model (menu)) : 0;
  if (count > 0)
    gtk_drop_down_set_selected (menu, g_rand_int_range (random, 0, count));
}

static void
flip_something (GRand *random) {
  GType types[] = { GTK_TYPE_CHECK_BUTTON, GTK_TYPE_SWITCH, GTK_TYPE_EXPANDER,
                    GTK_TYPE_LIST_BOX_ROW };
  GtkWidget *widget = pick_widget (random, PICK (random, types));
  if (widget != NULL)
    gtk_widget_activate (widget);
}

/* Not those that close the window, browse files, open a menu or start a long sweep. */
static void
press_button (GRand *random) {
  static const char *const names[] = { "start", "open-results", NULL };
  static const char *const actions[] = { "win.undo", "win.redo", "win.stop", "win.resume", NULL };
  GtkWidget *button = pick_widget (random, GTK_TYPE_BUTTON);
  if (button == NULL)
    return;
  const char *action = gtk_actionable_get_action_name (GTK_ACTIONABLE (button));
  GtkWidget *parent = gtk_widget_get_parent (button);
  if (!GTK_IS_MENU_BUTTON (parent) && !GTK_IS_DROP_DOWN (parent) &&
      !g_strv_contains (names, gtk_widget_get_name (button)) &&
      (action == NULL || g_str_has_prefix (action, "editor.") || g_strv_contains (actions, action)))
    g_signal_emit_by_name (button, "clicked");
}

static void
type_in_entry (GRand *random) {
  static const char *const texts[] = { "0", "0.3", "-0.7", "2", "7", "1e-3", "1e30", "", "<b>&" };
  GtkEditable *entry = pick_widget (random, GTK_TYPE_ENTRY);
  if (entry == NULL)
    return;
  gtk_editable_set_text (entry, PICK (random, texts));
  g_signal_emit_by_name (entry, "activate");
}

static void
activate (GRand *random) {
  static const char *const actions[] = {
    "win.undo",     "win.undo",      "win.undo",    "win.redo",         "win.stop",
    "win.stop",     "win.resume",    "win.sidebar", "win.present",      "editor.fit",
    "editor.merge", "editor.delete", "editor.snap", "editor.duplicate", "editor.toggle-corner",
  };
  const char *action = PICK (random, actions);
  g_test_message ("  %s", action);
  gtk_widget_activate_action (GTK_WIDGET (window), action, NULL);
}

static void
edit (GRand *random) {
  ScDocument *document = window->document;
  ScItemKind kind = g_rand_int_range (random, SC_ITEM_OBSTACLE, SC_ITEM_PROBE + 1);
  int count = (int) sc_item_count (gui_get_scene (), kind);
  ScPoint place = { g_rand_double_range (random, -1, 1), 0 };
  place.y = g_rand_double_range (random, -1, 1);
  if (count > 0)
    sc_document_select (document, (ScItem){ kind, g_rand_int_range (random, 0, count), -1 });
  if (count > 0 && g_rand_int_range (random, 0, 4) > 0) {
    sc_edit_shift (document, sc_point_scale (place, 0.2));
  } else if (kind == SC_ITEM_OBSTACLE) {
    ScPoint centre = sc_edit_find_free_place (gui_get_scene ());
    sc_edit_add_obstacle (document, sc_curve_new_circle (centre, 0.2, NULL), NULL);
  } else if (kind == SC_ITEM_WAVE) {
    sc_edit_add_wave (document, g_rand_int_range (random, SC_WAVE_PLANE, SC_WAVE_BEAM + 1));
  } else {
    sc_edit_add_probe (document, place);
  }
}

/* A drag outlasts other moves. */
static void
use_pointer (GRand *random) {
  GtkWidget *field = gui_try_find (NULL, GTK_TYPE_WIDGET, "field");
  GtkWidget *target =
      field != NULL && g_rand_boolean (random)
          ? gui_try_find (field, SC_TYPE_PLOT, NULL)
          : pick_widget (random,
                         g_rand_int_range (random, 0, 3) > 0 ? SC_TYPE_PLOT : GTK_TYPE_SCALE);
  ScPoint pixel = { g_rand_double_range (random, 0.2, 0.8), 0 };
  pixel.y = g_rand_double_range (random, 0.2, 0.8);
  if (target == NULL)
    return;
  /* Only what the pointer would really meet, or it might press any button. */
  pixel = (ScPoint){ pixel.x * gtk_widget_get_width (target),
                     pixel.y * gtk_widget_get_height (target) };
  ScPoint place;
  gtk_widget_translate_coordinates (target, GTK_WIDGET (window), pixel.x, pixel.y, &place.x,
                                    &place.y);
  GtkWidget *hit = gtk_widget_pick (GTK_WIDGET (window), place.x, place.y, GTK_PICK_DEFAULT);
  if (hit == NULL || (hit != target && !gtk_widget_is_ancestor (hit, target)))
    return;
  if (pressed)
    gui_move (target, pixel);
  else
    gui_press (target, pixel);
  pressed = g_rand_boolean (random);
  if (!pressed)
    gui_release ();
}

static void
press_keys (GRand *random) {
  static const char *const keys[] = { "Escape",      "Delete",      "Return",      "Left Left",
                                      "Up",          "shift+Right", "Down",        "plus plus plus",
                                      "minus minus", "0",           "c",           "b",
                                      "p",           "s",           "f",           "r",
                                      "v",           "ctrl+z",      "ctrl+shift+z" };
  GtkWidget *plot = pick_widget (random, SC_TYPE_PLOT);
  GtkWidget *field = gui_try_find (NULL, GTK_TYPE_WIDGET, "field");
  if (field != NULL && g_rand_boolean (random))
    plot = gui_try_find (field, SC_TYPE_PLOT, NULL);
  const char *chosen = PICK (random, keys);
  g_test_message ("  %s", chosen);
  if (plot != NULL && gtk_widget_grab_focus (plot))
    gui_keys (chosen);
}

/* Half of the time to Explore, which has most to offer. */
static void
change_page (GRand *random) {
  g_autoptr (GtkSelectionModel) pages = gtk_stack_get_pages (window->pages);
  int index = g_rand_int_range (random, 0, (int) g_list_model_get_n_items (G_LIST_MODEL (pages)));
  g_autoptr (GObject) page = g_list_model_get_item (G_LIST_MODEL (pages), index);
  const char *name =
      g_rand_boolean (random) ? "explore" : gtk_stack_page_get_name (GTK_STACK_PAGE (page));
  g_test_message ("  %s", name);
  gtk_widget_activate_action (GTK_WIDGET (window), "win.page", "s", name);
}

static void
start_sweep (GRand *random) {
  g_autoptr (GPtrArray) scenes = g_ptr_array_new_with_free_func (sc_unref);
  for (int i = g_rand_int_range (random, 1, 5); i <= 4; i++)
    g_ptr_array_add (scenes, sc_scene_copy_at (gui_get_scene (), 3 * i));
  sc_sweeper_start (window->sweeper, "<sweep>", SC_SWEEP_K, scenes, g_rand_boolean (random));
}

static void
open_example (GRand *random) {
  static const char *const names[] = { "kite",    "square",    "two-circles", "polygon",
                                       "airfoil", "resonator", "double-slit", "no-such-example" };
  const char *name = PICK (random, names);
  g_test_message ("  %s", name);
  sc_document_mark_saved (window->document, gui_get_scene (), NULL);
  gui_open (name);
  gui_set ("k=9");
}

static void
resize (GRand *random) {
  int width = g_rand_int_range (random, 1024, 1300);
  gui_resize (width, g_rand_int_range (random, 700, 850));
}

static void
close_dialogs (void) {
  for (GtkWindow *dialog; (dialog = gui_try_find_dialog ()) != NULL; gui_wait_for_frame ())
    gtk_window_close (dialog);
}

void
gui_move_at_random (GRand *random) {
  static const struct {
    const char *name;
    void (*make) (GRand *random);
    int percent;
  } moves[] = {
    { "set", set_something, 14 },  { "slider", move_slider, 12 }, { "menu", choose_item, 9 },
    { "flip", flip_something, 4 }, { "button", press_button, 8 }, { "entry", type_in_entry, 3 },
    { "action", activate, 16 },    { "edit", edit, 8 },           { "pointer", use_pointer, 11 },
    { "keys", press_keys, 5 },     { "page", change_page, 5 },    { "sweep", start_sweep, 2 },
    { "open", open_example, 2 },   { "resize", resize, 1 },
  };
  close_dialogs ();
  int roll = g_rand_int_range (random, 0, 100), m = 0;
  while (roll >= moves[m].percent)
    roll -= moves[m++].percent;
  g_test_message ("%s", moves[m].name);
  moves[m].make (random);
}

void
gui_let_go (void) {
  if (pressed)
    gui_release ();
  pressed = FALSE;
  close_dialogs ();
}
