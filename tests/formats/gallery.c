/* The examples open accurate, and the classics show what their notes say. */
#include "formats/gallery.h"
#include "bem/field.h"
#include "formats/scene-reader.h"
#include "scene/plane.h"
#include "support/support.h"

static void
test_lists_every_example (void) {
  g_auto (GStrv) names = sc_scene_list_examples ();
  guint count = 0;
  for (const ScGalleryEntry *entry = sc_gallery_list (); entry->name != NULL; entry++, count++) {
    g_autoptr (ScScene) scene = test_scene_load (entry->name, "%s", "");
    g_assert_cmpstr (scene->title, ==, entry->title);
    g_assert_cmpuint (scene->warnings->len, ==, 0);
    g_assert_true (sc_gallery_find (entry->name) == entry);
    g_assert_true (count == 0 || entry[-1].group <= entry->group);
  }
  g_assert_cmpuint (count, ==, g_strv_length (names));
  g_assert_null (sc_gallery_find ("circles"));
}

static GHashTable *classics; /* of ScResult, by name */

static ScResult *
solve (const char *name, const char *options) {
  g_autoptr (ScScene) scene = test_scene_load (name, "%s", options);
  return test_solve (NULL, scene);
}

static const ScResult *
get_classic (const char *name) {
  if (!g_hash_table_contains (classics, name))
    g_hash_table_insert (classics, (gpointer) name, solve (name, ""));
  return g_hash_table_lookup (classics, name);
}

/* The paper's scenes keep the paper's settings, whatever their residual. */
static void
test_classics_are_accurate (void) {
  for (const ScGalleryEntry *entry = sc_gallery_list (); entry->group == SC_GALLERY_CLASSICS;
       entry++) {
    const ScReport *report = get_classic (entry->name)->report;
    g_assert_true (report->converged);
    check_below (report->residual, 0.01, "%s", entry->name);
    check_equal (report->warnings->len, 0, "%s", entry->name);
    check_below (report->unknowns, 1500, "%s, to open at once", entry->name);
  }
}

static double
get_amplitude (const ScResult *result, ScPoint point) {
  g_autoptr (ScField) field = sc_field_new (result->mesh, result->density);
  return cabs (sc_incident_field (result->scene, point) +
               sc_field_evaluate (field, (ScTarget){ .point = point }, SC_PRECISION_DOUBLE));
}

/* The angle, in degrees, at which the total field far away is strongest or weakest. */
static double
find_extreme (const ScResult *result, int from, int to, int sign) {
  double best = -INFINITY, found = NAN;
  for (int quarter = 4 * from; quarter <= 4 * to; quarter++) {
    ScPoint point = sc_point_scale (sc_point_from_degrees (quarter / 4.0), 1000);
    double value = sign * get_amplitude (result, point);
    found = value > best ? quarter / 4.0 : found;
    best = MAX (best, value);
  }
  return found;
}

/* Where sin θ = λ / length. */
static double
get_angle (const ScResult *result, double length) {
  return asin (2 * G_PI / result->mesh->k / length) * 180 / G_PI;
}

static void
test_diffraction (void) {
  const ScResult *single = get_classic ("single-slit"), *twin = get_classic ("double-slit"),
                 *grating = get_classic ("grating");
  check_between (find_extreme (single, 5, 22, -1) - get_angle (single, 0.4), -1, 1, "first null");
  check_between (find_extreme (twin, 2, 15, -1) - get_angle (twin, 2 * 0.38), -1, 1, "first null");
  check_between (find_extreme (grating, 20, 60, 1) - get_angle (grating, 0.2), -1, 1,
                 "first order");
}

static void
test_mirrors (void) {
  check_between (get_amplitude (get_classic ("parabolic-mirror"), (ScPoint){ -0.8, 0 }), 6.5, 7.5,
                 "the focus");
  const ScResult *corner = get_classic ("corner-reflector");
  g_autoptr (ScField) field = sc_field_new (corner->mesh, corner->density);
  double back = 180 + sc_scene_get_wave (corner->scene, 0)->direction_deg;
  double strongest = cabs (sc_field_evaluate_far (field, sc_point_from_degrees (back)));
  for (int turn = -60; turn <= 60; turn += 2)
    check_below (cabs (sc_field_evaluate_far (field, sc_point_from_degrees (back + turn))),
                 strongest, "%d° from the way back", turn);
  const ScResult *gallery = get_classic ("whispering-gallery");
  check_between (get_amplitude (gallery, (ScPoint){ 0.05, -0.96 }), 0.5, 3, "the far end");
  check_below (get_amplitude (gallery, (ScPoint){ 0, 0 }), 0.02, "the middle");
}

static void
check_change (const char *name, ScPoint point, const char *options, double low, double high) {
  g_autoptr (ScResult) changed = solve (name, options);
  check_between (get_amplitude (changed, point) / get_amplitude (get_classic (name), point), low,
                 high, "%s with %s", name, options);
}

static void
test_what_to_try (void) {
  check_between (get_amplitude (get_classic ("resonator"), (ScPoint){ 0, 0 }), 10, 20, "centre");
  check_change ("resonator", (ScPoint){ 0, 0 }, "k=8.4", 0, 0.05);
  check_change ("sonic-crystal", (ScPoint){ 0.9, 0 }, "k=6 placement=none", 10, INFINITY);
  check_change ("beam-on-cylinder", (ScPoint){ 0.7, 0.2 }, "boundary=soft", 0, 0.3);
}

int
main (int argc, char **argv) {
  test_init (&argc, &argv);
  g_autoptr (GHashTable) results = classics =
      g_hash_table_new_full (g_str_hash, g_str_equal, NULL, sc_unref);
  g_test_add_func ("/gallery/lists-every-example", test_lists_every_example);
  g_test_add_func ("/gallery/classics-are-accurate", test_classics_are_accurate);
  g_test_add_func ("/gallery/diffraction", test_diffraction);
  g_test_add_func ("/gallery/mirrors", test_mirrors);
  g_test_add_func ("/gallery/what-to-try", test_what_to_try);
  return g_test_run ();
}
