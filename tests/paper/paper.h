/* The numerical section of Huybrechs and Opsomer's paper, recomputed. Each experiment prints
 * Markdown, draws its figures and checks its numbers. docs/validation.md discusses the results. */
#pragma once

#include "plot/chart.h"
#include "support/support.h"

/* The largest N for each kind of work. Experiments leave out what lies beyond. */
typedef struct {
  int compressed, dense;
  int conditioned; /* with condition numbers and iterations without a preconditioner */
} PaperLimits;

extern PaperLimits paper_limits;

/* How far a number may lie from the one expected. Nonzeros are expected to two digits. Errors move
 * with the random points that measure them, and with the last centres to pass the threshold. */
#define check_nonzeros(fraction, percent, ...)                                                     \
  check_between (100 * (fraction), -1.5 + (percent), 1.5 + (percent), __VA_ARGS__)
#define check_factor(value, expected, factor, ...)                                                 \
  check_between (value, (expected) / (factor), (expected) * (factor), __VA_ARGS__)
#define CONDITION_FACTOR 1.02
#define ITERATIONS_FACTOR 1.1
#define DENSITY_FACTOR 1.2
#define RESIDUAL_FACTOR 1.5

/* solves.c. Results are borrowed, and computed only once. */
#define PAPER_FIRST_K 16
#define PAPER_LAST_K 2048

const ScResult *paper_solve (const ScScene *given);
const ScResult *paper_solve_example (const char *example, const char *format, ...)
    G_GNUC_PRINTF (2, 3);

/* These two give NULL beyond the limits. The second recompresses from PAPER_FIRST_K. */
const ScResult *paper_solve_dense (const char *example, int k);
const ScResult *paper_solve_recompressed (const char *example, int k);

/* The nonzeros of a recompression, without building its last matrix. */
double paper_predict_nonzeros (const char *example, int k);

double paper_count_unknowns (const char *example, int k);

/* The example under one plane wave from the left. */
ScScene *paper_load_lit_from_left (const char *example, const char *options);

/* Frees the matrices, or those and all results. */
void paper_forget_matrices (void);
void paper_forget_all (void);

/* regular-residual.c: the mean of |u_inc + u_s| on the boundary as the paper evaluates it, by the
 * regular rule even where the kernel is singular. NAN for NULL. */
double paper_regular_residual (const ScResult *result);

/* output.c. Without a folder, text goes to the test's log and figures to its temporary folder. */
void paper_output_open (const char *folder);
void paper_output_close (void);
void paper_print (const char *format, ...) G_GNUC_PRINTF (1, 2);

/* Cells are separated by " | ". */
void paper_table (const char *title, const char *columns);
void paper_row (const char *format, ...) G_GNUC_PRINTF (1, 2);

/* Three digits, in a string that needs no freeing; NAN gives an empty cell. */
const char *paper_number (double value);
const char *paper_percent (double fraction);
const char *paper_error (double value);

/* figures.c. Each writes NAME.png; paper_draw takes the view's reference. */
void paper_draw (const char *name, const char *title, ScView *view);
void paper_draw_pattern (const char *name, const ScResult *result);
void paper_draw_correlations (const char *name, const ScResult *result);
void paper_draw_field (const char *name, const ScResult *result, ScBox extent);
char *paper_dup_figure_path (const char *name);

/* With k along the bottom and a logarithmic side. */
ScChart *paper_chart_new (const char *label);
void paper_chart_add (ScChart *chart, double x, double y);

/* The experiments, in the paper's order. */
void paper_obstacles (void);
void paper_sparsity (void);
void paper_correlations (void);
void paper_fields (void);
void paper_fixed_windows (void);
void paper_recompression_accuracy (void);
void paper_threshold (void);
void paper_timings (void);
void paper_conditioning (void);
void paper_preconditioner (void);
void paper_visibility_cavity (void);
void paper_visibility_circles (void);
void paper_resonance (void);
void paper_variants (void);
void paper_discretization (void);

/* Beyond the paper. */
void paper_formulations (void);
void paper_formulations_condition (void);
void paper_formulations_threshold (void);
