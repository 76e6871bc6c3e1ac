#include "support/imports.h"

#define BOX "<rect width='2' height='1'/>"
#define FAR "x='50' width='5' height='5'"

static char *
wrap (const char *body) {
  return g_strdup_printf ("<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 100 200' "
                          "xmlns:xlink='http://www.w3.org/1999/xlink'>\n%s</svg>",
                          body);
}

static void
test_shapes (void) {
  static const ImportCase cases[] = {
    { .text = BOX, 1, 2, { 1, -0.5 } },
    { .text = "<rect width='4' height='2' ry='5' rx='1'/>", 1, 4 + G_PI, { 2, -1 } },
    { .text = "<rect width='10%' height='0.25in'/>", 1, 240, { 5, -12 } },
    { .text = "<circle cx='1' cy='2' r='3'/>", 1, 9 * G_PI, { 1, -2 } },
    { .text = "<ellipse rx='2' ry='1' transform='skewX(30)'/>", 1, 2 * G_PI, { 0, 0 } },
    { .text = "<polygon points='0,0 3-0,0 3'/>", 1, 4.5, { 1, -1 } },
    { .text = "<path d='M0 0h3v3'/>", 1, 4.5, { 2, -1 }, "filled" },
    { .text = "<g fill='none' stroke='red'><path d='M0 0h3v3'/><line x2='3' y2='3'/></g>",
      1,
      4.5,
      { 2, -1 } },
    { .text = "<path d='M0 0h4v4h-4zm1 1v2h2v-2z'/>", 1, 16, { 2, -2 }, "Holes" },
    { .text = BOX "<rect x='1' width='2' height='1'/>", 1, 3, { 1.5, -0.5 }, "merged" },
    { .text = "<path d='M0 0L2 2V0L0 2z'/>", 1, 2, { 1, -1 }, "cross themselves" },
    { .text = BOX "<path d='M5 5l2 2l2-2' fill='none' stroke='red'/>",
      1,
      2,
      { 1, -0.5 },
      "Open pieces" },
  };
  check_imports (cases, G_N_ELEMENTS (cases), wrap);
}

static void
test_structure (void) {
  static const ImportCase cases[] = {
    { .text =
          "<g transform='translate(10) scale(2,3)'><g transform='rotate(90 1 0)'>" BOX "</g></g>",
      1,
      12,
      { 11, 0 } },
    { .text = "<path transform='matrix(0 1 2 0 0 0)' d='M-1 0A1 1 0 0 0 1 0z'/>",
      1,
      G_PI,
      { 8 / (3 * G_PI), 0 } },
    { .text = "<defs><g id='b'>" BOX
              "</g></defs><use xlink:href='#b' x='3'/><use href='#b' y='2' transform='scale(2)'/>",
      2,
      10,
      { 2.4, -4.1 } },
    { .text =
          "<symbol id='s' viewBox='0 0 2 1'>" BOX "</symbol><use href='#s' width='4' height='4'/>",
      1,
      8,
      { 2, -2 } },
    { .text = "<svg x='1' width='4' height='4' viewBox='0 0 2 1' preserveAspectRatio='none'>" BOX
              "</svg>",
      1,
      16,
      { 3, -2 } },
    { .text = "<switch><foreignObject requiredExtensions='x'/>" BOX "<rect " FAR "/></switch>",
      1,
      2,
      { 1, -0.5 } },
    { .text = "<clipPath id='c'><rect " FAR "/></clipPath><g clip-path='url(#c)'>" BOX "</g>",
      1,
      2,
      { 1, -0.5 },
      "Clipping" },
  };
  check_imports (cases, G_N_ELEMENTS (cases), wrap);
}

static void
test_what_does_not_show (void) {
  static const char *const others[][2] = {
    { "<g style='display : none'><rect display='inline' " FAR "/></g>", "hidden" },
    { "<g visibility='hidden'><rect " FAR "/></g>", "hidden" },
    { "<style>/* } */ .a, .b{display:none}</style><rect class='c b' display='inline' " FAR "/>",
      "hidden" },
    { "<rect opacity='0' " FAR "/>", "hidden" },
    { "<path d='M0 0h24v24H0z' fill='none'/>", "without fill" },
    { "<rect width='100%' height='100%' fill='#FFF'/>", "background" },
    { "<text>A</text>", "text" },
    { BOX, "repeated outlines (1)" },
    { "<use href='other.svg#a'/>", "other files" },
  };
  for (size_t i = 0; i < G_N_ELEMENTS (others); i++) {
    g_autofree char *body = g_strconcat (others[i][0], BOX, NULL);
    check_imports (&(ImportCase){ .text = body, 1, 2, { 1, -0.5 }, others[i][1] }, 1, wrap);
  }
}

static void
test_entities (void) {
  g_autofree char *other = test_write_file ("other.xml", "<rect " FAR "/>", -1);
  g_autofree char *dtd = test_write_file ("broken.dtd", "<!not a DTD", -1);
  g_autofree char *text = g_strdup_printf (
      "<!DOCTYPE svg SYSTEM '%s' [<!ENTITY ns 'http://www.w3.org/2000/svg'><!ENTITY two '2'>"
      "<!ENTITY other SYSTEM '%s'>]><svg xmlns='&ns;'>&other;<rect width='&two;' "
      "height='1'/></svg>",
      dtd, other);
  check_imports (&(ImportCase){ .text = text, 1, 2, { 1, -0.5 }, "entities" }, 1, NULL);
  check_refusals (
      &(RefusalCase){ "<!DOCTYPE svg [<!ENTITY a 'x'><!ENTITY b '&a;&a;'>]><svg>&b;</svg>",
                      SC_ERROR_LIMIT, "entities" },
      1, NULL);
}

static void
test_refusals (void) {
  g_autoptr (GString) doubling = g_string_new ("<defs><g id='g0'/>");
  for (int i = 1; i <= 40; i++)
    g_string_append_printf (doubling, "<g id='g%d'><use href='#g%d'/><use href='#g%d'/></g>", i,
                            i - 1, i - 1);
  g_string_append (doubling, "</defs><use href='#g40'/>");
  const RefusalCase cases[] = {
    { "<g>", SC_ERROR_INPUT, "line 2: this is not well-formed" },
    { "\n<path d='M0 0L1 x'/>", SC_ERROR_INPUT, "line 3: at character 8" },
    { "<circle r='1,5'/>", SC_ERROR_INPUT, "r=\"1,5\"" },
    { "<g transform='spin(3)'/>", SC_ERROR_INPUT, "transform" },
    { "<text>A</text>", SC_ERROR_INPUT, "no closed outline. Skipped: text" },
    { "<circle r='1e30'/>", SC_ERROR_INPUT, "limit" },
    { "<g id='a'><use href='#a'/></g>", SC_ERROR_LIMIT, "loop" },
    { doubling->str, SC_ERROR_LIMIT, "expands" },
  };
  check_refusals (cases, G_N_ELEMENTS (cases), wrap);
}

static ScScene *
import_regular_polygon (int count) {
  g_autoptr (GString) text = g_string_new ("<svg><polygon points='");
  for (int i = 0; i < count; i++) {
    ScPoint point = sc_point_scale (sc_point_from_degrees (360.0 * i / count), 10000);
    g_string_append_printf (text, "%.0f,%.0f ", point.x, point.y);
  }
  return test_import (g_string_append (text, "'/></svg>")->str);
}

static void
test_flattened_curves_lose_their_corners (void) {
  static const int cases[][2] = { { 12, 12 }, { 24, 24 }, { 64, 0 }, { 700, 0 }, { 9000, 0 } };
  for (size_t i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (ScScene) scene = import_regular_polygon (cases[i][0]);
    check_equal (sc_scene_get_obstacle (scene, 0)->corner_count, cases[i][1], "%d sides",
                 cases[i][0]);
  }
}

int
main (int argc, char **argv) {
  test_init (&argc, &argv);
  g_test_add_func ("/formats/import-svg/shapes", test_shapes);
  g_test_add_func ("/formats/import-svg/structure", test_structure);
  g_test_add_func ("/formats/import-svg/what-does-not-show", test_what_does_not_show);
  g_test_add_func ("/formats/import-svg/entities", test_entities);
  g_test_add_func ("/formats/import-svg/refusals", test_refusals);
  g_test_add_func ("/formats/import-svg/flattened-curves-lose-their-corners",
                   test_flattened_curves_lose_their_corners);
  return g_test_run ();
}
