/* The two tables of residuals, dense beside compressed. */
#include "paper.h"

#define COLUMNS                                                                                     \
  "k | N | nonzeros | paper, c | paper, c̃ | regular rule, c | regular rule, c̃ | accurate, c | " \
  "accurate, c̃"

/* The paper's residuals are means over 100 random points, of an error with a singularity. Its own
 * table scatters by this much between wavenumbers where the expected value is constant. */
#define PUBLISHED_FACTOR 1.7

typedef struct {
  int k;
  double dense, compressed;
} Published;

static void
compare (Published published, const ScResult *dense, const ScResult *compressed) {
  const char *title = compressed->scene->title;
  double regular_dense = paper_regular_residual (dense);
  double regular = paper_regular_residual (compressed);
  paper_row ("%d | %d | %s | %s | %s | %s | %s | %s | %s", published.k, compressed->mesh->size,
             paper_percent (compressed->report->nonzero_fraction), paper_error (published.dense),
             paper_error (published.compressed), paper_error (regular_dense), paper_error (regular),
             paper_error (dense != NULL ? dense->report->residual : NAN),
             paper_error (compressed->report->residual));
  check_factor (regular, published.compressed, PUBLISHED_FACTOR, "%s, k = %d", title, published.k);
  if (dense != NULL)
    check_factor (regular_dense, published.dense, PUBLISHED_FACTOR, "%s, k = %d", title,
                  published.k);
}

void
paper_fixed_windows (void) {
  static const Published published[] = { { 128, 6.78e-4, 7.10e-4 },
                                         { 256, 4.82e-4, 4.86e-4 },
                                         { 512, 2.55e-4, 2.56e-4 },
                                         { 1024, 2.34e-4, 2.34e-4 } };
  static const double residuals[] = { 2.1e-3, 5.5e-4, 9e-5 };
  const ScResult *compressed[G_N_ELEMENTS (published)];
  for (size_t i = 0; i < G_N_ELEMENTS (published); i++) {
    int k = published[i].k;
    compressed[i] = paper_solve_example ("two-circles", "k=%d placement=correlation k1=128", k);
    check_nonzeros (compressed[i]->report->nonzero_fraction, 46.7, "k = %d", k);
    if (i < G_N_ELEMENTS (residuals))
      check_factor (compressed[i]->report->residual, residuals[i], RESIDUAL_FACTOR, "k = %d", k);
  }
  paper_table ("Residuals of the two circles, with windows from k = 128", COLUMNS);
  for (size_t i = 0; i < G_N_ELEMENTS (published); i++)
    compare (published[i], paper_solve_dense ("two-circles", published[i].k), compressed[i]);
}

void
paper_recompression_accuracy (void) {
  static const Published published[] = {
    { 16, 1.81e-2, 1.81e-2 },   { 32, 1.65e-2, 1.75e-2 },   { 64, 1.32e-2, 1.42e-2 },
    { 128, 1.39e-2, 1.45e-2 },  { 256, 1.16e-2, 1.19e-2 },  { 512, 1.62e-2, 1.65e-2 },
    { 1024, 1.59e-2, 1.61e-2 }, { 2048, 1.87e-2, 1.90e-2 },
  };
  paper_table ("Residuals of the near-inclusion, under recompression", COLUMNS);
  for (size_t i = 0; i < G_N_ELEMENTS (published); i++) {
    const ScResult *compressed = paper_solve_recompressed ("near-inclusion", published[i].k);
    if (compressed != NULL)
      compare (published[i], paper_solve_dense ("near-inclusion", published[i].k), compressed);
  }
}
