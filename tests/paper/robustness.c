/* Resonance, block windows and cubic splines. */
#include "paper.h"

#define COMPARED "placement=correlation compare condition preconditioner=none"

#define PUBLISHED_K "116.613" /* where the paper's figures belong */
#define RESONANT_K "114.2338" /* 2 j_{50,1}, which its text names */

static const ScReport *
print_resonance (const char *wave, const ScResult *result, const char *published) {
  const ScReport *report = result->report;
  paper_row ("%.7g | %s | %s → %s | %s | %s", result->mesh->k, wave,
             paper_number (report->dense.condition.value), paper_number (report->condition.value),
             paper_percent (report->nonzero_fraction), published);
  return report;
}

void
paper_resonance (void) {
  paper_table ("The circle near a resonance", "k | wave | condition | nonzeros | in the paper");
  const ScReport *report = print_resonance (
      "point source", paper_solve_example ("circle", "k=" PUBLISHED_K " " COMPARED),
      "1020 → 36.9, 34%");
  check_factor (report->dense.condition.value, 1020, CONDITION_FACTOR, "the point source");
  check_factor (report->condition.value, 36.9, CONDITION_FACTOR, "the point source");
  check_nonzeros (report->nonzero_fraction, 34, "the point source");

  g_autoptr (ScScene) plane = paper_load_lit_from_left ("circle", "k=" PUBLISHED_K " " COMPARED);
  report = print_resonance ("plane", paper_solve (plane), "1020 → 37.3");
  check_factor (report->condition.value, 37.3, CONDITION_FACTOR, "the plane wave");

  report = print_resonance ("point source",
                            paper_solve_example ("circle", "k=" RESONANT_K " " COMPARED), "");
  check_factor (report->dense.condition.value, 7145, CONDITION_FACTOR, "the resonance");
  check_factor (report->condition.value, 38.7, CONDITION_FACTOR, "the resonance");
  check_nonzeros (report->nonzero_fraction, 55, "the resonance");
}

typedef struct {
  const char *name, *options;
  double condition, density_error, residual; /* in the paper */
  double expected_error;
} Variant;

static const Variant variants[] = {
  { "linear, dense", "placement=none", 1270, NAN, 0.0109, NAN },
  { "linear, smooth windows", "", 116, 0.0280, 0.0126, 0.032 },
  { "linear, block windows", "window=block", NAN, 0.121, 0.0333, 0.117 },
  { "cubic, dense", "degree=3 placement=none", 1280, NAN, 0.0116, NAN },
  { "cubic, smooth windows", "degree=3", 295, 0.0466, 0.0133, 0.0466 },
};

static const ScResult *
solve_variant (const Variant *variant) {
  return paper_solve_example ("near-inclusion", "k=128 " COMPARED " %s", variant->options);
}

void
paper_variants (void) {
  paper_table ("Windows and splines: the near-inclusion, k = 128",
               "Variant | condition | in the paper | density error | in the paper | residual by "
               "the regular rule | in the paper | accurate residual | iterations");
  for (const Variant *variant = variants; variant < variants + G_N_ELEMENTS (variants); variant++) {
    const ScResult *result = solve_variant (variant);
    const ScReport *report = result->report;
    double regular = paper_regular_residual (result);
    paper_row ("%s | %s | %s | %s | %s | %s | %s | %s | %.0f", variant->name,
               paper_number (report->condition.value), paper_number (variant->condition),
               paper_percent (report->compressed ? report->density_error : NAN),
               paper_percent (variant->density_error), paper_percent (regular),
               paper_percent (variant->residual), paper_percent (report->residual),
               report->iterations);
    check_factor (regular, variant->residual, RESIDUAL_FACTOR, "%s", variant->name);
    if (!isnan (variant->condition))
      check_factor (report->condition.value, variant->condition, CONDITION_FACTOR, "%s",
                    variant->name);
    if (report->compressed)
      check_factor (report->density_error, variant->expected_error, DENSITY_FACTOR, "%s",
                    variant->name);
  }
  const ScReport *smooth = solve_variant (&variants[1])->report;
  check_factor (smooth->dense.residual, 5e-5, RESIDUAL_FACTOR, "linear splines");
  check_factor (smooth->dense.iterations, 161, ITERATIONS_FACTOR, "linear splines");
  check_factor (smooth->iterations, 97, ITERATIONS_FACTOR, "linear splines");
}
