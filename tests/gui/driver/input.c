/* Pointer and key events, sent by xdotool. */
#include "gui/driver/driver.h"

#include <gdk/x11/gdkx.h>

static gboolean ended;

static void
note_exit (GObject *process, GAsyncResult *result, gpointer unused) {
  ended = TRUE;
}

static void xdotool (const char *format, ...) G_GNUC_PRINTF (1, 2);

static void
xdotool (const char *format, ...) {
  va_list arguments;
  va_start (arguments, format);
  g_autofree char *command = g_strdup_vprintf (format, arguments);
  va_end (arguments);
  g_autofree char *line = g_strconcat ("xdotool ", command, NULL);
  g_auto (GStrv) words = NULL;
  g_shell_parse_argv (line, NULL, &words, NULL);
  gdk_display_sync (gdk_display_get_default ());
  g_autoptr (GError) error = NULL;
  g_autoptr (GSubprocess) process = g_subprocess_newv ((const char **) words, 0, &error);
  if (process == NULL)
    g_error ("%s", error->message);
  ended = FALSE;
  g_subprocess_wait_async (process, NULL, note_exit, NULL);
  wait_until (ended);
  if (!g_subprocess_get_successful (process))
    g_error ("Failed: %s", line);
  /* The events are now at the server. GTK holds motion back until the next frame. */
  gdk_display_sync (gdk_display_get_default ());
  gui_wait_for_frame ();
}

static gulong
get_xid (gpointer widget) {
  return gdk_x11_surface_get_xid (gtk_native_get_surface (gtk_widget_get_native (widget)));
}

static ScPoint
to_native (GtkWidget *widget, ScPoint pixel) {
  gtk_widget_translate_coordinates (widget, GTK_WIDGET (gtk_widget_get_native (widget)), pixel.x,
                                    pixel.y, &pixel.x, &pixel.y);
  return pixel;
}

static gboolean
refuse_tooltip (GtkWidget *widget) {
  g_signal_stop_emission_by_name (widget, "query-tooltip");
  return FALSE;
}

void
gui_silence_tooltips (GtkWidget *widget) {
  g_signal_handlers_disconnect_by_func (widget, refuse_tooltip, NULL);
  g_signal_connect (widget, "query-tooltip", G_CALLBACK (refuse_tooltip), NULL);
  for (GtkWidget *child = gtk_widget_get_first_child (widget); child != NULL;
       child = gtk_widget_get_next_sibling (child))
    gui_silence_tooltips (child);
}

static void
move_and (GtkWidget *widget, ScPoint pixel, const char *then) {
  gui_silence_tooltips (GTK_WIDGET (gtk_widget_get_native (widget)));
  ScPoint place = to_native (widget, pixel), margin;
  gtk_native_get_surface_transform (gtk_widget_get_native (widget), &margin.x, &margin.y);
  xdotool ("mousemove --window %lu %.0f %.0f %s", get_xid (widget), place.x + margin.x,
           place.y + margin.y, then);
}

void
gui_move (gpointer widget, ScPoint pixel) {
  move_and (widget, pixel, "");
}

void
gui_press (gpointer widget, ScPoint pixel) {
  move_and (widget, pixel, "mousedown 1");
}

void
gui_release (void) {
  xdotool ("mouseup 1");
}

void
gui_click_at (gpointer widget, ScPoint pixel) {
  move_and (widget, pixel, "mousedown 1 mouseup 1");
}

void
gui_double_click_at (gpointer widget, ScPoint pixel) {
  gui_click_at (widget, pixel);
  g_object_set (gtk_settings_get_default (), "gtk-double-click-distance", 5, NULL);
  gui_click_at (widget, pixel);
  g_object_set (gtk_settings_get_default (), "gtk-double-click-distance", 0, NULL);
}

void
gui_glide (int pixels) {
  g_autoptr (GString) moves = g_string_new (NULL);
  for (int i = 0; i < ABS (pixels); i++)
    g_string_append_printf (moves, " mousemove_relative -- %d 0 sleep 0.016", pixels > 0 ? 1 : -1);
  xdotool ("%s", moves->str);
}

static ScPoint
get_middle (GtkWidget *widget) {
  return (ScPoint){ gtk_widget_get_width (widget) / 2.0, gtk_widget_get_height (widget) / 2.0 };
}

/* Scrolls toward the widget, and tells whether a click would reach it. */
static gboolean
scroll_to (GtkWidget *widget) {
  GtkWidget *native = GTK_WIDGET (gtk_widget_get_native (widget));
  for (GtkWidget *above = widget; above != native; above = gtk_widget_get_parent (above)) {
    graphene_rect_t box;
    if (!GTK_IS_VIEWPORT (above) ||
        !gtk_widget_compute_bounds (widget, gtk_widget_get_first_child (above), &box))
      continue;
    gtk_adjustment_clamp_page (gtk_scrollable_get_vadjustment (GTK_SCROLLABLE (above)),
                               box.origin.y - 20, box.origin.y + box.size.height + 40);
  }
  gui_wait_for_frame ();
  ScPoint place = to_native (widget, get_middle (widget));
  GtkWidget *hit = gtk_widget_pick (native, place.x, place.y, GTK_PICK_NON_TARGETABLE);
  return gtk_widget_get_width (widget) > 0 && hit != NULL;
}

void
gui_reveal (gpointer widget) {
  gui_wait_for_frame ();
  wait_until (scroll_to (widget));
}

void
gui_click (gpointer widget) {
  gui_reveal (widget);
  gui_click_at (widget, get_middle (widget));
}

void
gui_choose (gpointer menu, const char *item) {
  gui_click (menu);
  GtkWidget *popover = gui_find (menu, GTK_TYPE_POPOVER, NULL);
  gui_click (gui_find_label (popover, item));
  wait_until (!gtk_widget_get_mapped (popover));
}

/* From outside: without a window manager, GDK may wait for ever for the answer to its own request.
 */
void
gui_resize (int width, int height) {
  xdotool ("windowsize %lu %d %d", get_xid (window), width, height);
  gui_wait_for_frame ();
}

/* There is no window manager to hand out the focus. */
static gulong
get_keyboard_xid (void) {
  GtkWindow *dialog = gui_try_find_dialog ();
  return get_xid (dialog != NULL ? dialog : GTK_WINDOW (window));
}

void
gui_keys (const char *keys) {
  xdotool ("windowfocus %lu key --delay 0 %s", get_keyboard_xid (), keys);
}

static void
fill_and (gpointer widget, const char *text, const char *then) {
  gui_click (gui_find (widget, GTK_TYPE_ENTRY, NULL));
  g_autofree char *quoted = g_shell_quote (text);
  xdotool ("windowfocus %lu key --delay 0 ctrl+a type --delay 0 --args 1 -- %s %s",
           get_keyboard_xid (), quoted, then);
}

void
gui_fill (gpointer widget, const char *text) {
  fill_and (widget, text, "");
}

void
gui_enter (gpointer widget, const char *text) {
  fill_and (widget, text, "key Return");
}
