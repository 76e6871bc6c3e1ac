#include "support.h"

#include "formats/scene-reader.h"

static ScScene *apply_options (ScScene *scene, const char *format, va_list arguments)
    G_GNUC_PRINTF (2, 0);

static ScScene *
apply_options (ScScene *scene, const char *format, va_list arguments) {
  g_autofree char *text = g_strdup_vprintf (format, arguments);
  g_auto (GStrv) options = g_strsplit (text, " ", -1);
  for (char **option = options; *option != NULL; option++) {
    g_autoptr (GError) error = NULL;
    g_auto (GStrv) parts = g_strsplit (*option, "=", 2);
    if (**option != '\0' && !sc_scene_set (scene, parts[0], parts[1] ? parts[1] : "true", &error))
      g_error ("%s: %s", text, error->message);
  }
  return scene;
}

ScScene *
test_scene_new (const char *obstacles, const char *waves, const char *format, ...) {
  g_autoptr (GError) error = NULL;
  g_autofree char *text = g_strdup_printf (
      "{\"format\": 1, \"k\": 1, \"obstacles\": [%s], \"waves\": [%s]}", obstacles, waves);
  ScScene *scene = sc_scene_parse (text, &error);
  if (scene == NULL)
    g_error ("%s: %s", text, error->message);
  va_list arguments;
  va_start (arguments, format);
  apply_options (scene, format, arguments);
  va_end (arguments);
  return scene;
}

ScScene *
test_scene_load (const char *example, const char *format, ...) {
  ScScene *scene = sc_scene_load_example (example);
  if (scene == NULL)
    g_error ("There is no example %s.", example);
  va_list arguments;
  va_start (arguments, format);
  apply_options (scene, format, arguments);
  va_end (arguments);
  return scene;
}

ScScene *
test_scene_change (const ScScene *scene, const char *format, ...) {
  va_list arguments;
  va_start (arguments, format);
  ScScene *changed = apply_options (sc_scene_copy (scene), format, arguments);
  va_end (arguments);
  return changed;
}

ScResult *
test_solve (ScStudy *study, const ScScene *scene) {
  g_autoptr (GError) error = NULL;
  g_autoptr (ScStudy) used = study != NULL ? sc_ref (study) : sc_study_new ();
  ScResult *result = sc_study_solve (used, scene, NULL, NULL, NULL, &error);
  if (result == NULL)
    g_error ("%s at k = %g: %s", scene->title, scene->settings.k, error->message);
  return result;
}

void
check_same_result (const ScResult *result, const ScResult *expected, const char *input) {
  const ScReport *a = result->report, *b = expected->report;
  if (!check_equal (result->density->length, expected->density->length, "%s", input))
    return;
  check_equal (sc_vector_relative_distance (result->density, expected->density), 0, "%s", input);
  const double pairs[][2] = {
    { a->nonzero_fraction, b->nonzero_fraction },
    { a->xi, b->xi },
    { a->k1, b->k1 },
    { a->iterations, b->iterations },
    { a->residual, b->residual },
    { a->density_error, b->density_error },
    { a->forward_error, b->forward_error },
    { a->condition.value, b->condition.value },
    { a->dense.residual, b->dense.residual },
    { a->dense.iterations, b->dense.iterations },
    { a->dense.condition.value, b->dense.condition.value },
    { a->warnings->len, b->warnings->len },
    { result->correlation != NULL ? result->correlation->maximum : NAN,
      expected->correlation != NULL ? expected->correlation->maximum : NAN },
  };
  for (size_t i = 0; i < G_N_ELEMENTS (pairs); i++)
    if (!isnan (pairs[i][0]) || !isnan (pairs[i][1]))
      check_equal (pairs[i][0], pairs[i][1], "%s, number %zu of the report", input, i);
}
