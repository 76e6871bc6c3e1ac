/* The cost of a sweep over k on the polygon. The paper takes every 16th k up to 2048. This takes
 * those up to 256 and then every 128th, and of the dense solves above 512 only that at 1024. */
#include "paper.h"

enum {
  ASSEMBLY,
  FACTORIZATION,
  WINDOWS,
  COMPRESSION,
  GMRES,
  STAGES
};

typedef struct {
  int k;
  double seconds[STAGES];
} Timing;

static Timing
time_solves (ScStudy *sweep, int k) {
  g_autoptr (ScScene) scene =
      test_scene_load ("polygon", "k=%d placement=recompress k1=%d", k, PAPER_FIRST_K);
  g_autoptr (ScResult) compressed = test_solve (sweep, scene);
  check_equal (compressed->report->converged, TRUE, "k = %d", k);
  const double *seconds = compressed->report->seconds;
  Timing timing = { k,
                    { NAN, NAN, seconds[SC_PHASE_CORRELATION] + seconds[SC_PHASE_WINDOWS],
                      seconds[SC_PHASE_COMPRESSION], seconds[SC_PHASE_SOLVE] } };
  if (k <= 512 || k == 1024) {
    g_autoptr (ScScene) full = test_scene_change (scene, "placement=none solver=direct");
    g_autoptr (ScResult) dense = test_solve (NULL, full);
    seconds = dense->report->seconds;
    timing.seconds[ASSEMBLY] = seconds[SC_PHASE_ASSEMBLY];
    timing.seconds[FACTORIZATION] = seconds[SC_PHASE_FACTORIZATION] + seconds[SC_PHASE_SOLVE];
  }
  return timing;
}

static void
draw_timings (const GArray *timings) {
  static const char *const labels[STAGES] = { "A", "LU of A", "windows", "Ã", "GMRES on Ã" };
  ScChart *chart = paper_chart_new ("seconds");
  for (int stage = 0; stage < STAGES; stage++) {
    ScLine line = stage <= FACTORIZATION ? SC_LINE_DASHED : SC_LINE_SOLID;
    sc_chart_add_series (chart, (ScSeries){ labels[stage], stage, line, .marker = stage });
    for (guint i = 0; i < timings->len; i++) {
      const Timing *timing = &g_array_index (timings, Timing, i);
      paper_chart_add (chart, timing->k, timing->seconds[stage]);
    }
  }
  paper_draw ("timings", "A sweep over k on the polygon", sc_chart_get_view (chart));
}

void
paper_timings (void) {
  paper_table ("Seconds for the polygon", "k | A | LU of A | Ã | GMRES on Ã");
  g_autoptr (ScStudy) sweep = sc_study_new ();
  g_autoptr (GArray) timings = g_array_new (FALSE, FALSE, sizeof (Timing));
  double dense = 0, compressed = 0, windows = 0, sweep_seconds = 0;
  for (int k = 2 * PAPER_FIRST_K; k <= PAPER_LAST_K; k += k < 256 ? 16 : 128) {
    Timing timing = time_solves (sweep, k);
    g_array_append_val (timings, timing);
    const double *seconds = timing.seconds;
    if (k >= 128 && (k & (k - 1)) == 0)
      paper_row ("%d | %s | %s | %s | %s", k, paper_number (seconds[ASSEMBLY]),
                 paper_number (seconds[FACTORIZATION]), paper_number (seconds[COMPRESSION]),
                 paper_number (seconds[GMRES]));
    double total = seconds[WINDOWS] + seconds[COMPRESSION] + seconds[GMRES];
    windows += seconds[WINDOWS];
    sweep_seconds += total;
    if (!isnan (seconds[ASSEMBLY])) {
      dense += seconds[ASSEMBLY] + seconds[FACTORIZATION];
      compressed += total;
    }
  }
  paper_print ("\nWhere both were run, dense solves took %.1f s and compressed ones %.1f s, a "
               "ratio of %.3f. The paper’s whole sweep: 1.20e5 s and 4.04e4 s, a ratio of 0.34.",
               dense, compressed, compressed / dense);
  paper_print ("Correlations and windows took %s of the compressed sweep.",
               paper_percent (windows / sweep_seconds));
  check_below (compressed / dense, 4.04e4 / 1.20e5, "the polygon’s sweep");
  draw_timings (timings);
}
