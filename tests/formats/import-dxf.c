#include "support/imports.h"

#define ENTITIES(groups) "0 SECTION 2 ENTITIES " groups " 0 ENDSEC 0 EOF"
#define BLOCK(groups) "0 SECTION 2 BLOCKS 0 BLOCK 2 Part 10 1 20 0 " groups " 0 ENDBLK 0 ENDSEC "
#define LINE(x1, y1, x2, y2) "0 LINE 10 " #x1 " 20 " #y1 " 11 " #x2 " 21 " #y2 " "
#define BOX "0 LWPOLYLINE 70 1 10 1 20 0 10 3 20 0 10 3 20 1 10 1 20 1 "
#define HALF_DISC_ARM (4 / (3 * G_PI))

static char *
one_word_a_line (const char *words) {
  return g_strdelimit (g_strdup (words), " ", '\n');
}

static void
test_entities (void) {
  static const ImportCase cases[] = {
    { .text = ENTITIES ("0 CIRCLE 10 1 20 2 40 1,5"), 1, 2.25 * G_PI, { 1, 2 } },
    { .text = ENTITIES (LINE (0, 1, 0, -1) "0 ARC 40 1 50 270 51 90"),
      1,
      G_PI / 2,
      { HALF_DISC_ARM, 0 } },
    { .text = ENTITIES (LINE (-3, 1, -3, -1) "0 ARC 10 3 40 1 50 270 51 90 230 -1"),
      1,
      G_PI / 2,
      { -3 - HALF_DISC_ARM, 0 } },
    { .text = ENTITIES ("0 ELLIPSE 10 1 11 0 21 2 40 0.5 41 0 42 6.283185"),
      1,
      2 * G_PI,
      { 1, 0 } },
    { .text = ENTITIES (LINE (3, 0, 7, 0) "0 ELLIPSE 10 5 11 2 40 0.5 41 0 42 3.14159265 230 -1"),
      1,
      G_PI,
      { 5, -HALF_DISC_ARM } },
    { .text = ENTITIES ("0 LWPOLYLINE 70 1 10 -1 20 0 42 -1 10 1 20 0"),
      1,
      G_PI / 2,
      { 0, HALF_DISC_ARM } },
    { .text = ENTITIES ("0 POLYLINE 70 1 0 VERTEX 10 1 42 2.41421356 0 VERTEX 70 16 10 9 20 9 0 "
                        "VERTEX 20 -1 42 0.41421356 0 SEQEND"),
      1,
      G_PI,
      { 0, 0 } },
    { .text = ENTITIES (BOX "230 -1"), 1, 2, { -2, 0.5 } },
  };
  check_imports (cases, G_N_ELEMENTS (cases), one_word_a_line);
}

static void
test_splines (void) {
  static const ImportCase cases[] = {
    { .text = ENTITIES (LINE (0, 0, 1, 0)
                            LINE (0, 0, 0, 1) "0 SPLINE 71 2 40 0 40 0 40 0 40 1 40 1 40 1 41 1 41 "
                                              "0.70710678 41 1 10 1 20 0 10 1 20 1 10 0 20 1"),
      1,
      G_PI / 4,
      { HALF_DISC_ARM, HALF_DISC_ARM } },
    { .text = ENTITIES ("0 SPLINE 70 3 71 2 40 0 40 1 40 2 40 3 40 4 10 1 20 1 10 -1 20 1 10 -1 20 "
                        "-1 10 1 20 -1"),
      1,
      10.0 / 3,
      { 0, 0 } },
    /* The cubic with control points (0, 1) and (3, 1). */
    { .text = ENTITIES (LINE (0, 0, 3, 0) "0 SPLINE 11 0 21 0 11 3 21 0 12 0 22 1 13 0 23 -1"),
      1,
      1.8,
      { 1.5, 9.0 / 28 } },
    /* Four cubics whose handles are ½ long. */
    { .text = ENTITIES ("0 SPLINE 70 1 11 1 21 0 11 0 21 1 11 -1 21 0 11 0 21 -1"),
      1,
      3.05,
      { 0, 0 } },
  };
  check_imports (cases, G_N_ELEMENTS (cases), one_word_a_line);
}

static void
test_loose_pieces (void) {
  static const ImportCase cases[] = {
    { .text = ENTITIES (LINE (0, 0, 3, 0) LINE (0, 0, 0, 3) LINE (0, 3, 3.0001, 0)),
      1,
      4.5,
      { 1, 1 },
      "gaps of up to 0.0001" },
    { .text = ENTITIES (LINE (3, 0, 9, 9) LINE (0, 0, 3, 0) LINE (0, 0, 0, 3) LINE (0, 3, 3, 0)),
      1,
      4.5,
      { 1, 1 },
      "were skipped: 1" },
    { .text = ENTITIES (LINE (0, 0, 3, 0) LINE (3, 0, 0, 0) LINE (0, 0, 0, 3) LINE (0, 3, 3, 0)),
      1,
      4.5,
      { 1, 1 },
      "" },
    { .text = ENTITIES (LINE (0, 0, 2, 2) LINE (0, 0, 2, 0) LINE (2, 0, 2, 2) LINE (0, 2, 2, 2)
                            LINE (0, 2, 0, 0)),
      1,
      4,
      { 1, 1 },
      "" },
  };
  check_imports (cases, G_N_ELEMENTS (cases), one_word_a_line);
}

static void
test_blocks_and_layers (void) {
  static const ImportCase cases[] = {
    { .text = BLOCK (BOX) ENTITIES ("0 INSERT 2 PART 10 10 20 0 41 2 42 -1 50 90"),
      1,
      4,
      { 10.5, 2 } },
    { .text = BLOCK (BOX) ENTITIES ("0 INSERT 2 Part 70 3 71 2 44 5 45 4"), 6, 12, { 6, 2.5 } },
    { .text = BLOCK (BOX) ENTITIES ("0 INSERT 2 Part 10 5 230 -1"), 1, 2, { -6, 0.5 } },
    { .text =
          "0 SECTION 2 TABLES 0 LAYER 2 Off 62 -7 0 ENDSEC " ENTITIES (BOX "0 CIRCLE 8 OFF 40 9"),
      1,
      2,
      { 2, 0.5 },
      "hidden" },
    { .text = ENTITIES (BOX "0 CIRCLE 67 1 40 9"), 1, 2, { 2, 0.5 }, "paper space" },
    { .text = "999 remark " ENTITIES (BOX "0 MTEXT 1 a 0 MTEXT 1 b"),
      1,
      2,
      { 2, 0.5 },
      "MTEXT (2)" },
  };
  check_imports (cases, G_N_ELEMENTS (cases), one_word_a_line);
}

static void
test_refusals (void) {
  static const RefusalCase cases[] = {
    { ENTITIES ("0 CIRCLE 40 wide"), SC_ERROR_INPUT, "line 8: group 40" },
    { ENTITIES ("0 CIRCLE 1.5"), SC_ERROR_INPUT, "line 7: a DXF group code" },
    { "0 SECTION 2 ENTITIES " BOX, SC_ERROR_INPUT, "cut short" },
    { ENTITIES (LINE (0, 0, 3, 0) LINE (0, 0, 0, 3) LINE (0, 3, 3.1, 0)), SC_ERROR_INPUT,
      "no closed outline" },
    { ENTITIES ("0 SPLINE 71 1 40 0 10 0 20 0 10 1 20 1"), SC_ERROR_INPUT,
      "line 5: the SPLINE has 1 knots" },
    { BLOCK ("0 INSERT 2 Part") ENTITIES ("0 INSERT 2 Part"), SC_ERROR_LIMIT, "loop" },
    { BLOCK ("") ENTITIES ("0 INSERT 2 Part 70 30000 71 30000"), SC_ERROR_LIMIT, "expands" },
  };
  check_refusals (cases, G_N_ELEMENTS (cases), one_word_a_line);
}

int
main (int argc, char **argv) {
  test_init (&argc, &argv);
  g_test_add_func ("/formats/import-dxf/entities", test_entities);
  g_test_add_func ("/formats/import-dxf/splines", test_splines);
  g_test_add_func ("/formats/import-dxf/loose-pieces", test_loose_pieces);
  g_test_add_func ("/formats/import-dxf/blocks-and-layers", test_blocks_and_layers);
  g_test_add_func ("/formats/import-dxf/refusals", test_refusals);
  return g_test_run ();
}
