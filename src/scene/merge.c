#include "scene/edit.h"
#include "scene/faults.h"
#include "scene/silhouette.h"

/* Marks the obstacles of the first fault that merging mends, and all that faults tie to those. */
static gboolean
find_group (const ScScene *scene, gboolean *grouped) {
  g_autoptr (GPtrArray) faults = sc_scene_list_faults (scene);
  gboolean found = FALSE;
  for (guint pass = 0; pass < faults->len; pass++)
    for (guint i = 0; i < faults->len; i++) {
      const ScFault *fault = faults->pdata[i];
      int other = fault->other >= 0 ? fault->other : fault->obstacle;
      if (sc_fault_can_merge (fault) && (!found || grouped[fault->obstacle] || grouped[other]))
        found = grouped[fault->obstacle] = grouped[other] = TRUE;
    }
  return found;
}

static ScCurve *
curve_of (const ScSilhouettePart *part, const ScCurve *first, GError **error) {
  double deviation;
  return part->intact
             ? sc_ref (first)
             : sc_curve_inherit (sc_curve_new_from_chain (part->chain, &deviation, error), first);
}

static gboolean
merge_group (ScScene *scene, const gboolean *grouped, GError **error) {
  g_autoptr (GPtrArray) members = g_ptr_array_new_with_free_func (sc_unref);
  g_autoptr (GPtrArray) chains = sc_chain_list_new ();
  guint place = 0;
  for (guint o = scene->obstacles->len; o-- > 0;)
    if (grouped[o]) {
      g_ptr_array_insert (chains, 0, sc_curve_dup_chain (sc_scene_get_obstacle (scene, o)));
      g_ptr_array_insert (members, 0, g_ptr_array_steal_index (scene->obstacles, o));
      place = o;
    }
  g_autoptr (ScSilhouette) silhouette = sc_silhouette_new (chains, NULL, error);
  for (guint i = 0; silhouette != NULL && i < silhouette->parts->len; i++) {
    const ScSilhouettePart *part = &g_array_index (silhouette->parts, ScSilhouettePart, i);
    ScCurve *curve = curve_of (part, members->pdata[part->first], error);
    if (curve == NULL)
      return FALSE;
    g_ptr_array_insert (scene->obstacles, (int) place++, curve);
  }
  return silhouette != NULL;
}

ScScene *
sc_scene_merge (const ScScene *scene, GError **error) {
  g_autoptr (ScScene) merged = sc_scene_copy (scene);
  /* A round leaves fewer obstacles, or untangles one; a ring of them may then enclose another. */
  for (guint round = 0; round <= scene->obstacles->len + 2; round++) {
    g_autofree gboolean *grouped = g_new0 (gboolean, merged->obstacles->len + 1);
    if (!find_group (merged, grouped))
      return g_steal_pointer (&merged);
    g_autofree char *key = sc_scene_dup_key (merged, SC_STAGE_MESH);
    if (!merge_group (merged, grouped, error)) {
      g_prefix_error (error, "%s", _ ("The obstacles cannot be merged: "));
      return NULL;
    }
    g_autofree char *new_key = sc_scene_dup_key (merged, SC_STAGE_MESH);
    if (g_str_equal (key, new_key))
      break;
  }
  sc_fail (error, SC_ERROR_INPUT,
           _ ("The obstacles cannot be merged, because they barely touch. Move them a little."));
  return NULL;
}
