/* Texts, and formulas in a line of text and on a line of their own. */
#include "lesson/prose.h"
#include "support/support.h"

#define EM 40

static char *
dup_plain (const char *text, GError **error) {
  g_autoptr (ScScene) scene = test_scene_new (UNIT_CIRCLE, PLANE_WAVE, "k=4");
  g_autoptr (ScSetup) setup = sc_setup_new (scene);
  g_autoptr (ScLab) lab = sc_lab_new ();
  g_autoptr (ScProse) prose = sc_prose_parse (text, setup, error);
  return prose != NULL ? sc_prose_dup_plain (prose, lab, setup, error) : NULL;
}

static void
test_texts (void) {
  static const char *const cases[][2] = {
    { "k is {k}, *twice* is {2 * k}.", "k is 4, twice is 8." },
    { "*from {k} on*", "from 4 on" },
    { "<b>a</b> &amp; <sub>", "<b>a</b> &amp; <sub>" },
    { "\\$5 \\* \\{k} \\\\ \\", "$5 * {k} \\ \\" },
    { "$\\text{<i>&}$", "<i>&" },
    { "$A_{ij}^2$", "A_(ij)^(2)" },
    { "$\\tilde A \\xi'$", "Ãξ′" },
    { "$a<b$", "a\u00a0<\u00a0b" },
    { "$-a-b$", "−a\u202f−\u202fb" },
    { "$2\\sin(x)$", "2\u202fsin(x)" },
    { "$e^{a-b}$", "e^(a−b)" },
    { "$\\frac{1}{2k}$", "1/(2k)" },
    { "$\\sqrt{\\pi/k}$", "√(π/k)" },
    { "$\\frac{1}{\\frac{a}{b}}$", "1/(a/b)" },
    { "$\\frac{a}{b}^2$", "(a/b)^(2)" },
  };
  for (size_t i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autofree char *plain = dup_plain (cases[i][0], NULL);
    g_assert_cmpstr (plain, ==, cases[i][1]);
  }
}

static void
test_styles (void) {
  g_autoptr (ScProse) prose = sc_prose_parse ("*so* $\\sin x \\Gamma 2$", NULL, NULL);
  g_autofree char *markup = sc_prose_dup_markup (prose, NULL, NULL, NULL);
  check_contains (markup, "<i>so</i>");
  check_contains (markup, ">sin\u202f<i>x</i>Γ2<");
}

static void
test_mistakes (void) {
  static const char *const cases[][2] = {
    { "costs $5", "write \\$" },
    { "2 * 3", "write \\*" },
    { "{k", "write \\{" },
    { "{kk}", "no quantity “kk”" },
    { "$\\foo$", "no command \\foo" },
    { "$x^$", "symbol is missing" },
    { "$\\frac{1}$", "symbol is missing" },
    { "$x^1^2$", "two scripts" },
    { "${x$", "never closed" },
    { "$x}$", "never opened" },
    { "$\\text x$", "in braces" },
    { "$\\tilde{ab}$", "single letter" },
    { "${{{{{{{{{{{{{x}}}}}}}}}}}}}$", "too deeply" },
  };
  for (size_t i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (GError) error = NULL;
    g_autofree char *plain = dup_plain (cases[i][0], &error);
    g_assert_null (plain);
    check_error (error, SC_ERROR_INPUT, cases[i][1]);
  }
}

/* Returns the size that the formula asks for, and checks that its ink fills just that. */
static ScPoint
set_formula (const char *source) {
  g_autoptr (ScFormula) formula = sc_formula_parse (source, NULL);
  PangoContext *context = pango_font_map_create_context (pango_cairo_font_map_get_default ());
  cairo_surface_t *surface = cairo_recording_surface_create (CAIRO_CONTENT_ALPHA, NULL);
  cairo_t *cr = cairo_create (surface);
  ScPoint size = sc_formula_draw (formula, context, EM, cr), corner, ink;
  cairo_destroy (cr);
  cairo_recording_surface_ink_extents (surface, &corner.x, &corner.y, &ink.x, &ink.y);
  cairo_surface_destroy (surface);
  g_object_unref (context);
  check_between (corner.x, -1, EM / 2.0, "left of %s", source);
  check_between (corner.y, -1, EM / 2.0, "above %s", source);
  check_between (size.x - corner.x - ink.x, -1, EM / 2.0, "right of %s", source);
  check_between (size.y - corner.y - ink.y, -1, EM / 2.0, "below %s", source);
  return size;
}

static void
test_display (void) {
  ScPoint plain = set_formula ("xxxx"), fraction = set_formula ("\\frac{xxxx}{xxxx}");
  check_between (fraction.x - plain.x, 0, EM / 2.0, "a fraction is stacked");
  check_between (fraction.y / plain.y, 2, 4, "a fraction is stacked");
  check_between (set_formula ("\\sqrt{xxxx}").y - plain.y, 2, EM / 2.0, "a root has a bar");
  check_between (set_formula ("a^{xxxx}").x - set_formula ("a").x, 0.5 * plain.x, 0.9 * plain.x,
                 "a script is smaller");
  check_below (set_formula ("\\sum_j^n").x - set_formula ("\\sum").x, 3, "limits are stacked");
  set_formula ("\\int_0^1 e^{ik(y - ½)^2} \\le \\max_\\sigma \\frac{\\|c\\|}{\\sqrt{k_1}}");
}

int
main (int argc, char **argv) {
  test_init (&argc, &argv);
  g_test_add_func ("/prose/texts", test_texts);
  g_test_add_func ("/prose/styles", test_styles);
  g_test_add_func ("/prose/mistakes", test_mistakes);
  g_test_add_func ("/prose/display", test_display);
  return g_test_run ();
}
