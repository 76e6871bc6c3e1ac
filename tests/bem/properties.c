/* What must not change the field, on seeded scenes of every shape with the default mesh. */
#include "scene/edit.h"
#include "support/shapes.h"

#define SEEDS 3
#define PROBES 4
#define SAME_FIELD 2e-4 /* two meshes, each right to about 1e-4 */

typedef void (*Change) (ScScene *scene, GRand *random);

static ScPoint
random_point_outside (GRand *random) {
  return sc_point_scale (sc_point_from_degrees (360 * g_rand_double (random)),
                         g_rand_double_range (random, 2.5, 4));
}

/* Three of the shapes, turned at random, a third of a turn apart. */
static ScScene *
new_random_scene (guint32 seed, GRand *random) {
  g_autoptr (ScScene) shapes = test_scene_new (EVERY_SHAPE, PLANE_WAVE, "k=1");
  ScScene *scene = test_scene_new ("", PLANE_WAVE, "placement=none k=%d", 3 + 2 * (int) seed);
  for (guint i = 0; i < 3; i++) {
    const ScCurve *curve = sc_scene_get_obstacle (shapes, (seed + 2 * i) % shapes->obstacles->len);
    ScPoint place = sc_point_from_degrees (120 * i);
    ScSimilarity toss = { curve->centroid, sc_point_minus (place, curve->centroid),
                          360 * g_rand_double (random), 1 };
    g_ptr_array_add (scene->obstacles, sc_curve_transform (curve, toss, NULL));
  }
  *sc_scene_get_wave (scene, 0) =
      (ScWave){ .type = SC_WAVE_POINT, .position = random_point_outside (random), .amplitude = 1 };
  for (int i = 0; i < PROBES; i++) {
    ScPoint probe = random_point_outside (random);
    g_array_append_val (scene->probes, probe);
  }
  return scene;
}

static ScVector *
new_probe_values (const ScScene *scene) {
  g_autoptr (ScResult) result = test_solve (NULL, scene);
  return sc_ref (result->report->probes);
}

static void
replace_obstacle (ScScene *scene, guint index, ScCurve *curve) {
  sc_unref (scene->obstacles->pdata[index]);
  scene->obstacles->pdata[index] = curve;
}

static void
transform_scene (ScScene *scene, ScSimilarity similarity) {
  for (guint o = 0; o < scene->obstacles->len; o++)
    replace_obstacle (scene, o,
                      sc_curve_transform (sc_scene_get_obstacle (scene, o), similarity, NULL));
  ScPoint *source = &sc_scene_get_wave (scene, 0)->position, *probes = sc_points_of (scene->probes);
  *source = sc_similarity_apply (similarity, *source);
  for (int i = 0; i < PROBES; i++)
    probes[i] = sc_similarity_apply (similarity, probes[i]);
  scene->settings.k /= similarity.scale;
}

static void
move_rigidly (ScScene *scene, GRand *random) {
  ScPoint shift = sc_point_scale (random_point_outside (random), 1e4);
  transform_scene (scene, (ScSimilarity){ { 0, 0 }, shift, 360 * g_rand_double (random), 1 });
}

static void
rescale (ScScene *scene, GRand *random) {
  transform_scene (scene, (ScSimilarity){ .scale = pow (10, g_rand_double_range (random, -8, 8)) });
}

/* As a path, the other way round, from another start. */
static void
reverse (ScScene *scene, GRand *random) {
  for (guint o = 0; o < scene->obstacles->len; o++) {
    g_autoptr (GArray) chain = sc_curve_dup_chain (sc_scene_get_obstacle (scene, o));
    sc_chain_reverse (chain);
    sc_chain_add (chain, *sc_chain_get (chain, 0));
    g_array_remove_index (chain, 0);
    replace_obstacle (scene, o, sc_curve_new_path (chain, NULL));
  }
}

static void
reorder (ScScene *scene, GRand *random) {
  guint moved = g_rand_int_range (random, 0, 2);
  g_ptr_array_add (scene->obstacles, g_ptr_array_steal_index (scene->obstacles, moved));
}

static void
test_field_is_unchanged (gconstpointer change) {
  for (guint32 seed = 0; seed < SEEDS; seed++) {
    g_autoptr (GRand) random = g_rand_new_with_seed (seed);
    g_autoptr (ScScene) scene = new_random_scene (seed, random);
    g_autoptr (ScScene) changed = sc_scene_copy (scene);
    (*(const Change *) change) (changed, random);
    g_autoptr (ScVector) before = new_probe_values (scene);
    g_autoptr (ScVector) after = new_probe_values (changed);
    check_below (sc_vector_relative_distance (after, before), SAME_FIELD, "seed %u", seed);
  }
}

static void
test_reciprocity (void) {
  for (guint32 seed = 0; seed < SEEDS; seed++) {
    g_autoptr (GRand) random = g_rand_new_with_seed (seed);
    g_autoptr (ScScene) scene = new_random_scene (seed, random);
    g_autoptr (ScScene) swapped = sc_scene_copy (scene);
    sc_scene_get_wave (swapped, 0)->position = sc_points_of (scene->probes)[0];
    sc_points_of (swapped->probes)[0] = sc_scene_get_wave (scene, 0)->position;
    g_autoptr (ScVector) there = new_probe_values (scene);
    g_autoptr (ScVector) back = new_probe_values (swapped);
    check_below (cabs (there->values[0] - back->values[0]) / cabs (there->values[0]), SAME_FIELD,
                 "seed %u", seed);
  }
}

int
main (int argc, char **argv) {
  static const Change changes[] = { move_rigidly, rescale, reverse, reorder };
  test_init (&argc, &argv);
  g_test_add_data_func ("/bem/properties/rigid-motion", &changes[0], test_field_is_unchanged);
  g_test_add_data_func ("/bem/properties/rescaling", &changes[1], test_field_is_unchanged);
  g_test_add_data_func ("/bem/properties/reversal", &changes[2], test_field_is_unchanged);
  g_test_add_data_func ("/bem/properties/reordering", &changes[3], test_field_is_unchanged);
  g_test_add_func ("/bem/properties/reciprocity", test_reciprocity);
  return g_test_run ();
}
