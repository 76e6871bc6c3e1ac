/* The application, its window, and waiting. */
#include "gui/driver/driver.h"

#include "app/application.h"
#include "app/chore.h"
#include "app/painter.h"

#define PATIENCE_SECONDS 100
#define PATIENCE_WITH_WORK 500 /* the worker is the last to get a crowded processor */
#define HEARTBEAT_MS 5         /* some conditions come true without waking the main loop */

ScWindow *window;
static GtkApplication *application;

#ifdef __SANITIZE_ADDRESS__
#include <sanitizer/lsan_interface.h>

/* GLib abandons its first table of quarks when that is full, and has no symbols to name it by in
 * .ci/leaks.supp. So what libraries allocate while they load does not count as a leak. */
static void
before_libraries_load (void) {
  __lsan_disable ();
}

__attribute__ ((section (".preinit_array"),
                used)) static void (*const first_of_all) (void) = before_libraries_load;

__attribute__ ((constructor)) static void
after_libraries_load (void) {
  __lsan_enable ();
}
#endif

static gboolean
beat (gpointer unused) {
  return G_SOURCE_CONTINUE;
}

void
gui_start (void) {
  application = sc_application_new ();
  g_application_set_flags (G_APPLICATION (application), G_APPLICATION_NON_UNIQUE);
  if (!g_application_register (G_APPLICATION (application), NULL, NULL))
    g_error ("The application cannot be registered.");
  /* What a click means must not depend on how fast the machine is. */
  g_object_set (gtk_settings_get_default (), "gtk-enable-animations", FALSE, "gtk-cursor-blink",
                FALSE, "gtk-double-click-time", 1000 * PATIENCE_SECONDS,
                "gtk-double-click-distance", 0, "gtk-long-press-time", 1000 * PATIENCE_SECONDS,
                NULL);
  /* Below drawing, which it would starve whenever checking a condition takes longer than a beat. */
  g_timeout_add_full (G_PRIORITY_LOW, HEARTBEAT_MS, beat, NULL, NULL);
}

void
gui_init (int *argc, char ***argv) {
  test_init (argc, argv);
  gui_start ();
}

void
gui_finish (void) {
  sc_painter_finish ();
  wait_until (!g_main_context_pending (NULL));
}

int
gui_run (void) {
  int status = g_test_run ();
  gui_finish ();
  return status;
}

static void
open_window (gboolean small) {
  g_set_weak_pointer (&window, sc_window_new (application));
  if (small)
    gtk_window_set_default_size (GTK_WINDOW (window), GUI_WIDTH, GUI_HEIGHT);
  gui_silence_tooltips (GTK_WIDGET (window));
  gtk_window_present (GTK_WINDOW (window));
  gui_wait_for_frame ();
}

void
gui_open_window (void) {
  open_window (FALSE);
}

void
gui_close_window (void) {
  if (window != NULL)
    gtk_window_destroy (GTK_WINDOW (window));
  wait_until (window == NULL);
}

static void
run_case (gconstpointer test) {
  open_window (TRUE);
  ((GTestFunc) test) ();
  gui_close_window ();
}

void
gui_add (const char *path, GTestFunc test) {
  g_test_add_data_func (path, (gconstpointer) test, run_case);
}

void
gui_iterate (double start, const char *awaited) {
  static double last_work;
  ScWorkerState work = { 0 };
  if (window != NULL && window->worker != NULL)
    work = sc_worker_get_state (window->worker);
  if (work.busy)
    last_work = sc_now ();
  if (sc_now () > MIN (MAX (start, last_work) + PATIENCE_SECONDS, start + PATIENCE_WITH_WORK))
    g_error ("Waited in vain at %s. The worker's phase: %s", awaited,
             work.busy ? sc_phase_get_key (work.phase) : "none");
  g_main_context_iteration (NULL, TRUE);
}

static gint64
count_frames (void) {
  GdkFrameClock *clock = window != NULL ? gtk_widget_get_frame_clock (GTK_WIDGET (window)) : NULL;
  if (clock == NULL)
    return G_MAXINT64;
  gdk_frame_clock_request_phase (clock, GDK_FRAME_CLOCK_PHASE_UPDATE);
  return gdk_frame_clock_get_frame_counter (clock);
}

void
gui_wait_for_frame (void) {
  gint64 before = count_frames ();
  wait_until (before == G_MAXINT64 || count_frames () > before);
}

static void
note_unpainted (gpointer plot, gpointer painted) {
  if (gtk_widget_get_mapped (plot) && !sc_plot_is_painted (plot))
    *(gboolean *) painted = FALSE;
}

static gboolean
is_at_rest (void) {
  if (window->reading || window->saving || sc_chore_is_any_running () ||
      sc_worker_get_state (window->worker).busy || g_main_context_pending (NULL))
    return FALSE;
  gboolean painted = TRUE;
  sc_widget_for_each (window, SC_TYPE_PLOT, note_unpainted, &painted);
  return painted;
}

/* A new layout may resize a plot, and so start more work. */
void
gui_wait_for_rest (void) {
  wait_until (is_at_rest ());
  gui_wait_for_frame ();
  wait_until (is_at_rest ());
}

void
gui_open (const char *path_or_example) {
  g_action_group_activate_action (G_ACTION_GROUP (window), "open",
                                  g_variant_new_string (path_or_example));
}

void
gui_set (const char *options) {
  g_auto (GStrv) words = g_strsplit_set (options, " =", -1);
  for (char **word = words; word[0] != NULL; word += 2)
    g_action_group_activate_action (G_ACTION_GROUP (window), "set",
                                    g_variant_new ("(ss)", word[0], word[1]));
}

void
gui_load (const char *path_or_example, const char *options) {
  gui_open (path_or_example);
  gui_set (options);
  gui_wait_for_rest ();
}

const ScScene *
gui_get_scene (void) {
  return sc_document_get_scene (window->document);
}

const ScExploration *
gui_get_state (void) {
  return sc_explorer_get (window->explorer);
}
