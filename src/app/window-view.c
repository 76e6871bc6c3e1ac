/* How the window shows its pages: which one, at what size, and for whom. */
#include "app/window-private.h"

#include "app/preferences.h"

static void
show_page (GSimpleAction *action, GVariant *name, gpointer data) {
  ScWindow *self = data;
  GtkWidget *page = gtk_stack_get_child_by_name (self->pages, g_variant_get_string (name, NULL));
  if (page != NULL)
    gtk_stack_set_visible_child (self->pages, page);
}

/* An audience has no use for the buttons that handle files. */
static void
present (GSimpleAction *action, GVariant *value, gpointer data) {
  ScWindow *self = data;
  gboolean presenting = g_variant_get_boolean (value);
  if (presenting == sc_magnifier_is_active (self->magnifier))
    return;
  g_simple_action_set_state (action, value);
  sc_magnifier_set_active (self->magnifier, presenting);
  sc_widget_set_class (self, "presenting", presenting);
  gtk_widget_set_visible (self->leave, presenting);
  (presenting ? gtk_window_fullscreen : gtk_window_unfullscreen) (GTK_WINDOW (self));
}

static void
stop_presenting (ScWindow *self) {
  g_action_group_change_action_state (G_ACTION_GROUP (self), "present",
                                      g_variant_new_boolean (FALSE));
}

/* The desktop has its own ways out of full screen. */
static void
on_fullscreen (ScWindow *self) {
  if (!gtk_window_is_fullscreen (GTK_WINDOW (self)))
    stop_presenting (self);
}

static void
magnify (GSimpleAction *action, GVariant *steps, gpointer data) {
  ScWindow *self = data;
  if (sc_magnifier_is_active (self->magnifier))
    sc_magnifier_adjust (self->magnifier, CLAMP (g_variant_get_int32 (steps), -1, 1));
}

/* Keys that the page had no use for. */
static gboolean
on_key (ScWindow *self, guint key, guint code, GdkModifierType modifiers) {
  GtkWidget *focus = gtk_window_get_focus (GTK_WINDOW (self));
  if (SC_IS_PLOT (focus) && sc_plot_steer_cursor (SC_PLOT (focus), key, modifiers))
    return GDK_EVENT_STOP;
  if (key != GDK_KEY_Escape || !sc_magnifier_is_active (self->magnifier))
    return GDK_EVENT_PROPAGATE;
  stop_presenting (self);
  return GDK_EVENT_STOP;
}

void
sc_window_add_view_actions (ScWindow *self) {
  static const GActionEntry entries[] = {
    { .name = "page", .activate = show_page, .parameter_type = "s" },
    { .name = "present", .state = "false", .change_state = present },
    { .name = "magnify", .activate = magnify, .parameter_type = "i" },
  };
  g_action_map_add_action_entries (G_ACTION_MAP (self), entries, G_N_ELEMENTS (entries), self);
  g_autoptr (GPropertyAction) sidebar =
      g_property_action_new ("sidebar", self->explore_page, "sidebar-visible");
  g_action_map_add_action (G_ACTION_MAP (self), G_ACTION (sidebar));

  GtkEventController *keys = gtk_event_controller_key_new ();
  sc_follow (keys, "key-pressed", on_key, self);
  gtk_widget_add_controller (GTK_WIDGET (self), keys);
  g_signal_connect (self, "notify::fullscreened", G_CALLBACK (on_fullscreen), NULL);
  gtk_widget_grab_focus (GTK_WIDGET (self->explore_page));

  sc_preferences_bind ("window-width", self, "default-width");
  sc_preferences_bind ("window-height", self, "default-height");
  sc_preferences_bind ("window-maximized", self, "maximized");
}
