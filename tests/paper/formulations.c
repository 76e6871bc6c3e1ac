/* Beyond the paper: its scenes with the combined field, and with sound-hard obstacles. All three
 * equations get cubic splines on the paper's meshes, and the storage that users get. The error is
 * the interior field, because a hard boundary's residual is of another quantity. */
#include "paper.h"

#define FORMULATIONS 3

static const char *const examples[] = { "circle",  "ellipse",        "almost-convex",
                                        "polygon", "near-inclusion", "two-circles" };
static const char *const names[FORMULATIONS] = { "single layer", "combined", "hard" };
static const char *const options[FORMULATIONS] = { "", "formulation=combined", "boundary=hard" };

/* Recompressed, at the default ξ unless `more` says otherwise. NULL beyond the limits. */
static ScReport *
new_report (ScStudy *study, const char *example, int formulation, int k, const char *more) {
  g_autoptr (ScScene) example_scene =
      test_scene_load (example, "degree=3 placement=recompress k1=%d k=%d %s", PAPER_FIRST_K, k,
                       options[formulation]);
  example_scene->settings.xi = sc_scene_get_default_xi (example_scene);
  g_autoptr (ScScene) scene = test_scene_change (example_scene, "%s", more);
  if (sc_mesh_count (scene) > paper_limits.compressed)
    return NULL;
  g_autoptr (ScResult) result = test_solve (study, scene);
  check_equal (result->report->converged, TRUE, "%s, %s, k = %d", example, names[formulation], k);
  return sc_ref (result->report);
}

void
paper_formulations (void) {
  static const int wavenumbers[] = { 64, 256, 1024 };
  paper_table ("Nonzeros, interior field and iterations at the default ξ",
               "Scene | equation | k = 64 | 256 | 1024");
  for (size_t e = 0; e < G_N_ELEMENTS (examples); e++)
    for (int f = 0; f < FORMULATIONS; f++) {
      g_autoptr (ScStudy) study = sc_study_new ();
      g_autoptr (GString) cells = g_string_new (NULL);
      double before = 1.01;
      for (size_t i = 0; i < G_N_ELEMENTS (wavenumbers); i++) {
        g_autoptr (ScReport) report = new_report (study, examples[e], f, wavenumbers[i], "");
        if (report == NULL)
          break;
        g_string_append_printf (cells, " | %.0f%%, %.1e, %.0f", 100 * report->nonzero_fraction,
                                report->interior_field, report->iterations);
        check_below (report->nonzero_fraction, before, "%s, %s, k = %d", examples[e], names[f],
                     wavenumbers[i]);
        check_below (report->interior_field, SC_REPORT_LARGE_RESIDUAL, "%s, %s, k = %d",
                     examples[e], names[f], wavenumbers[i]);
        before = report->nonzero_fraction;
      }
      paper_row ("%s | %s%s", examples[e], names[f], cells->str);
    }
}

void
paper_formulations_condition (void) {
  paper_table ("Condition numbers, dense → recompressed",
               "Scene | k | single layer | combined | hard");
  for (size_t e = 0; e < G_N_ELEMENTS (examples); e++)
    for (int k = 64; k <= 256 && paper_count_unknowns (examples[e], k) <= paper_limits.conditioned;
         k *= 4) {
      g_autoptr (GString) cells = g_string_new (NULL);
      double dense[FORMULATIONS];
      for (int f = 0; f < FORMULATIONS; f++) {
        g_autoptr (ScReport) report = new_report (NULL, examples[e], f, k, "compare condition");
        dense[f] = report->dense.condition.value;
        g_string_append_printf (cells, " | %s → %s", paper_number (dense[f]),
                                paper_number (report->condition.value));
      }
      paper_row ("%s | %d%s", examples[e], k, cells->str);
      check_below (dense[1], dense[0], "%s, k = %d: the combined field", examples[e], k);
    }
}

/* Returns the worst error. */
static double
add_threshold_cell (GString *cells, int formulation, double xi) {
  double nonzeros = 0, log_error = 0, worst = 0, count = G_N_ELEMENTS (examples);
  for (size_t e = 0; e < G_N_ELEMENTS (examples); e++) {
    char number[G_ASCII_DTOSTR_BUF_SIZE];
    g_autofree char *option = g_strconcat ("xi=", g_ascii_dtostr (number, sizeof number, xi), NULL);
    g_autoptr (ScReport) report = new_report (NULL, examples[e], formulation, 512, option);
    nonzeros += report->nonzero_fraction / count;
    log_error += log (report->interior_field) / count;
    worst = MAX (worst, report->interior_field);
  }
  g_string_append_printf (cells, " | %.0f%%, %.1e, %.1e", 100 * nonzeros, exp (log_error), worst);
  return worst;
}

/* Each default is the largest of these that keeps every scene within 1%. */
void
paper_formulations_threshold (void) {
  static const double thresholds[] = { 0.001, 0.003, 0.01, 0.03 };
  paper_table ("Mean nonzeros, and the typical and worst interior field, at k = 512",
               "ξ | single layer | combined | hard");
  for (size_t i = 0; i < G_N_ELEMENTS (thresholds); i++) {
    g_autoptr (GString) cells = g_string_new (NULL);
    for (int f = 0; f < FORMULATIONS; f++) {
      g_autoptr (ScScene) scene = test_scene_new (UNIT_CIRCLE, PLANE_WAVE, "%s", options[f]);
      check_equal (add_threshold_cell (cells, f, thresholds[i]) < 0.01,
                   thresholds[i] <= scene->settings.xi, "%s, ξ = %g", names[f], thresholds[i]);
    }
    paper_row ("%g%s", thresholds[i], cells->str);
  }
}
