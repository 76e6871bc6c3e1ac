#include "base/text.h"
#include "support/support.h"

static void
test_reads_numbers (void) {
  static const struct {
    const char *text;
    double value;
  } cases[] = { { "1", 1 },   { " 2.5 ", 2.5 }, { "0,5", 0.5 }, { "0,125", 0.125 },
                { "−3", -3 }, { "1e-3", 1e-3 }, { "+.5E1", 5 }, { "1234,567", 1234.567 } };
  for (size_t i = 0; i < G_N_ELEMENTS (cases); i++) {
    double value = NAN;
    g_assert_true (sc_text_to_number (cases[i].text, &value));
    check_equal (value, cases[i].value, "“%s”", cases[i].text);
  }
}

static void
test_refuses_what_is_no_number (void) {
  static const char *const texts[] = { "",    " ",     "k",    "1 2",     "1k",    "nan",
                                       "inf", "1e999", "0x10", "1,000.5", "1,000", "-12,500" };
  for (size_t i = 0; i < G_N_ELEMENTS (texts); i++) {
    double value;
    check_equal (sc_text_to_number (texts[i], &value), FALSE, "“%s”", texts[i]);
  }
}

static void
test_numbers_read_back (void) {
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  for (int i = 0; i < 1000; i++) {
    double value = exp (g_rand_double_range (random, -200, 200)), read = NAN;
    g_autofree char *text = sc_text_from_number (value);
    sc_text_to_number (text, &read);
    check_equal (read, value, "“%s”", text);
  }
}

static void
test_writes_for_people (void) {
  static const struct {
    char *(*write) (double);
    double value;
    const char *text;
  } cases[] = {
    { sc_text_from_number, 0.1, "0.1" },           { sc_text_from_fraction, 0, "0%" },
    { sc_text_from_fraction, 0.4671, "46.7%" },    { sc_text_from_fraction, 5.2e-5, "0.0052%" },
    { sc_text_from_fraction, 3e-9, "3.0e-09" },    { sc_text_from_fraction, 17.62, "1762%" },
    { sc_text_from_seconds, 0.0034, "3.4 ms" },    { sc_text_from_seconds, 0.9999, "1 s" },
    { sc_text_from_seconds, 130, "2 min" },        { sc_text_from_seconds, 9000, "2.5 h" },
    { sc_text_from_bytes, 1e30, "1.0e+30 bytes" },
  };
  for (size_t i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autofree char *text = cases[i].write (cases[i].value);
    g_assert_cmpstr (text, ==, cases[i].text);
  }
}

static void
test_writes_complex_numbers_of_any_size (void) {
  static const struct {
    double re, im, size;
    const char *text;
  } cases[] = {
    { 0.512, -0.031, 0.52, "0.5120 − 0.0310i" },
    { -6.27e-13, 2e-13, 7e-13, "(−6.270 + 2.000i)\u00a0×\u00a010⁻¹³" },
    { -6.27e-13, -2e-13, 2e-3, "0.000000 + 0.000000i" },
    { 3e5, 4e5, 5e5, "(3.000 + 4.000i)\u00a0×\u00a010⁵" },
    { 0.6, 0.8, 0.99999, "0.6000 + 0.8000i" },
    { 0.6, 0.8, 1.00001, "0.6000 + 0.8000i" },
    { 0, 0, 0, "0.000 + 0.000i" },
  };
  for (size_t i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autofree char *text = sc_text_from_complex (cases[i].re + I * cases[i].im, cases[i].size);
    g_assert_cmpstr (text, ==, cases[i].text);
  }
}

static void
test_suggests_near_names_only (void) {
  static const char *const names[] = { "radius", "radii", "compression", NULL };
  g_autofree char *near = sc_text_suggest ("Compresion", names);
  g_autofree char *nearest = sc_text_suggest ("radiu5", names);
  g_autofree char *far = sc_text_suggest ("colour", names);
  g_autofree char *endless = g_strnfill (500, 'r');
  g_autofree char *none = sc_text_suggest (endless, names);
  check_contains (near, "“compression”");
  check_contains (nearest, "“radius”");
  g_assert_cmpstr (far, ==, "");
  g_assert_cmpstr (none, ==, "");
}

int
main (int argc, char **argv) {
  test_init (&argc, &argv);
  g_test_add_func ("/base/text/reads-numbers", test_reads_numbers);
  g_test_add_func ("/base/text/refuses-what-is-no-number", test_refuses_what_is_no_number);
  g_test_add_func ("/base/text/numbers-read-back", test_numbers_read_back);
  g_test_add_func ("/base/text/writes-for-people", test_writes_for_people);
  g_test_add_func ("/base/text/writes-complex-numbers", test_writes_complex_numbers_of_any_size);
  g_test_add_func ("/base/text/suggests-near-names-only", test_suggests_near_names_only);
  return g_test_run ();
}
