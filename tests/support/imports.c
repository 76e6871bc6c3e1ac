#include "support/imports.h"

ScScene *
test_import (const char *contents) {
  g_autoptr (GError) error = NULL;
  ScScene *scene = sc_import_bytes (contents, strlen (contents), NULL, &error);
  if (scene == NULL)
    g_error ("%.300s: %s", contents, error->message);
  return scene;
}

void
check_imported_scene (const ScScene *scene, const ImportCase *expected) {
  double area = 0, slack = expected->slack > 0 ? expected->slack : 1e-4;
  ScPoint moment = { 0, 0 };
  for (guint o = 0; o < scene->obstacles->len; o++) {
    const ScCurve *curve = sc_scene_get_obstacle (scene, o);
    area += curve->area;
    moment = sc_point_along (moment, curve->centroid, curve->area);
  }
  const char *text = expected->text;
  check_equal (scene->obstacles->len, expected->count, "%s", text);
  check_between (area, (1 - slack) * expected->area, (1 + slack) * expected->area, "%s", text);
  check_below (sc_point_distance (sc_point_scale (moment, 1 / area), expected->centroid),
               slack * sqrt (area), "%s: centroid (%g, %g)", text, moment.x / area,
               moment.y / area);
  g_autoptr (GString) notes = g_string_new (NULL);
  for (guint i = 0; i < scene->warnings->len; i++)
    g_string_append (notes, scene->warnings->pdata[i]);
  if (expected->note != NULL)
    check_contains (notes->str, expected->note);
  else
    check_equal (notes->len, 0, "%s: %s", text, notes->str);
}

void
check_imports (const ImportCase *cases, size_t count, PrepareFile prepare) {
  for (size_t i = 0; i < count; i++) {
    g_autofree char *contents = (prepare != NULL ? prepare : g_strdup) (cases[i].text);
    g_autoptr (GError) error = NULL;
    g_autoptr (ScScene) scene = sc_import_bytes (contents, strlen (contents), NULL, &error);
    if (check_equal (scene != NULL, TRUE, "%s: %s", cases[i].text,
                     error != NULL ? error->message : ""))
      check_imported_scene (scene, &cases[i]);
  }
}

void
check_refusals (const RefusalCase *cases, size_t count, PrepareFile prepare) {
  for (size_t i = 0; i < count; i++) {
    g_autofree char *contents = (prepare != NULL ? prepare : g_strdup) (cases[i].text);
    g_autoptr (GError) error = NULL;
    g_autoptr (ScScene) scene = sc_import_bytes (contents, strlen (contents), NULL, &error);
    if (check_equal (scene == NULL, TRUE, "%.200s", cases[i].text))
      check_error (error, cases[i].code, cases[i].message);
  }
}
