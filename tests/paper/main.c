/* Usage: paper [--full] [--output FOLDER] [GLIB_TEST_OPTION...] */
#include "paper.h"

PaperLimits paper_limits;

typedef struct {
  const char *path;
  void (*run) (void);
  gboolean quick; /* whether any of it lies within the quick limits */
} Experiment;

static const Experiment experiments[] = {
  { "/paper/obstacles", paper_obstacles, TRUE },
  { "/paper/sparsity", paper_sparsity, TRUE },
  { "/paper/correlations", paper_correlations, FALSE },
  { "/paper/fields", paper_fields, FALSE },
  { "/paper/fixed-windows", paper_fixed_windows, FALSE },
  { "/paper/recompression-accuracy", paper_recompression_accuracy, TRUE },
  { "/paper/threshold", paper_threshold, TRUE },
  { "/paper/timings", paper_timings, FALSE },
  { "/paper/conditioning", paper_conditioning, TRUE },
  { "/paper/preconditioner", paper_preconditioner, FALSE },
  { "/paper/visibility-cavity", paper_visibility_cavity, FALSE },
  { "/paper/visibility-circles", paper_visibility_circles, FALSE },
  { "/paper/resonance", paper_resonance, TRUE },
  { "/paper/variants", paper_variants, TRUE },
  { "/paper/discretization", paper_discretization, TRUE },
  { "/paper/formulations/sparsity", paper_formulations, TRUE },
  { "/paper/formulations/condition", paper_formulations_condition, FALSE },
  { "/paper/formulations/threshold", paper_formulations_threshold, FALSE },
};

static void
run_experiment (gconstpointer data) {
  const Experiment *experiment = data;
  double start = sc_now ();
  experiment->run ();
  paper_forget_matrices ();
  g_test_message ("%s took %.1f s", experiment->path, sc_now () - start);
}

int
main (int argc, char **argv) {
  test_init (&argc, &argv);
  gboolean full = FALSE;
  g_autofree char *folder = NULL;
  const GOptionEntry options[] = {
    { "full", 0, 0, G_OPTION_ARG_NONE, &full, "Every experiment, at every size", NULL },
    { "output", 0, 0, G_OPTION_ARG_FILENAME, &folder, "Keep tables and figures here", "FOLDER" },
    G_OPTION_ENTRY_NULL,
  };
  g_autoptr (GOptionContext) context = g_option_context_new (NULL);
  g_option_context_add_main_entries (context, options, NULL);
  g_autoptr (GError) error = NULL;
  if (!g_option_context_parse (context, &argc, &argv, &error)) {
    g_printerr ("%s\n", error->message);
    return 2;
  }

  paper_limits = full ? (PaperLimits){ .compressed = 20480, .dense = 10240, .conditioned = 5120 }
                      : (PaperLimits){ .compressed = 1280, .dense = 640, .conditioned = 640 };
  for (size_t i = 0; i < G_N_ELEMENTS (experiments); i++)
    if (full || experiments[i].quick)
      g_test_add_data_func (experiments[i].path, &experiments[i], run_experiment);

  paper_output_open (folder);
  int status = g_test_run ();
  paper_output_close ();
  paper_forget_all ();
  return status;
}
