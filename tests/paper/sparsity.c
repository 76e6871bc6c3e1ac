/* The obstacles, and how sparse recompression makes their matrices. */
#include "paper.h"

#include "plot/field-view.h"
#include "plot/scene-layer.h"

#define RUNGS 8         /* k = 16, 32, …, 2048 */
#define FIRST_CHECKED 3 /* k = 128 */

/* The paper's only two numbers, in percent, for the near-inclusion and circle. */
#define PUBLISHED_AT_512 99.83
#define PUBLISHED_AT_1024 99.64

typedef struct {
  const char *example;
  double percents[RUNGS - FIRST_CHECKED]; /* expected nonzeros; 0 for no expectation */
  double residual;                        /* expected at the last of those, or NAN */
  int last_solved;                        /* a k above which only the windows are found */
} Ladder;

static const Ladder ladders[] = {
  { "circle", { 40, 33, 25, 19, 16 }, 1.4e-3, 2048 },
  /* Further up, the ellipse's climb depends even on how ties between nearest rows are broken. */
  { "ellipse", { 98, 93 }, NAN, 2048 },
  { "almost-convex", { 52, 38, 31, 25, 21 }, 2.8e-3, 2048 },
  { "polygon", { 64, 40, 32, 28, 26 }, 1.7e-2, 2048 },
  { "near-inclusion", { 70, 64, 56, 51 }, 4e-4, 2048 },
  { "two-circles", { 62, 47, 37, 30 }, 2e-4, 1024 },
  { "three-ellipses", { 86, 69, 58 }, 9e-4, 512 },
  { "near-inclusion-and-circle", { 100, 100 }, 6e-5, 256 },
};

void
paper_obstacles (void) {
  paper_table ("The obstacles", "Scene | obstacles | waves | ξ | N / k | points per wavelength");
  for (size_t i = 0; i < G_N_ELEMENTS (ladders); i++) {
    g_autoptr (ScScene) scene = test_scene_load (ladders[i].example, "k=128");
    double per_k = sc_mesh_count (scene) / scene->settings.k;
    paper_row ("%s | %u | %u | %g | %g | %.1f", scene->title, scene->obstacles->len,
               scene->waves->len, scene->settings.xi, per_k,
               2 * G_PI * per_k / sc_scene_get_perimeter (scene));
    g_array_set_size (scene->probes, 0);
    g_autofree char *name = g_strconcat ("obstacle-", ladders[i].example, NULL);
    paper_draw (name, scene->title,
                sc_field_view_new (sc_scene_layer_get_extent (scene), NULL, scene));
  }
}

static void
check_rung (const Ladder *ladder, int rung, const ScReport *report) {
  int index = rung - FIRST_CHECKED, k = PAPER_FIRST_K << rung;
  if (index < 0 || ladder->percents[index] == 0)
    return;
  check_nonzeros (report->nonzero_fraction, ladder->percents[index], "%s, k = %d", ladder->example,
                  k);
  gboolean last = rung + 1 == RUNGS || ladder->percents[index + 1] == 0;
  if (last && !isnan (ladder->residual))
    check_factor (report->residual, ladder->residual, RESIDUAL_FACTOR, "%s, k = %d",
                  ladder->example, k);
}

static void
climb (const Ladder *ladder, ScChart *chart, int colour) {
  g_autoptr (GString) cells = g_string_new (NULL);
  const ScResult *last = paper_solve_recompressed (ladder->example, PAPER_FIRST_K);
  sc_chart_add_series (chart, (ScSeries){ last->scene->title, colour, .marker = colour });
  double nonzeros = 1;
  for (int rung = 0; rung < RUNGS; rung++) {
    int k = PAPER_FIRST_K << rung;
    double before = nonzeros;
    if (paper_count_unknowns (ladder->example, k) > paper_limits.compressed) {
      nonzeros = NAN;
    } else if (k > ladder->last_solved) {
      nonzeros = paper_predict_nonzeros (ladder->example, k);
      if (k == 512)
        check_nonzeros (nonzeros, PUBLISHED_AT_512, "%s", ladder->example);
    } else {
      last = paper_solve_recompressed (ladder->example, k);
      nonzeros = last->report->nonzero_fraction;
      check_rung (ladder, rung, last->report);
    }
    if (k > 256 && !isnan (nonzeros))
      check_below (nonzeros, before, "%s, k = %d", ladder->example, k);
    paper_chart_add (chart, k, nonzeros);
    g_string_append_printf (cells, " | %s", paper_percent (nonzeros));
  }
  paper_row ("%s%s | %s at %g", last->scene->title, cells->str,
             paper_error (last->report->residual), last->mesh->k);
  if (g_str_equal (ladder->example, "almost-convex"))
    paper_draw_pattern ("pattern-almost-convex", last);
}

static void
report_exponent (void) {
  const ScResult *high = paper_solve_recompressed ("circle", PAPER_LAST_K);
  if (high == NULL)
    return;
  const ScResult *low = paper_solve_recompressed ("circle", 128);
  double octaves = log2 (high->mesh->k / low->mesh->k), diagonal = 4 * low->report->T;
  double from = low->report->nonzero_fraction, to = high->report->nonzero_fraction;
  double exponent = log2 (to / from) / octaves;
  paper_print ("\nFrom k = 128 to 2048 the circle’s nonzeros go as k^%.2f (paper: about k^-0.5), "
               "and without the 4T of the diagonal window as k^%.2f.",
               exponent, log2 ((to - diagonal) / (from - diagonal)) / octaves);
  check_between (exponent, -0.35, -0.31, "the circle");
}

void
paper_sparsity (void) {
  paper_table ("Nonzeros under recompression from k = 16",
               "Scene | 16 | 32 | 64 | 128 | 256 | 512 | 1024 | 2048 | residual");
  ScChart *chart = paper_chart_new ("fraction of entries kept");
  for (size_t i = 0; i < G_N_ELEMENTS (ladders); i++)
    climb (&ladders[i], chart, (int) i);
  paper_row ("The last, in the paper | | | | | | %g%% | %g%% | |", PUBLISHED_AT_512,
             PUBLISHED_AT_1024);
  report_exponent ();

  sc_chart_add_series (
      chart, (ScSeries){ "1/√k", SC_COLOUR_FAINT, SC_LINE_DOTTED, SC_MARKER_NONE, .guide = TRUE });
  paper_chart_add (chart, PAPER_FIRST_K, 1);
  paper_chart_add (chart, PAPER_LAST_K, sqrt ((double) PAPER_FIRST_K / PAPER_LAST_K));
  paper_draw ("nonzeros", "Recompression from k = 16", sc_chart_get_view (chart));
}
