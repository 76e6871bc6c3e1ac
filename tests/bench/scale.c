/* Tiles at high k: against the H-matrix peer, against runs, and as k grows. The arguments choose
 * among "growth", "peer" and "sweep"; without any, all three run. */
#include "peer.h"
#include "ratio.h"
#include "support/support.h"

#include <stdio.h>
#include <sys/resource.h>

#define ROUNDS 3

/* From the scene to its report, climb included, with nothing cached. */
static ScReport *
solve_afresh (const ScScene *scene, double *seconds) {
  ScReport *report = NULL;
  *seconds = INFINITY;
  for (int round = 0; round < ROUNDS; round++) {
    double start = sc_now ();
    g_autoptr (ScResult) result = test_solve (NULL, scene);
    *seconds = fmin (*seconds, sc_now () - start);
    sc_assign (&report, result->report);
  }
  return report;
}

static double
get_peak_bytes (void) {
  struct rusage usage;
  getrusage (RUSAGE_SELF, &usage);
  return 1024.0 * (double) usage.ru_maxrss;
}

/* Runs first, since the peak is the whole process's. */
static void
time_growth (void) {
  printf ("\nAlmost convex at its own ξ, climbing from k = 16:\n");
  double seconds[2], bytes[2], peaks[2], residual = NAN;
  for (int high = 0; high < 2; high++) {
    g_autoptr (ScScene) scene = test_scene_load (
        "almost-convex", "placement=recompress storage=tiles k1=16 k=%d", high ? 16384 : 2048);
    g_autoptr (ScReport) report = solve_afresh (scene, &seconds[high]);
    bytes[high] = report->stored_bytes;
    peaks[high] = get_peak_bytes ();
    residual = report->residual;
    printf ("  k = %g, N = %g: %.2f s, %.1f MB stored, %.0f MB peak, %g iterations\n",
            scene->settings.k, report->unknowns, seconds[high], bytes[high] / 1e6,
            peaks[high] / 1e6, report->iterations);
  }
  bench_print_bound ("stored at k = 16384", "MB", bytes[1] / 1e6, 600);
  bench_print_bound ("peak at k = 16384", "MB", peaks[1] / 1e6, 1500);
  bench_print_bound ("residual at k = 16384", "", residual, 0.01);
  bench_print_bound ("exponent of the time", "", log (seconds[1] / seconds[0]) / log (8), 1.5);
  bench_print_bound ("exponent of the storage", "", log (bytes[1] / bytes[0]) / log (8), 1.5);
  bench_print_bound ("exponent of the peak", "", log (peaks[1] / peaks[0]) / log (8), 1.5);
}

static void
race_peer (const char *example, double xi) {
  printf ("\n%s at k = 2048, ξ = %g, climbing from k = 128, against hmat-oss:\n", example, xi);
#ifdef HAVE_HMAT
  g_autoptr (ScScene) scene =
      test_scene_load (example, "placement=recompress storage=tiles k1=128 k=2048");
  scene->settings.xi = xi;
  g_autoptr (ScScene) serial = test_scene_change (scene, "threads=1");
  PeerOutcome peer = peer_solve (scene);
  Times times = { peer.seconds, 0 }, serial_times = times;
  sc_unref (solve_afresh (serial, &serial_times.ours));
  g_autoptr (ScReport) report = solve_afresh (scene, &times.ours);
  bench_print_ratio ("from scene to solution", "s", 1, times, 5);
  bench_print_ratio ("the same on one core", "s", 1, serial_times, 0);
  bench_print_ratio ("storage, against its least", "MB", 1e-6,
                     (Times){ peer.least_bytes, report->stored_bytes }, 1.5);
  bench_print_bound ("residual", "", report->residual, peer.residual);
  printf ("  Its factors take %.0f MB, and it spends %.2f s in our kernel.\n",
          peer.factor_bytes / 1e6, peer.kernel_seconds);
#else
  printf ("  Skipped: this build has no hmat-oss.\n");
#endif
}

static double
sweep (const char *storage, double *worst_residual) {
  g_autoptr (ScStudy) study = sc_study_new_for_numbers ();
  double start = sc_now ();
  *worst_residual = 0;
  for (int k = 16; k <= 2048; k += 16) {
    g_autoptr (ScScene) scene =
        test_scene_load ("polygon", "placement=recompress k1=16 k=%d storage=%s", k, storage);
    g_autoptr (ScResult) result = test_solve (study, scene);
    *worst_residual = fmax (*worst_residual, result->report->residual);
  }
  return sc_now () - start;
}

static void
time_sweep (void) {
  printf ("\nThe paper's sweep, the polygon at k = 16:16:2048:\n");
  double of_tiles, of_runs;
  Times times = { .ours = sweep ("tiles", &of_tiles), .baseline = sweep ("runs", &of_runs) };
  bench_print_ratio ("tiles against runs", "s", 1, times, 3);
  printf ("  The largest residual is %.3g with tiles, and %.3g with runs.\n", of_tiles, of_runs);
}

int
main (int argc, char **argv) {
  const char *const *parts = (const char *const *) argv + 1;
  if (argc == 1 || g_strv_contains (parts, "growth"))
    time_growth ();
  if (argc == 1 || g_strv_contains (parts, "peer")) {
    race_peer ("almost-convex", 0.02);
    race_peer ("polygon", 0.004);
  }
  if (argc == 1 || g_strv_contains (parts, "sweep"))
    time_sweep ();
  return bench_get_status ();
}
