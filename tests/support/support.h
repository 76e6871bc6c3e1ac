/* What the tests share. A failed check prints its input and lets the case go on. */
#pragma once

#include "compress/matrix.h"
#include "study/study.h"

/* g_test_init, with assertions that do not abort and with the test folder in place of the
 * user's folders. */
void test_init (int *argc, char ***argv);

/* low <= value <= high, which NaN never is. The rest is a format that describes the input. */
#define check_between(value, low, high, ...)                                                       \
  test_check_range (G_STRLOC ": " #value, value, low, high, __VA_ARGS__)
#define check_below(value, high, ...) check_between (value, -INFINITY, high, __VA_ARGS__)
#define check_equal(value, expected, ...) check_between (value, expected, expected, __VA_ARGS__)
gboolean test_check_range (const char *what, double value, double low, double high,
                           const char *format, ...) G_GNUC_PRINTF (5, 6);

/* The text holds this part. */
#define check_contains(text, part) test_check_contains (G_STRLOC, text, part)
void test_check_contains (const char *place, const char *text, const char *part);

/* There is an error with this code, and its message holds this part. */
#define check_error(error, code, part) test_check_error (G_STRLOC, error, code, part)
void test_check_error (const char *place, const GError *error, ScErrorCode code, const char *part);

/* A temporary folder, which is removed when the program ends. */
const char *test_get_folder (void);

/* Writes a file in that folder and returns its path. A length of −1 takes a string. */
char *test_write_file (const char *name, const char *contents, gssize length);

/* Scenes. `options` are settings by their option names, as in "k=32 degree=1". Obstacles and waves
 * are the JSON inside the scene file's brackets. These abort on an error. */
#define UNIT_CIRCLE "{\"shape\": \"circle\", \"center\": [0, 0], \"radius\": 1}"
#define PLANE_WAVE "{\"type\": \"plane\", \"direction_deg\": 0}"
ScScene *test_scene_new (const char *obstacles, const char *waves, const char *format, ...)
    G_GNUC_PRINTF (3, 4);
ScScene *test_scene_load (const char *example, const char *format, ...) G_GNUC_PRINTF (2, 3);
ScScene *test_scene_change (const ScScene *scene, const char *format, ...) G_GNUC_PRINTF (2, 3);

/* In this study, or with NULL in a fresh one. Aborts on an error. */
ScResult *test_solve (ScStudy *study, const ScScene *scene);

/* The two results agree to the last bit. */
void check_same_result (const ScResult *result, const ScResult *expected, const char *input);

/* Seeded, with parts from −1 to 1. */
ScVector *test_vector_new_random (int length, guint32 seed);
ScMatrix *test_matrix_new_random (const ScPattern *pattern, guint32 seed);

/* The matrix in full, row after row. */
ScVector *test_matrix_expand (const ScMatrix *matrix);

/* M x or Mᴴ x by the plain sum, for a matrix in full. */
ScVector *test_multiply (const ScVector *entries, gboolean adjoint, const ScVector *x);

/* By LAPACK's drivers, for n rows of n entries: x ← M⁻¹ x, and the largest σ over the smallest. */
void test_solve_by_lapack (const double complex *entries, int n, double complex *x);
double test_condition_by_lapack (const double complex *entries, int n);

/* Whether one of a row's plateaus holds the centre. */
gboolean test_is_on_plateau (const GArray *plateaus, const ScSample *centre);
