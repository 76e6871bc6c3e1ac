/* Hard obstacles, the combined field and mixed scenes, on shapes that have no series. */
#include "bem/far-entries.h"
#include "bem/measures.h"
#include "support/shapes.h"

#define ANGLES 72
#define POLYGON(points) "{\"shape\": \"polygon\", \"points\": [" points "]}"
#define GROUP                                                                                      \
  POLYGON ("[0, 0], [0.2, 0.9], [1, 0.1]")                                                         \
  ","                                                                                              \
  "{\"shape\": \"ellipse\", \"center\": [-1, 0], \"radii\": [0.6, 0.2], \"rotation_deg\": 50, "    \
  "\"boundary\": \"hard\"},"                                                                       \
  "{\"shape\": \"spline\", \"points\": [[1, -1], [0.5, -0.6], [0, -1], [0.4, -1.6]], "             \
  "\"corners\": [0], \"boundary\": \"hard\"}"

static const char *const mixtures[] = { "", "formulation=combined", "boundary=hard",
                                        "boundary=soft formulation=combined" };

static ScResult *
solve_group (ScStudy *study, const char *options, int direction) {
  g_autoptr (ScScene) scene = test_scene_new (
      GROUP, PLANE_WAVE, "k=7 ppw=16 placement=none solver=direct far-field=%d direction=%d %s",
      ANGLES, direction, options);
  return test_solve (study, scene);
}

/* ∫ |u∞|² dθ = −√(8π/k) Re (e^{iπ/4} u∞(d)), and u∞(e; d) = u∞(−d; −e). */
static void
test_optical_theorem_and_reciprocity (void) {
  for (size_t m = 0; m < G_N_ELEMENTS (mixtures); m++) {
    g_autoptr (ScStudy) study = sc_study_new ();
    g_autoptr (ScResult) forward = solve_group (study, mixtures[m], 30);
    const double complex *far = forward->report->far_field->values;
    double scattered = 0,
           removed = -sqrt (8 * G_PI / 7) * creal (cexp (I * G_PI / 4) * far[30 / 5]);
    for (int i = 0; i < ANGLES; i++)
      scattered += 2 * G_PI / ANGLES * pow (cabs (far[i]), 2);
    check_below (fabs (scattered / removed - 1), 2e-4, "“%s”", mixtures[m]);
    for (int angle = 0; angle < 360; angle += 125) {
      g_autoptr (ScResult) backward = solve_group (study, mixtures[m], angle + 180);
      check_below (cabs (far[angle / 5] - backward->report->far_field->values[210 / 5]), 2e-4,
                   "“%s”, %d degrees", mixtures[m], angle);
    }
  }
}

/* Nothing in the equations asks for the field inside to vanish, or for the boundary condition to
 * hold between collocation points, so both measure the whole discretization. */
static void
test_awkward_shapes (void) {
  static const struct {
    const char *name, *obstacles, *waves;
    double k;
  } cases[] = {
    { "a thin plate", POLYGON ("[0, 0], [1, 0], [1, 1e-4], [0, 1e-4]"), PLANE_WAVE, 20 },
    { "a needle", POLYGON ("[0, 0], [1, 0], [0.3, 0.01]"), PLANE_WAVE, 20 },
    { "a cusp",
      "{\"shape\": \"path\", \"d\": \"M0 0 C.5 0 .5 .3 1 .3 A.3 .3 0 0 0 1 -.3 C.5 -.3 .5 0 0 "
      "0Z\"}",
      PLANE_WAVE, 20 },
    { "a gap", UNIT_CIRCLE ", {\"shape\": \"circle\", \"center\": [2.004, 0], \"radius\": 1}",
      PLANE_WAVE, 5 },
    { "a source at the wall", UNIT_CIRCLE,
      "{\"type\": \"point\", \"position\": [1.0001, 0]}, {\"type\": \"plane\", \"direction_deg\": "
      "0, \"amplitude\": 0}",
      5 },
    { "a narrow beam", UNIT_SQUARE,
      "{\"type\": \"beam\", \"position\": [-0.2, 0], \"direction_deg\": 0, \"waist\": 0.05}", 12 },
    { "long waves", UNIT_SQUARE, PLANE_WAVE, 1e-4 },
    { "far from the origin", POLYGON ("[1e5, 0], [100001, 0], [1e5, 1]"), PLANE_WAVE, 10 },
  };
  for (size_t i = 0; i < G_N_ELEMENTS (cases); i++)
    for (size_t m = 2; m < G_N_ELEMENTS (mixtures); m++) {
      g_autoptr (ScScene) scene = test_scene_new (
          cases[i].obstacles, cases[i].waves, "k=%g direction=50 placement=none solver=direct %s",
          cases[i].k, mixtures[m]);
      g_autoptr (ScResult) result = test_solve (NULL, scene);
      check_below (result->report->residual, 5e-3, "%s, %s", cases[i].name, mixtures[m]);
      check_below (result->report->interior_field, 1e-3, "%s, %s", cases[i].name, mixtures[m]);
    }
}

/* Wherever the corners would fall: on collocation points, or a quarter or a half element off. */
static void
test_hard_square_on_the_papers_mesh (void) {
  g_autoptr (ScScene) graded = test_scene_load (
      "square", "k=16 ppw=16 boundary=hard placement=none solver=direct far-field=%d", ANGLES);
  g_autoptr (ScResult) reference = test_solve (NULL, graded);
  for (int count = 144; count < 148; count++) {
    g_autoptr (ScScene) scene =
        test_scene_change (graded, "degree=1 unknowns-per-k=%g", count / 16.0);
    g_autoptr (ScResult) result = test_solve (NULL, scene);
    check_equal (result->mesh->size, count, "the paper's count");
    check_below (
        sc_vector_relative_distance (result->report->far_field, reference->report->far_field),
        2.5e-3, "%d elements", count);
  }
}

/* More corners than elements, and one of them on every collocation point. */
static void
test_collocation_steps_aside_from_corners (void) {
  ScPoint points[192];
  for (size_t i = 0; i < G_N_ELEMENTS (points); i++)
    points[i] = sc_point_from_degrees (360.0 * (double) i / 192);
  for (size_t m = 2; m < G_N_ELEMENTS (mixtures); m++) {
    g_autoptr (ScScene) round = test_scene_new (
        UNIT_CIRCLE, PLANE_WAVE,
        "k=4 unknowns-per-k=16 placement=none solver=direct far-field=%d %s", ANGLES, mixtures[m]);
    g_autoptr (ScScene) faceted = sc_scene_copy (round);
    g_ptr_array_set_size (faceted->obstacles, 0);
    g_ptr_array_add (faceted->obstacles,
                     sc_curve_new_polygon (points, G_N_ELEMENTS (points), NULL));
    sc_scene_set_condition (faceted, 0, sc_scene_get_obstacle (round, 0)->condition);
    g_autoptr (ScResult) exact = test_solve (NULL, round);
    g_autoptr (ScResult) result = test_solve (NULL, faceted);
    check_below (sc_vector_relative_distance (result->report->far_field, exact->report->far_field),
                 1e-2, "%s", mixtures[m]);
  }
}

/* On a hard boundary the total field is the density. These targets are on the point sources that
 * stand for the layer farther off, or a hair from them. */
static void
test_field_on_a_hard_boundary (void) {
  g_autoptr (ScScene) scene = test_scene_new (
      UNIT_CIRCLE, PLANE_WAVE, "k=5 ppw=24 boundary=hard placement=none solver=direct");
  g_autoptr (ScResult) result = test_solve (NULL, scene);
  g_autoptr (ScField) field = sc_field_new (result->mesh, result->density);
  const ScBoundary *boundary = result->mesh->boundaries;
  for (int j = 1; j + 1 < boundary->count; j += 11) {
    const double complex *c = result->density->values + j;
    ScPoint point = sc_boundary_get_collocation_point (boundary, j);
    double complex scattered = (c[-1] + 4 * c[0] + c[1]) / 6 - sc_incident_field (scene, point);
    ScTarget targets[] = { { point, boundary, j }, { .point = sc_point_scale (point, 1 + 1e-8) } };
    for (size_t t = 0; t < G_N_ELEMENTS (targets); t++)
      check_below (cabs (sc_field_evaluate (field, targets[t], SC_PRECISION_SINGLE) - scattered),
                   2e-4, "unknown %d, target %zu", j, t);
  }
}

static double
wavy_weight (const ScBoundary *boundary, double x, gconstpointer data) {
  return 1 + 0.5 * sin (8 * G_PI * x / boundary->count);
}

/* Maue's form against the kernel itself, where both hold; and with a window inside the integral. */
static void
test_by_parts_equals_the_kernel (void) {
  g_autoptr (ScScene) scene = test_scene_new (GROUP, "", "k=7 boundary=hard");
  g_autoptr (ScMesh) mesh = sc_mesh_new (scene, NULL, NULL);
  ScIntegrand integrand = sc_entries_get_integrand (mesh, mesh->boundaries[1].first);
  const ScBoundary *boundary = &mesh->boundaries[0];
  g_autoptr (ScVector) direct = sc_vector_new (boundary->count);
  g_autoptr (ScVector) by_parts = sc_vector_new (boundary->count);
  for (int weighted = 0; weighted < 2; weighted++) {
    integrand.weight = weighted ? wavy_weight : NULL;
    sc_quadrature_panels (&integrand, boundary, (ScRun){ 0, boundary->count }, direct->values);
    sc_quadrature_adaptive (&integrand, boundary, (ScRun){ 0, boundary->count }, by_parts->values);
    check_below (sc_vector_relative_distance (by_parts, direct), 2e-6, "weighted: %d", weighted);
  }
}

/* Rows and columns in single precision, as stored matrices take them. */
static void
check_single_precision (const ScMesh *mesh, const char *options) {
  int n = mesh->size;
  g_autoptr (ScVector) exact = sc_vector_new (n * n);
  g_autofree float *parts = g_new0 (float, 2 * (size_t) (n + SC_TILE_SLACK));
  ScPlanes planes = { parts, parts + n + SC_TILE_SLACK };
  for (int row = 0; row < n; row++) {
    ScIntegrand integrand = sc_entries_get_integrand (mesh, row);
    double complex *entries = exact->values + (size_t) row * n;
    sc_entries_fill (mesh, &integrand, (ScRun){ 0, n }, entries);
    integrand.precision = SC_PRECISION_SINGLE;
    sc_entries_fill_single (mesh, &integrand, (ScRun){ 0, n }, planes);
    double error = 0, size = 0;
    for (int j = 0; j < n; j++) {
      error += cabs (sc_complex (planes.re[j], planes.im[j]) - entries[j]);
      size += cabs (entries[j]);
    }
    check_below (error, 1e-5 * size, "“%s”, row %d", options, row);
  }
  for (int o = 0; o < mesh->boundary_count; o++)
    for (int column = 0; column < n; column++) {
      const ScBoundary *rows = &mesh->boundaries[o], *own = sc_mesh_find_boundary (mesh, column);
      if (own == rows)
        continue;
      ScIntegrand first = sc_entries_get_integrand (mesh, rows->first);
      sc_far_entries_fill_column (mesh, &first, (ScRun){ rows->first, rows->count }, column,
                                  planes);
      double error = 0, size = 0;
      for (int i = 0; i < rows->count; i++) {
        double complex entry = exact->values[(size_t) (rows->first + i) * n + column];
        error += cabs (sc_complex (planes.re[i], planes.im[i]) - entry);
        size += cabs (entry);
      }
      check_below (error, 1e-5 * size, "“%s”, column %d, obstacle %d", options, column, o);
    }
}

static void
test_single_precision (void) {
  for (size_t m = 0; m < G_N_ELEMENTS (mixtures); m++) {
    g_autoptr (ScScene) scene = test_scene_new (GROUP, "", "k=7 %s", mixtures[m]);
    g_autoptr (ScMesh) mesh = sc_mesh_new (scene, NULL, NULL);
    check_single_precision (mesh, mixtures[m]);
  }
}

static void
test_every_compression (void) {
  static const char *const ways[] = { "",
                                      "window=integrated",
                                      "threshold=global xi=0.001",
                                      "placement=recompress k1=12",
                                      "placement=visibility",
                                      "storage=tiles",
                                      "xi=auto target-error=0.003" };
  g_autoptr (ScScene) dense = test_scene_new (
      UNIT_CIRCLE ", {\"shape\": \"circle\", \"center\": [0, 3], \"radius\": 0.3}",
      PLANE_WAVE
      ", {\"type\": \"beam\", \"position\": [-2, 0], \"direction_deg\": 10, \"waist\": 0.4}",
      "k=48 ppw=6 placement=none far-field=%d", ANGLES);
  sc_scene_set_condition (dense, 0, SC_BOUNDARY_HARD);
  g_autoptr (ScStudy) study = sc_study_new ();
  g_autoptr (ScResult) reference = test_solve (study, dense);
  for (size_t i = 0; i < G_N_ELEMENTS (ways); i++) {
    g_autoptr (ScScene) scene = test_scene_change (dense, "placement=auto %s", ways[i]);
    g_autoptr (ScResult) result = test_solve (study, scene);
    check_below (result->report->nonzero_fraction, 0.95, "“%s”", ways[i]);
    check_below (
        sc_vector_relative_distance (result->report->far_field, reference->report->far_field), 1e-2,
        "“%s”", ways[i]);
  }
}

int
main (int argc, char **argv) {
  test_init (&argc, &argv);
  g_test_add_func ("/bem/equation/optical-theorem-and-reciprocity",
                   test_optical_theorem_and_reciprocity);
  g_test_add_func ("/bem/equation/awkward-shapes", test_awkward_shapes);
  g_test_add_func ("/bem/equation/hard-square-on-the-papers-mesh",
                   test_hard_square_on_the_papers_mesh);
  g_test_add_func ("/bem/equation/collocation-steps-aside-from-corners",
                   test_collocation_steps_aside_from_corners);
  g_test_add_func ("/bem/equation/field-on-a-hard-boundary", test_field_on_a_hard_boundary);
  g_test_add_func ("/bem/equation/by-parts-equals-the-kernel", test_by_parts_equals_the_kernel);
  g_test_add_func ("/bem/equation/single-precision", test_single_precision);
  g_test_add_func ("/bem/equation/every-compression", test_every_compression);
  return g_test_run ();
}
