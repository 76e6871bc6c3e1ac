/* Lesson files: mistakes, limits, and the ways in which editors save them. */
#include "lesson/lessons.h"

#define CHART(attributes)                                                                          \
  STEP ("<chart " attributes "><title>C</title><x-axis>x</x-axis><y-axis>y</y-axis>"               \
        "<curve value='k'>c</curve></chart>")
#define VIEW "<view kind='matrix'>A</view>\n"

static ScLesson *
load (const char *bytes, gssize length, GError **error) {
  g_autofree char *path = test_write_file ("mine.lesson.xml", bytes, length);
  return sc_lesson_load (path, error);
}

static void
check_refusal (const char *text, ScErrorCode code, const char *place, const char *cause) {
  g_autoptr (GError) error = NULL;
  g_autoptr (ScLesson) lesson = load (text, -1, &error);
  g_autofree char *start = g_strconcat ("mine.lesson.xml: ", place, NULL);
  g_assert_null (lesson);
  check_error (error, code, start);
  check_error (error, code, cause);
}

static void
test_mistakes (void) {
  static const char *const cases[][3] = {
    { "", "the file", "is empty" },
    { " \r\n", "the file", "is empty" },
    { "Dear class,", "line 1", "not well-formed" },
    { "<svg/>", "line 1, <svg>", "not a lesson" },
    { "<lesson/>", "line 1, <lesson>", "format=\"…\" is missing" },
    { "<lesson format='2'><new/></lesson>", "line 1, <lesson>", "in format 2" },
    { LESSON (DISC), "line 1, <lesson>", "a <step> is missing" },
    { LESSON ("<scene name='a' example='kyte'/><step/>"), "line 2, <scene>", "no example “kyte”" },
    { LESSON ("<scene name='a' file='gone.json'/><step/>"), "line 2, <scene>", "“gone.json”" },
    { LESSON ("<scene name='a' file='.'/><step/>"), "line 2, <scene>", "no file “.”" },
    { LESSON ("<scene name='a' file='a' example='kite'/><step/>"), "line 2, <scene>", "only one" },
    { LESSON ("<scene name='a'>{\"format\": 1,</scene><step/>"), "line 2, <scene>", "" },
    { LESSON (DISC "\n" DISC "<step/>"), "line 3, <scene>", "already is a scene “disc”" },
    { LESSON (DISC "\n<step scene='disk'/>"), "line 3, <step>", "no scene “disk”" },
    { LESSON (DISC "\n<step/>"), "line 3, <step>", "a <title> is missing" },
    { STEP ("<p>1 < 2</p>"), "line 4", "write &lt; for <" },
    { STEP ("<p>open"), "line 4", "not well-formed" },
    { STEP ("<p>a <b>b</b></p>"), "line 4, <b>", "*emphasis*" },
    { "\n<?xml version='1.0'?>\n<svg/>", "line 3, <svg>", "not a lesson" },
    { STEP ("<p> </p>"), "line 4, <p>", "text is missing" },
    { STEP ("stray"), "line 3, <step>", "outside its elements" },
    { STEP ("<formulla>x</formulla>"), "line 4, <formulla>", "Did you mean “formula”?" },
    { STEP ("<formula>\\foo</formula>"), "line 4, <formula>", "no command \\foo" },
    { STEP ("\n\n<p>{residuel}</p>"), "line 6, <p>", "Did you mean “residual”?" },
    { STEP ("<view>A</view>"), "line 4, <view>", "kind=\"…\" is missing" },
    { STEP ("<view kind='feld'>A</view>"), "line 4, <view>", "Did you mean “field”?" },
    { STEP ("<view kind='field' mark='rays'>A</view>"), "line 4, <view>", "“marks”?" },
    { STEP ("<view kind='field' extent='1 0 0 1'>A</view>"), "line 4, <view>", "left, right" },
    { STEP ("<view kind='field' range='big'>A</view>"), "line 4, <view>", "is not a number" },
    { STEP ("<view kind='field' with='k = 4'>A</view>"), "line 4, <view>", "without spaces" },
    { STEP ("<slider name='window' from='0' to='1'>s</slider>"), "line 4", "not a number that" },
    { STEP ("<slider name='k' from='2' to='1'>s</slider>"), "line 4, <slider>", "less than" },
    { STEP ("<slider name='row' from='0' to='2'>s</slider>"), "line 4, <slider>", "from 0 to 1" },
    { STEP ("<slider name='row' from='0' to='1' scale='log'>s</slider>"), "line 4", "above 0" },
    { STEP ("<slider name='k' from='1' to='2'>{k}</slider>"), "line 4, <slider>", "live numbers" },
    { STEP ("<switch><title>s</title></switch>"), "line 4, <switch>", "<option> is missing" },
    { STEP ("<claim value='k'/>"), "line 4, <claim>", "“above”, “below” or both" },
    { STEP ("<claim value='k' above='1' values='1'/>"), "line 4, <claim>", "over=\"…\"" },
    { STEP ("<claim value='k' above='1' scene='b'/>"), "line 4, <claim>", "no scene “b”" },
    { STEP ("<answer right='yes'>a</answer><explain/>"), "line 3, <step>", "<question>" },
    { STEP ("<question>q</question><answer>a</answer><explain/>"), "line 3", "right=\"yes\"" },
    { CHART ("over='k' values='many'"), "line 4, <chart>", "k: " },
    { CHART ("over='row' values='0,7'"), "line 4, <chart>", "row: give a number from 0 to 1" },
  };
  for (size_t i = 0; i < G_N_ELEMENTS (cases); i++)
    check_refusal (cases[i][0], SC_ERROR_INPUT, cases[i][1], cases[i][2]);
}

/* The template with its @ replaced by `count` copies of a piece. */
static char *
dup_repeated (const char *template, const char *piece, int count) {
  g_autoptr (GString) pieces = g_string_new (NULL);
  for (int i = 0; i < count; i++)
    g_string_append (pieces, piece);
  GString *text = g_string_new (template);
  g_string_replace (text, "@", pieces->str, 1);
  return g_string_free (text, FALSE);
}

static void
test_limits (void) {
  static const struct {
    const char *template, *piece;
    int most;
    const char *place;
  } cases[] = {
    { LESSON (DISC "\n@"), "<step><title>s</title></step>\n", 100, "line 103, <step>" },
    { STEP ("@"), VIEW, 4, "line 8, <view>" },
    { STEP ("@"), "<slider name='k' from='1' to='2'>s</slider>\n", 4, "line 8, <slider>" },
    { STEP ("@"), "<p>p</p>\n", 24, "line 28, <p>" },
    { STEP ("<p>@</p>"), "a", 4000, "line 4, <p>" },
    { STEP ("<p>@</p>"), "=", 4000, "line 4, <p>" },
    { CHART ("over='k' values='1@'"), ",2", 99, "line 4, <chart>" },
  };
  for (size_t i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autofree char *full = dup_repeated (cases[i].template, cases[i].piece, cases[i].most);
    g_autofree char *over = dup_repeated (cases[i].template, cases[i].piece, cases[i].most + 1);
    g_autoptr (GError) error = NULL;
    sc_unref (load (full, -1, &error));
    g_assert_no_error (error);
    g_clear_error (&error);
    g_assert_null (load (over, -1, &error));
    check_contains (error != NULL ? error->message : "", cases[i].place);
    check_contains (error != NULL ? error->message : "", "limit");
  }
  g_autofree char *large = dup_repeated (STEP ("@"), " ", SC_LESSON_MOST_BYTES);
  check_refusal (large, SC_ERROR_LIMIT, "", "2");
  g_autofree char *crowded = dup_repeated (STEP ("<p@/>"), " a='>'", 100000);
  check_refusal (crowded, SC_ERROR_LIMIT, "line 4", "too many attributes");
  g_autofree char *deep = dup_repeated (STEP ("@"), "<p>", 100000);
  check_refusal (deep, SC_ERROR_INPUT, "line 4", "not well-formed");
}

static void
test_nothing_is_fetched_or_expanded (void) {
  g_autofree char *other = test_write_file ("other.txt", "another file", -1);
  static const char *const declarations[] = {
    "<!DOCTYPE lesson SYSTEM '@'>",
    "<!DOCTYPE lesson [<!ENTITY e SYSTEM '@'>]>",
    "<!DOCTYPE lesson [<!ENTITY % p SYSTEM '@'> %p;]>",
    "<!DOCTYPE lesson [<!ENTITY a 'aa'><!ENTITY e '&a;&a;'>]>",
  };
  for (size_t i = 0; i < G_N_ELEMENTS (declarations); i++) {
    g_autofree char *head = dup_repeated (declarations[i], other, 1);
    g_autofree char *text = g_strconcat ("\n", head, STEP ("<p>&e;</p>"), NULL);
    check_refusal (text, SC_ERROR_INPUT, "line 2", "no DOCTYPE");
  }
  check_refusal (STEP ("<p>&nbsp;</p>"), SC_ERROR_INPUT, "line 4", "nbsp");
  g_autofree char *inclusion = dup_repeated (
      STEP ("<include xmlns='http://www.w3.org/2001/XInclude' parse='text' href='@'/>"), other, 1);
  check_refusal (inclusion, SC_ERROR_INPUT, "line 4, <include>", "does not belong here");
}

static ScLesson *
load_as (const char *text, const char *const form[3], GError **error) {
  g_autoptr (GString) saved = g_string_new (form[1]);
  g_string_append (saved, text);
  g_string_replace (saved, "\n", form[2], 0);
  gsize length;
  g_autofree char *bytes = g_convert (saved->str, -1, form[0], "UTF-8", NULL, &length, NULL);
  return load (bytes, (gssize) length, error);
}

static void
test_as_editors_save_it (void) {
  static const char *const forms[][3] = {
    { "UTF-8", "", "\n" },
    { "UTF-8", "\ufeff", "\r\n" },
    { "UTF-8", "", "\r" },
    { "UTF-8", "<?xml version='1.0' encoding='UTF-16'?>", "\n" },
    { "UTF-8", " \t<?xml version='1.0'?>", "\n" },
    { "UTF-16LE", "\ufeff<?xml version='1.0' encoding='UTF-8'?>", "\r\n" },
    { "UTF-16BE", "\ufeff<?xml version='1.0' encoding='UTF-16'?>", "\n" },
    { "WINDOWS-1252", "<?xml version='1.0' encoding='UTF-8'?>", "\r\n" },
  };
  for (size_t i = 0; i < G_N_ELEMENTS (forms); i++) {
    g_autoptr (GError) error = NULL;
    g_autoptr (ScLesson) lesson =
        load_as (STEP ("<p>\n\tÉ’s<!-- a --> ½\n  <![CDATA[< 1]]> </p>"), forms[i], &error);
    if (!check_equal (lesson != NULL, TRUE, "form %zu: %s", i, error != NULL ? error->message : ""))
      continue;
    const ScStep *step = lesson->steps->pdata[0];
    g_autofree char *plain = sc_prose_dup_plain (step->opening->texts->pdata[0], NULL, NULL, NULL);
    g_assert_cmpstr (plain, ==, "É’s ½ < 1");
    g_assert_null (load_as (STEP ("<p/>"), forms[i], &error));
    check_error (error, SC_ERROR_INPUT, "line 4, <p>");
  }
}

static const char *
translate (const char *text) {
  return g_str_equal (text, "two words") ? "twee woorden" : "{broken";
}

static void
test_translation (void) {
  g_autoptr (ScLesson) lesson =
      sc_lesson_parse (STEP ("<p> two\n words</p><p>kept</p>"), ".", translate, NULL);
  const GPtrArray *texts = ((const ScStep *) lesson->steps->pdata[0])->opening->texts;
  g_autofree char *first = sc_prose_dup_plain (texts->pdata[0], NULL, NULL, NULL);
  g_autofree char *second = sc_prose_dup_plain (texts->pdata[1], NULL, NULL, NULL);
  g_assert_cmpstr (first, ==, "twee woorden");
  g_assert_cmpstr (second, ==, "kept");
}

static void
test_names (void) {
  g_assert_true (sc_lesson_is_meant ("01-waves") && sc_lesson_is_meant ("a.lesson (1).XML"));
  g_assert_false (sc_lesson_is_meant ("circle") || sc_lesson_is_meant ("a.scene.json"));
  g_autoptr (GError) error = NULL;
  g_assert_null (sc_lesson_load ("waves", &error));
  check_error (error, SC_ERROR_INPUT, "The lessons are 01-waves, ");
}

int
main (int argc, char **argv) {
  test_init (&argc, &argv);
  g_test_add_func ("/reader/mistakes", test_mistakes);
  g_test_add_func ("/reader/limits", test_limits);
  g_test_add_func ("/reader/nothing-is-fetched-or-expanded", test_nothing_is_fetched_or_expanded);
  g_test_add_func ("/reader/as-editors-save-it", test_as_editors_save_it);
  g_test_add_func ("/reader/translation", test_translation);
  g_test_add_func ("/reader/names", test_names);
  return g_test_run ();
}
