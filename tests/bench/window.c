/* How soon the real window answers: the main loop's longest stall under load, and how long an
 * interruption takes. Fails if a target is missed. */
#include "gui/driver/driver.h"

#include "study/inspection.h"

#include <stdio.h>

#define STALL_TARGET 0.05
#define FRAME_TARGET (1.0 / 30)
#define PATTERNS 60
#define FILM_PICTURES 100
#define INTERRUPTION_TARGET 0.2

typedef struct {
  const char *name, *example, *options;
  gboolean factorizes;
} Load;

static const Load loads[] = {
  { "a dense LU, N = 6000", "two-circles", "placement=none k=300", TRUE },
  { "runs at k = 2048", "circle", "k=2048 storage=runs", FALSE },
  { "tiles at k = 16384", "almost-convex", "k=16384", FALSE },
};

static double last_tick, longest_stall;
static gboolean missed;

static gboolean
tick (gpointer unused) {
  double now = sc_now ();
  if (last_tick > 0)
    longest_stall = MAX (longest_stall, now - last_tick);
  last_tick = now;
  return G_SOURCE_CONTINUE;
}

static void
print_time (const char *what, const char *load, double seconds, double target) {
  missed |= seconds > target;
  printf ("%-16s %-26s %6.0f ms  (target %.0f ms: %s)\n", what, load, 1e3 * seconds, 1e3 * target,
          seconds <= target ? "met" : "MISSED");
  fflush (stdout);
}

/* The clock starts at the next tick, so that starting xdotool does not count. */
static void
start_watching (void) {
  last_tick = longest_stall = 0;
}

static void
open_warm_window (void) {
  gui_open_window ();
  gui_load ("circle", "k=16");
}

static int
compare_doubles (const void *a, const void *b) {
  return (*(const double *) a > *(const double *) b) - (*(const double *) a < *(const double *) b);
}

static void
time_dragging (const char *setting, const char *name) {
  GtkWidget *slider = gui_find (gui_find_named (setting), GTK_TYPE_SCALE, NULL);
  gui_reveal (slider);
  gui_press (slider, gui_locate_knob (slider));
  start_watching ();
  gui_glide (-60);
  print_time ("longest stall", name, longest_stall, STALL_TARGET);
  gui_release ();
}

typedef struct {
  ScPlot *plot;
  const ScFrame *last;
  int pictures;
} Film;

static void
count_picture (GdkFrameClock *clock, Film *film) {
  film->pictures += sc_plot_get_frame (film->plot) != film->last;
  film->last = sc_plot_get_frame (film->plot);
}

static void
time_playing (void) {
  Film film = { .plot = gui_find_plot ("field") };
  GdkFrameClock *clock = gtk_widget_get_frame_clock (GTK_WIDGET (film.plot));
  gui_click (gui_find_named ("play"));
  gulong counter = g_signal_connect (clock, "after-paint", G_CALLBACK (count_picture), &film);
  double start = sc_now ();
  wait_until (film.pictures >= FILM_PICTURES);
  print_time ("one frame", "playing the field", (sc_now () - start) / film.pictures, FRAME_TARGET);
  g_signal_handler_disconnect (clock, counter);
  gui_click (gui_find_named ("play"));
}

static void
time_inspection (const char *name) {
  const ScResult *result = gui_get_state ()->result;
  double start = sc_now ();
  for (int i = 0; i < FILM_PICTURES; i++)
    sc_unref (sc_inspection_new (result, i * result->mesh->size / FILM_PICTURES));
  print_time ("one row", name, (sc_now () - start) / FILM_PICTURES, FRAME_TARGET / 2);
}

/* From a new ξ to its picture, with the worker busy on the one before, as in a drag. */
static void
time_pattern (void) {
  ScPlot *plot = gui_find_plot ("sparsity");
  double seconds[PATTERNS];
  for (int i = 0; i < PATTERNS; i++) {
    g_autofree char *option = g_strdup_printf ("xi=%de-4", 30 + i);
    double start = sc_now ();
    gui_set (option);
    wait_until (gui_get_state ()->matrices->xi == gui_get_scene ()->settings.xi &&
                sc_plot_is_painted (plot));
    seconds[i] = sc_now () - start;
    wait_until (sc_now () > start + 1.0 / 60);
  }
  qsort (seconds, PATTERNS, sizeof *seconds, compare_doubles);
  print_time ("median pattern", "a new xi", seconds[PATTERNS / 2], FRAME_TARGET);
  print_time ("90th percentile", "a new xi", seconds[PATTERNS * 9 / 10], FRAME_TARGET);
  gui_wait_for_rest ();
}

static void
time_tuning (void) {
  open_warm_window ();
  start_watching ();
  gui_load ("two-circles", "");
  print_time ("longest stall", "solving two circles", longest_stall, STALL_TARGET);
  time_playing ();
  time_pattern ();
  time_dragging ("xi", "dragging xi");
  time_dragging ("T", "dragging T");
  time_dragging ("k", "dragging k");
  gui_close_window ();
}

static void
start_load (const Load *load) {
  open_warm_window ();
  start_watching ();
  gui_open (load->example);
  gui_set (load->options);
  wait_until (!window->reading);
}

/* Returns the seconds that the solve took. */
static double
time_whole_solve (const Load *load) {
  start_load (load);
  wait_until (gui_get_state ()->image_sharp && gui_get_state ()->image_current);
  double seconds = gui_get_state ()->result->report->total_seconds;
  wait_until (sc_plot_is_painted (gui_find_plot ("field")));
  gui_wait_for_frame ();
  print_time ("longest stall", load->name, longest_stall, STALL_TARGET);
  time_inspection (load->name);
  gui_close_window ();
  return seconds;
}

static gboolean
is_under_way (const Load *load, double whole_seconds) {
  if (gui_get_state ()->result_current)
    g_error ("%s ended before it could be interrupted.", load->name);
  ScWorkerState work = sc_worker_get_state (window->worker);
  return load->factorizes ? work.phase == SC_PHASE_FACTORIZATION && work.fraction > 0.1
                          : work.seconds > 0.4 * whole_seconds;
}

static void
stop (void) {
  g_action_group_activate_action (G_ACTION_GROUP (window), "stop", NULL);
  wait_until (!sc_worker_get_state (window->worker).busy);
}

/* Until the result of a tiny problem is in. */
static void
ask_for_another (void) {
  gui_set ("k=4");
  wait_until (gui_get_state ()->result_current);
}

static void
time_interruptions (const Load *load) {
  static const struct {
    const char *name;
    void (*interrupt) (void);
  } ways[] = { { "Stop", stop },
               { "a newer request", ask_for_another },
               { "closing", gui_close_window } };
  double whole_seconds = time_whole_solve (load);
  for (size_t i = 0; i < G_N_ELEMENTS (ways); i++) {
    start_load (load);
    wait_until (is_under_way (load, whole_seconds));
    double start = sc_now ();
    ways[i].interrupt ();
    print_time (ways[i].name, load->name, sc_now () - start, INTERRUPTION_TARGET);
    gui_close_window ();
  }
}

int
main (void) {
  gui_start ();
  g_timeout_add (1, tick, NULL);
  time_tuning ();
  for (size_t i = 0; i < G_N_ELEMENTS (loads); i++)
    time_interruptions (&loads[i]);
  gui_finish ();
  return missed;
}
