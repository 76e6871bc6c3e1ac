#include "study/shard.h"
#include "support/support.h"

static GPtrArray *
expand (const char *options, const char *ks, ScSweepAxis axis, const char *others) {
  g_autoptr (ScScene) scene = test_scene_load ("polygon", "%s", options);
  g_autoptr (GArray) first = sc_sweep_parse_values (SC_SWEEP_K, ks, NULL);
  g_autoptr (GArray) second = sc_sweep_parse_values (axis, others, NULL);
  GArray *values[SC_N_SWEEP_AXES] = { first };
  values[axis] = second;
  return sc_sweep_expand (scene, values, NULL);
}

/* The largest share over the mean, if a point costs k^power. */
static double
find_imbalance (const GPtrArray *scenes, guint count, double power) {
  g_autoptr (GArray) shards = sc_shard_divide (scenes, count);
  g_autofree double *loads = g_new0 (double, count);
  double all = 0, largest = 0;
  for (guint i = 0; i < scenes->len; i++) {
    double cost = pow (sc_sweep_get_value (scenes->pdata[i], SC_SWEEP_K), power);
    guint shard = g_array_index (shards, guint, i);
    if (check_below (shard, count - 1, "point %u", i))
      largest = fmax (largest, loads[shard] += cost);
    all += cost;
  }
  return largest * count / all;
}

static void
test_balance_survives_a_wrong_prediction (void) {
  g_autoptr (GPtrArray) scenes = expand ("placement=recompress", "16:16:2048", SC_SWEEP_XI, "1%");
  for (guint count = 2; count <= 8; count++)
    for (int halves = 2; halves <= 4; halves++)
      check_below (find_imbalance (scenes, count, halves / 2.0), 1.1, "%u shards, k^%d/2", count,
                   halves);
}

static void
test_the_dearest_point_stands_alone (void) {
  g_autoptr (GPtrArray) scenes = expand ("placement=recompress", "16:x2:2048", SC_SWEEP_XI, "1%");
  g_autoptr (GArray) shards = sc_shard_divide (scenes, 2);
  for (guint i = 0; i < 7; i++)
    g_assert_cmpuint (g_array_index (shards, guint, i), !=, g_array_index (shards, guint, 7));
}

static void
test_directions_stay_with_their_lu (void) {
  g_autoptr (GPtrArray) scenes =
      expand ("placement=none", "400:1:403", SC_SWEEP_DIRECTION, "0:90:270");
  g_autoptr (GArray) shards = sc_shard_divide (scenes, 4);
  for (guint i = 0; i < shards->len; i++)
    check_equal (g_array_index (shards, guint, i), floor (i / 4.0), "point %u", i);
}

static void
test_one_lu_is_shared_out_evenly (void) {
  g_autoptr (GPtrArray) scenes = expand ("placement=none", "200", SC_SWEEP_DIRECTION, "0:1:359");
  check_below (find_imbalance (scenes, 7, 0), 1.02, "360 directions");
  check_equal (find_imbalance (scenes, 720, 0), 2, "a point for every other shard");
}

static void
test_the_machine_has_no_say (void) {
  g_autoptr (GPtrArray) small =
      expand ("max-memory=50M threads=1", "16:100:1016", SC_SWEEP_XI, "1%,4%");
  g_autoptr (GPtrArray) large = expand ("max-memory=1T", "16:100:1016", SC_SWEEP_XI, "1%,4%");
  g_autoptr (GArray) first = sc_shard_divide (small, 5), second = sc_shard_divide (large, 5);
  g_assert_cmpmem (first->data, first->len * sizeof (guint), second->data,
                   second->len * sizeof (guint));
}

int
main (int argc, char **argv) {
  test_init (&argc, &argv);
  g_test_add_func ("/study/shard/balance-survives-a-wrong-prediction",
                   test_balance_survives_a_wrong_prediction);
  g_test_add_func ("/study/shard/the-dearest-point-stands-alone",
                   test_the_dearest_point_stands_alone);
  g_test_add_func ("/study/shard/directions-stay-with-their-lu",
                   test_directions_stay_with_their_lu);
  g_test_add_func ("/study/shard/one-lu-is-shared-out-evenly", test_one_lu_is_shared_out_evenly);
  g_test_add_func ("/study/shard/the-machine-has-no-say", test_the_machine_has_no_say);
  return g_test_run ();
}
