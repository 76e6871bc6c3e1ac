/* Scene files as people type and save them. A message names the place and the cause. */
#include "formats/scene-reader.h"
#include "support/support.h"

#define HEAD "{\"format\": 1, \"obstacles\": [], \"waves\": [], "
#define WITH_OBSTACLE(keys) "{\"format\": 1, \"k\": 1, \"waves\": [], \"obstacles\": [{" keys "}]}"

static void
check_refusals (const char *const (*cases)[2], size_t count) {
  for (size_t i = 0; i < count; i++) {
    g_autoptr (GError) error = NULL;
    g_autoptr (ScScene) scene = sc_scene_parse (cases[i][0], &error);
    check_equal (scene == NULL, TRUE, "%s", cases[i][0]);
    check_error (error, SC_ERROR_INPUT, cases[i][1]);
  }
}

static void
test_broken_syntax (void) {
  static const char *const cases[][2] = {
    { "", "empty" },
    { " \n ", "empty" },
    { HEAD "\n\"k\": 1", "line 2, column 7: the file ends" },
    { HEAD "\"k\": 1, \"title\": \"open}", "the file ends" },
    { HEAD "\r\n\r\n\"k\": 1,}", "line 3, column 7: JSON allows no comma" },
    { HEAD "\"k\": 1}}", "after the closing brace" },
    { "}", "closes nothing" },
    { HEAD "\n\"k\": 1 \"title\": \"\"}", "line 2" },
    { HEAD "“k”: 1}", "straight quotes" },
    { HEAD "\"k\": −1}", "plain minus" },
    { HEAD "\"k\": 1 // low\n}", "comments" },
    { HEAD "\"k\": 0x10}", "decimal numbers" },
    { HEAD "\"k\": 1,\n\"k\" : 2}", "line 2, column 1: the key \"k\" is given twice" },
    { "```json\n" HEAD "\"k\": 1}\n```", "line 1, column 1: JSON allows no Markdown" },
    { "[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[", "32 deep" },
  };
  check_refusals (cases, G_N_ELEMENTS (cases));
}

static void
test_wrong_values (void) {
  static const char *const cases[][2] = {
    { "[]", "an object" },
    { "{\"k\": 1}", "format: this key is missing" },
    { "{\"format\": 99}", "format 99 needs a newer" },
    { "{\"format\": 1, \"k\": 1, \"waves\": []}", "obstacles: this key is missing" },
    { HEAD "\"K\": 1}", "k: this key is missing" },
    { HEAD "\"k\": 0}", "k: 0 is not positive" },
    { HEAD "\"k\": 1e999}", "k: this number is too large" },
    { HEAD "\"k\": 18446744073709551621}", "out of range" },
    { HEAD "\"k\": 1, \"probes\": [[1, 2], [0,5, 1]]}", "probes[1]: this must be two numbers" },
    { HEAD "\"k\": 1, \"probes\": [[1, \"2\"]]}", "probes[0][1]: this must be a number, without" },
    { HEAD "\"k\": 1, \"compression\": {\"xi\": 4}}", "compression.xi: 4 is out of range" },
    { HEAD "\"k\": 1, \"discretization\": {\"unknowns_per_k\": 5, \"points_per_wavelength\": 8}}",
      "not both" },
    { WITH_OBSTACLE ("\"shape\": \"cirlce\""), "Did you mean “circle”" },
    { WITH_OBSTACLE ("\"shape\": \"circle\", \"center\": [0, 0], \"radius\": -1"),
      "obstacles[0].radius" },
    { WITH_OBSTACLE ("\"shape\": \"circle\", \"centre\": [0, 0], \"radius\": 1"),
      "Did you mean “center”" },
  };
  check_refusals (cases, G_N_ELEMENTS (cases));
}

static void
test_numbers_are_decimal (void) {
  static const struct {
    const char *text;
    double value;
  } cases[] = { { "045", 45 },   { "-010", -10 },  { "090", 90 },    { "00.5", 0.5 },
                { ".05", 0.05 }, { "-0.5", -0.5 }, { "1E+02", 100 }, { "2.5e-01", 0.25 } };
  for (size_t i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autofree char *wave =
        g_strdup_printf ("{\"type\": \"plane\", \"direction_deg\": %s}", cases[i].text);
    g_autoptr (ScScene) scene = test_scene_new ("", wave, "k=1");
    check_equal (sc_scene_get_wave (scene, 0)->direction_deg, cases[i].value, "%s", cases[i].text);
  }
}

static void
test_strings_are_not_screened (void) {
  g_autoptr (ScScene) scene =
      sc_scene_parse (HEAD "\"k\": 1, \"title\": \"“#0x1” \\\"k\\\": [a/b,] 045\"}", NULL);
  g_assert_cmpstr (scene->title, ==, "“#0x1” \"k\": [a/b,] 045");
}

static void
test_unknown_keys_are_named (void) {
  g_autoptr (ScScene) scene = sc_scene_parse (
      HEAD "\"k\": 1, \"compresion\": {}, \"\\u001f\": 0, \"discretization\": {\"k\": 2}}", NULL);
  g_assert_cmpuint (scene->warnings->len, ==, 3);
  check_contains (scene->warnings->pdata[0], "Did you mean “compression”");
  check_contains (scene->warnings->pdata[1], "“?”");
  check_contains (scene->warnings->pdata[2], "“discretization.k”");
}

static void
test_every_cut_of_a_file_is_refused (void) {
  const char *text = HEAD "\"title\": \"a\\\"\\u00e9\", \"probes\": [[-1.5e0, 0]], \"k\": 10}";
  for (size_t length = 0; length < strlen (text); length++) {
    g_autofree char *cut = g_strndup (text, length);
    g_autoptr (GError) error = NULL;
    g_autoptr (ScScene) scene = sc_scene_parse (cut, &error);
    check_equal (scene == NULL && error != NULL, TRUE, "%s", cut);
  }
}

static void
test_encodings (void) {
  static const char *const encodings[] = { "UTF-8",    "UTF-16LE", "UTF-16BE",
                                           "UTF-32LE", "UTF-32BE", "WINDOWS-1252" };
  const char *marked = "\uFEFF" HEAD "\r\n\"k\":\u00A07, \"title\": \"Café\"}";
  for (size_t i = 0; i + 1 < 2 * G_N_ELEMENTS (encodings); i++) {
    gsize length = 0;
    const char *encoding = encodings[i / 2], *text = marked + (i % 2 ? 0 : strlen ("\uFEFF"));
    g_autofree char *bytes = g_convert (text, -1, encoding, "UTF-8", NULL, &length, NULL);
    g_autofree char *path = test_write_file ("saved.scene.json", bytes, (gssize) length);
    g_autoptr (GError) error = NULL;
    g_autoptr (ScScene) scene = sc_scene_load (path, &error);
    check_equal (scene != NULL, TRUE, "%s, with a mark: %zu, %s", encoding, i % 2,
                 error != NULL ? error->message : "read");
    if (scene == NULL)
      continue;
    g_assert_cmpstr (scene->title, ==, "Café");
    check_equal (scene->settings.k, 7, "%s", encoding);
    check_equal (scene->warnings->len, *encoding == 'W', "%s", encoding);
  }
}

int
main (int argc, char **argv) {
  test_init (&argc, &argv);
  g_test_add_func ("/formats/json-reader/broken-syntax", test_broken_syntax);
  g_test_add_func ("/formats/json-reader/wrong-values", test_wrong_values);
  g_test_add_func ("/formats/json-reader/numbers-are-decimal", test_numbers_are_decimal);
  g_test_add_func ("/formats/json-reader/strings-are-not-screened", test_strings_are_not_screened);
  g_test_add_func ("/formats/json-reader/unknown-keys-are-named", test_unknown_keys_are_named);
  g_test_add_func ("/formats/json-reader/every-cut-of-a-file-is-refused",
                   test_every_cut_of_a_file_is_refused);
  g_test_add_func ("/formats/json-reader/encodings", test_encodings);
  return g_test_run ();
}
