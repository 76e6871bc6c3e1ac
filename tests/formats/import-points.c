#include "support/imports.h"

#define TRIANGLE                                                                                   \
  1, 2.25, {                                                                                       \
    0.5, 1                                                                                         \
  } /* (0, 0), (1.5, 0), (0, 3) */

static void
test_spellings (void) {
  static const ImportCase cases[] = {
    { .text = "0 0\n1.5 0\n0 3", TRIANGLE },
    { .text = "0,0\r1.5,0\r0,3\r", TRIANGLE },
    { .text = "\xef\xbb\xbf"
              "0, 0\r\n1.5, 0\r\n\r\n0, 3\r\n,\r\n",
      TRIANGLE },
    { .text = "sep=;\nPi\xe8"
              "ce 7\nx;y\n0;0\n1,5;0\n0;3,0\n",
      TRIANGLE },
    { .text = "0\t0\n1,5\t0\n0\t3\n", TRIANGLE },
    { .text = "0,0 0,0\n1,5 0,0\n0,0 3,0\n", TRIANGLE },
    { .text = "\"0\",\"0\"\n\"1,5\",\"0\"\n\"0\",\"3\"\n", TRIANGLE },
    { .text = "# x y\n3\n 0.0D0   −0\n 15.D-1  +0 # tip\n .0 3E0\n", TRIANGLE },
    { .text = "[[0, 0],\n [1.5, 0],\n [0, 3]]\n", TRIANGLE },
    { .text = "Y [mm],name,X [mm]\n0,a,0\n0,\"b, c\",1.5\n3,d,0\n0,a,0\n", TRIANGLE },
    { .text = "1 0 0 7\n2 1.5 0 7\n3 0 3 7\n", TRIANGLE, "Columns 2 and 3" },
    { .text = "x,y,z\n0,5,0\n1.5,5,0\n0,5,3\n0,5,0\n", TRIANGLE, "Columns 1 and 3" },
    { .text = "０,0\n１．５,0\n0,3\n", TRIANGLE },
    { .text = "a,0,0\nb,1.5,0\nc,0,3\nTotal,1.5,3\n", TRIANGLE, "Line 4 sums" },
    { .text = "0;0\n1.500,0;0\n0;3.000\n", 1, 2.25e6, { 500, 1000 } },
  };
  check_imports (cases, G_N_ELEMENTS (cases), NULL);
}

static void
test_several_outlines (void) {
  static const ImportCase cases[] = {
    { .text = "0 0\n1 0\n1 1\n0 1\n\n3 0\n4 0\n4 1\n3 1\n", 2, 2, { 2, 0.5 } },
    { .text = "0 0\n1 0\n1 1\n0 1\n0 0\n3 0\n4 0\n4 1\n3 1\n3 0\n", 2, 2, { 2, 0.5 } },
    { .text = "A\n0 0\n1 0\n1 1\n0 1\nB\n0 1.5\n1 1.5\n1 2.5\n0 2.5\n", 2, 2, { 0.5, 1.25 } },
    { .text = "0 0\n1 0\n1 1\n0 1\nNaN NaN\n3 0\n4 0\n4 1\n3 1\n", 2, 2, { 2, 0.5 } },
    { .text = "a,0,0\na,1,0\na,1,1\na,0,1\nb,3,0\nb,4,0\nb,4,1\nb,3,1\n", 2, 2, { 2, 0.5 } },
    { .text = "0 0\n2 0\n2 1\n\n1 1\n1 2\n0 2\n", 1, 3, { 5.0 / 6, 5.0 / 6 }, "line 5" },
  };
  check_imports (cases, G_N_ELEMENTS (cases), NULL);
}

static void
test_refusals (void) {
  static const RefusalCase cases[] = {
    { "", SC_ERROR_INPUT, "no outline" },
    { "0 0\n1 0\n1 l\n0 1\n", SC_ERROR_INPUT, "line 3: “l” is not a number" },
    { "0,0\n1,0\n,1\n0,1\n", SC_ERROR_INPUT, "line 3: a point needs both" },
    { "x,y\nNaN,0\n1,0\n1,1\n0,1\n", SC_ERROR_INPUT, "line 2: “NaN”" },
    { "x,y\n#DIV/0!,0\n1,0\n1,1\n0,1\n", SC_ERROR_INPUT, "line 2: “#DIV/0!”" },
    { "0,0,0,0\n1,5,0,0\n0,0,3,0\n", SC_ERROR_INPUT, "line 1: the commas" },
    { "0;0\n1,500;0\n0;950\n", SC_ERROR_INPUT, "line 2: “1,500”" },
    { "0 0\n(1.5) 0\n0 3\n", SC_ERROR_INPUT, "line 2: a number in parentheses" },
    { "x y\n0 0\n1 1\n2 2\n", SC_ERROR_INPUT, "lines 2 to 4" },
    { "0 0\n1e400 0\n0 3\n", SC_ERROR_INPUT, "line 2: a coordinate" },
  };
  check_refusals (cases, G_N_ELEMENTS (cases), NULL);
}

static void
append_point (GString *text, double x, double y) {
  g_string_append_printf (text, "%.6f %.6f\n", x, y);
}

/* Half the thickness of NACA 0012, whose tail is blunt. */
static double
naca (double x) {
  return 0.6 * (0.2969 * sqrt (x) + x * (-0.126 + x * (-0.3516 + x * (0.2843 - 0.1015 * x))));
}

static void
append_side (GString *text, int from, int to, int sign) {
  for (int i = from; i != to; i += from < to ? 1 : -1) {
    double x = (1 - cos (G_PI * i / 16)) / 2;
    append_point (text, x, sign * naca (x));
  }
}

static void
test_airfoil_orders (void) {
  static const char *const starts[] = { "NACA 0012\n", "NACA 0012\n17. 17.\n\n", "Upper\n",
                                        "20 14\n" };
  static const char *const middles[] = { "", "\n", "Lower\n", "" };
  for (int order = 0; order < 4; order++) {
    g_autoptr (GString) text = g_string_new (starts[order]);
    append_side (text, order == 0 ? 16 : 0, order == 0 ? 0 : 17, 1);
    append_side (g_string_append (text, middles[order]), 0, 17, -1);
    g_autoptr (ScScene) scene = test_import (text->str);
    check_imported_scene (scene,
                          &(ImportCase){ starts[order], 1, 0.08221, { 0.4204, 0 }, NULL, 1e-3 });
    check_equal (sc_scene_get_obstacle (scene, 0)->corner_count, 2, "order %d", order);
  }
}

static void
test_corners_are_found (void) {
  static const struct {
    const char *path;
    int points, corners;
  } cases[] = {
    { "M0 0a2 1 0 0 0 4 0a2 1 0 0 0-4 0", 30, 0 },
    { "M0 0a2 1 0 0 0 4 0a2 1 0 0 0-4 0", 20000, 0 },
    { "M0 0h2v1h-2z", 60, 4 },
    { "M0 0A2 2 0 0 0 2 0A2 2 0 0 0 0 0", 40, 2 },
    { "M0 0A2 2 0 0 0 2 0A2 2 0 0 0 0 0", 3000, 2 },
  };
  for (size_t i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (ScCurve) meant = sc_curve_new_path_from_data (cases[i].path, NULL);
    g_autoptr (GString) text = g_string_new (NULL);
    for (int j = 0; j < cases[i].points; j++) {
      ScPoint point = sc_curve_evaluate (meant, (double) j / cases[i].points).position;
      append_point (text, point.x, point.y);
    }
    g_autoptr (ScScene) scene = test_import (text->str);
    check_imported_scene (
        scene, &(ImportCase){ cases[i].path, 1, meant->area, meant->centroid, NULL, 1e-3 });
    check_equal (sc_scene_get_obstacle (scene, 0)->corner_count, cases[i].corners, "case %zu", i);
  }
}

static void
test_straight_sides_stay_straight (void) {
  g_autoptr (GString) text = g_string_new (NULL);
  for (int end = 0; end < 2; end++)
    for (int degrees = -90; degrees <= 90; degrees += 15) {
      ScPoint arm = sc_point_from_degrees (degrees + 180 * end);
      append_point (text, arm.x + (end == 0 ? 3 : -3), arm.y);
    }
  check_imports (&(ImportCase){ text->str, 1, 12 + G_PI, { 0, 0 }, NULL, 1e-3 }, 1, NULL);
}

static void
test_pixel_contours_are_smoothed (void) {
  g_autoptr (GString) text = g_string_new (NULL);
  for (int i = 0; i < 1500; i++) {
    ScPoint point = sc_point_scale (sc_point_from_degrees (360.0 * i / 1500), 200);
    append_point (text, round (point.x), round (point.y));
  }
  g_autoptr (ScScene) scene = test_import (text->str);
  check_imported_scene (scene,
                        &(ImportCase){ "pixels", 1, 4e4 * G_PI, { 0, 0 }, "smoothed", 0.01 });
  check_equal (sc_scene_get_obstacle (scene, 0)->corner_count, 0, "pixels");
}

int
main (int argc, char **argv) {
  test_init (&argc, &argv);
  g_test_add_func ("/formats/import-points/spellings", test_spellings);
  g_test_add_func ("/formats/import-points/several-outlines", test_several_outlines);
  g_test_add_func ("/formats/import-points/refusals", test_refusals);
  g_test_add_func ("/formats/import-points/airfoil-orders", test_airfoil_orders);
  g_test_add_func ("/formats/import-points/corners-are-found", test_corners_are_found);
  g_test_add_func ("/formats/import-points/straight-sides-stay-straight",
                   test_straight_sides_stay_straight);
  g_test_add_func ("/formats/import-points/pixel-contours-are-smoothed",
                   test_pixel_contours_are_smoothed);
  return g_test_run ();
}
