/* Every view draws, at any size and in both styles, whatever the scene. */
#include "plot/field-view.h"
#include "plot/matrix-views.h"
#include "plot/scene-layer.h"
#include "plot/survey-views.h"
#include "plot/sweep-views.h"
#include "support/support.h"

#define SURVEYED_POINTS 4
#define PROBES 5 /* across and down, for the read-outs */

static void
check_read_outs (const ScView *view, const ScFrame *frame, const char *input) {
  for (int i = 0; i < PROBES * PROBES; i++) {
    div_t place = div (i, PROBES);
    ScPoint size = sc_frame_get_size (frame);
    ScPoint pixel = { frame->area.min.x + size.x * place.rem / (PROBES - 1),
                      frame->area.min.y + size.y * place.quot / (PROBES - 1) };
    g_autofree char *text = sc_view_describe (view, frame, pixel);
    check_equal (text != NULL && g_regex_match_simple ("\\b(nan|inf)\\b", text, 0, 0), FALSE,
                 "%s: %s", input, text);
    const ScScene *picked = sc_view_pick (view, frame, pixel);
    if (picked != NULL)
      check_between (picked->settings.k, DBL_MIN, INFINITY, "%s", input);
  }
}

static void
check_drawing (const ScView *view, int width, int height, gboolean dark, const char *name) {
  g_autofree char *input = g_strdup_printf ("%s at %d×%d, dark %d", name, width, height, dark);
  cairo_surface_t *surface = cairo_image_surface_create (CAIRO_FORMAT_ARGB32, width, height);
  cairo_t *cr = cairo_create (surface);
  g_auto (ScCanvas) canvas;
  sc_canvas_init (&canvas, cr, width, height, (ScStyle){ dark, 12, 1, FALSE });
  ScFrame frame = sc_view_draw (view, &canvas);
  check_equal (cairo_status (cr), CAIRO_STATUS_SUCCESS, "%s", input);
  cairo_destroy (cr);
  cairo_surface_flush (surface);

  const guint32 *pixels = (gconstpointer) cairo_image_surface_get_data (surface);
  int marked = 0, translucent = 0;
  for (int i = 0; i < width * height; i++) {
    marked += pixels[i] != pixels[0];
    translucent += pixels[i] >> 24 != 0xff;
  }
  check_equal (translucent, 0, "%s", input);
  if (height >= 200) {
    check_between (marked, 100, INFINITY, "%s", input);
    check_equal ((pixels[0] & 0xff) < 0x80, dark, "the paper of %s", input);
  }
  cairo_surface_destroy (surface);
  check_read_outs (view, &frame, input);
}

/* Takes the view. */
static void
check_view (ScView *view, const char *name) {
  check_drawing (view, 1, 1, FALSE, name);
  check_drawing (view, 150, 52, TRUE, name);
  check_drawing (view, 500, 20, FALSE, name);
  check_drawing (view, 300, 200, FALSE, name);
  check_drawing (view, 1100, 800, TRUE, name);
  sc_unref (view);
}

static void
check_surveys (ScStudy *study, const ScResult *result) {
  for (ScSurveyKind kind = SC_SURVEY_XI; kind <= SC_SURVEY_MAP; kind++) {
    g_autoptr (ScSurvey) survey = sc_survey_new (result->scene, kind);
    g_autoptr (GPtrArray) reports = g_ptr_array_new_with_free_func (sc_unref);
    check_view (sc_survey_view_new (survey, reports, result->report), "an empty survey");
    for (int i = 0; i < SURVEYED_POINTS; i++) {
      g_autoptr (ScResult) point = test_solve (study, survey->points->pdata[i]);
      g_ptr_array_add (reports, sc_ref (point->report));
    }
    g_ptr_array_add (reports, NULL);
    check_view (sc_survey_view_new (survey, reports, result->report), "a survey");
  }
}

/* One point, and one that failed. */
static void
check_sweeps (const ScResult *result) {
  g_autoptr (ScPatternImage) pattern = sc_pattern_image_new (result, 40);
  g_autoptr (GPtrArray) reports = g_ptr_array_new ();
  g_autoptr (GPtrArray) patterns = g_ptr_array_new ();
  g_ptr_array_add (reports, result->report);
  g_ptr_array_add (patterns, pattern);
  g_ptr_array_add (reports, NULL);
  g_ptr_array_add (patterns, NULL);
  ScSweepRecord records[] = { { "<b>one &", SC_SWEEP_K, 0, reports, patterns },
                              { "", SC_SWEEP_K, 100, reports, NULL } };
  for (ScSweepChart chart = SC_SWEEP_CHART_NONZEROS; chart <= SC_SWEEP_CHART_MEMORY; chart++)
    check_view (sc_sweep_chart_new (chart, -1, records, 1 + (int) chart % 2), "a sweep");
  check_view (sc_history_chart_new (result->report, SC_SWEEP_K), "the history");
  check_view (sc_film_strip_new (records), "the film strip");
}

/* Takes the scene. */
static void
check_scene (ScScene *scene) {
  g_autoptr (ScStudy) study = sc_study_new ();
  g_autoptr (ScResult) result = test_solve (study, scene);
  ScBox extent = sc_scene_layer_get_extent (scene);
  ScFrame frame = sc_field_view_get_frame (extent, 300, 200, 12);
  g_autoptr (ScFieldImage) image = sc_field_image_new (
      result, sc_field_view_get_viewport (&frame, 1), SC_FIELD_COARSE, NULL, NULL);
  check_view (sc_field_view_new (extent, image, scene), "the field");
  check_view (sc_field_view_new (extent, NULL, NULL), "bare axes");
  check_view (sc_correlation_view_new (result, SC_THRESHOLD_ROW), "correlations by row");
  check_view (sc_correlation_view_new (result, SC_THRESHOLD_GLOBAL), "correlations");
  check_view (sc_sparsity_view_new (result), "the pattern");
  check_surveys (study, result);
  check_sweeps (result);
  sc_unref (scene);
}

static void
test_example (void) {
  check_scene (test_scene_load ("two-circles", "k=8 compare condition"));
}

static void
test_no_obstacle (void) {
  check_scene (test_scene_new ("", PLANE_WAVE, "k=8 compare"));
}

static void
test_no_wave (void) {
  check_scene (test_scene_new (UNIT_CIRCLE, "", "k=8 compare"));
}

static void
test_visibility (void) {
  check_scene (test_scene_load ("square", "k=8 placement=visibility solver=direct"));
}

static void
test_many_obstacles (void) {
  ScScene *scene = test_scene_new ("", PLANE_WAVE, "k=1 degree=0");
  for (int i = 0; i < 24; i++)
    g_ptr_array_add (scene->obstacles,
                     sc_curve_new_circle ((ScPoint){ 1e6 + i, i % 5 }, 0.01 * (1 + i % 3), NULL));
  check_scene (scene);
}

static void
test_best_point_of_the_map (void) {
  ScReport points[] = {
    { .converged = TRUE, .nonzero_fraction = 0.9, .forward_error = 0.001, .residual = 0.5 },
    { .converged = TRUE, .nonzero_fraction = 0.4, .forward_error = NAN, .residual = 0.01 },
    { .converged = TRUE, .nonzero_fraction = 0.2, .forward_error = 0.1, .residual = 0.001 },
    { .converged = FALSE, .nonzero_fraction = 0.1, .forward_error = 0, .residual = 0 },
  };
  g_autoptr (GPtrArray) reports = g_ptr_array_new ();
  for (size_t i = 0; i < G_N_ELEMENTS (points); i++)
    g_ptr_array_add (reports, &points[i]);
  g_ptr_array_add (reports, NULL);
  static const double targets[] = { 1e-4, 0.005, 0.01, 0.5 };
  for (int i = 0; i < (int) G_N_ELEMENTS (targets); i++)
    check_equal (sc_tuning_map_find_best (reports, targets[i]), i - 1, "target %g", targets[i]);
}

int
main (int argc, char **argv) {
  test_init (&argc, &argv);
  g_test_add_func ("/views/example", test_example);
  g_test_add_func ("/views/no-obstacle", test_no_obstacle);
  g_test_add_func ("/views/no-wave", test_no_wave);
  g_test_add_func ("/views/visibility", test_visibility);
  g_test_add_func ("/views/many-obstacles", test_many_obstacles);
  g_test_add_func ("/views/best-point-of-the-map", test_best_point_of_the_map);
  return g_test_run ();
}
