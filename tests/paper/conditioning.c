/* Condition numbers and GMRES iterations, dense beside recompressed. */
#include "paper.h"

static const char *const examples[] = { "circle", "almost-convex", "polygon", "near-inclusion",
                                        "two-circles" };

static const ScReport *
get_report (const char *example, int k, gboolean dense) {
  if (paper_count_unknowns (example, k) > paper_limits.conditioned)
    return NULL;
  if (dense)
    return paper_solve_dense (example, k)->report;
  return paper_solve_example (example,
                              "k=%d placement=recompress k1=%d preconditioner=none condition", k,
                              PAPER_FIRST_K)
      ->report;
}

static void
tabulate (const char *example) {
  for (int k = 2 * PAPER_FIRST_K; get_report (example, k, TRUE) != NULL; k *= 2) {
    const ScReport *dense = get_report (example, k, TRUE), *plain = get_report (example, k, FALSE);
    const ScReport *banded = paper_solve_recompressed (example, k)->report;
    paper_row ("%s | %d | %s | %s | %.0f | %.0f | %.0f", dense->scene->title, k,
               paper_number (dense->condition.value), paper_number (plain->condition.value),
               dense->iterations, plain->iterations, banded->iterations);
    check_below (banded->iterations, plain->iterations, "%s, k = %d", example, k);
    if (k < 256)
      continue;
    /* The paper's claim, where the windows have had some doublings to narrow. */
    check_below (plain->condition.value, dense->condition.value, "%s, k = %d", example, k);
    check_below (plain->iterations, dense->iterations, "%s, k = %d", example, k);
  }
}

static void
draw_chart (const char *name, const char *label, size_t member) {
  ScChart *chart = paper_chart_new (label);
  for (int e = 0; e < (int) G_N_ELEMENTS (examples); e++)
    for (gboolean dense = FALSE; dense <= TRUE; dense++) {
      const ScReport *report = get_report (examples[e], PAPER_FIRST_K, dense);
      sc_chart_add_series (chart, (ScSeries){ report->scene->title, e,
                                              dense ? SC_LINE_DASHED : SC_LINE_SOLID, e,
                                              .unlisted = dense });
      for (int k = PAPER_FIRST_K; (report = get_report (examples[e], k, dense)) != NULL; k *= 2)
        paper_chart_add (chart, k, G_STRUCT_MEMBER (double, report, member));
    }
  sc_chart_add_key (
      chart, (ScSeries){ "dense", SC_COLOUR_FAINT, SC_LINE_DASHED, .marker = SC_MARKER_NONE });
  paper_draw (name, "Recompressed beside dense", sc_chart_get_view (chart));
}

void
paper_conditioning (void) {
  paper_table ("Condition numbers and iterations under recompression",
               "Scene | k | condition of A | of Ã | iterations on A | on Ã | on Ã, preconditioned");
  for (size_t e = 0; e < G_N_ELEMENTS (examples); e++)
    tabulate (examples[e]);
  draw_chart ("condition", "condition number", offsetof (ScReport, condition.value));
  draw_chart ("iterations", "GMRES iterations, no preconditioner", offsetof (ScReport, iterations));
}

void
paper_preconditioner (void) {
  double banded = paper_solve_recompressed ("polygon", PAPER_LAST_K)->report->iterations;
  double plain = paper_solve_example ("polygon", "k=%d placement=recompress k1=%d %s", PAPER_LAST_K,
                                      PAPER_FIRST_K, "preconditioner=none")
                     ->report->iterations;
  paper_print ("\nOn the polygon at k = %d the preconditioner takes GMRES from %.0f iterations to "
               "%.0f.",
               PAPER_LAST_K, plain, banded);
  check_factor (plain, 116, ITERATIONS_FACTOR, "the polygon");
  check_factor (banded, 53, ITERATIONS_FACTOR, "the polygon");
}
