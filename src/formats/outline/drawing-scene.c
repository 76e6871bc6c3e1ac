/* From a drawing to obstacles, with an account of what became of its outlines. */
#include "formats/outline/drawing.h"

#include "scene/faults.h"
#include "scene/silhouette.h"

static gboolean
append_skipped (gpointer name, gpointer count, gpointer data) {
  GString *list = data;
  g_string_append_printf (list, "%s%s (%d)", list->len > 0 ? ", " : "", (const char *) name,
                          GPOINTER_TO_INT (count));
  return FALSE;
}

static void
copy_notes (const ScDrawing *drawing, GPtrArray *notes) {
  for (guint i = 0; i < drawing->notes->len; i++)
    g_ptr_array_add (notes, g_strdup (drawing->notes->pdata[i]));
  g_autoptr (GString) list = g_string_new (NULL);
  g_tree_foreach (drawing->skipped, append_skipped, list);
  if (list->len > 0)
    g_ptr_array_add (notes, g_strdup_printf (_ ("Skipped: %s."), list->str));
}

static void
note_count (GPtrArray *notes, const char *what, int count) {
  if (count > 0)
    g_ptr_array_add (notes, g_strdup_printf (_ ("%s: %d."), what, count));
}

static gboolean
add_obstacle (const ScDrawing *drawing, const ScSilhouettePart *part, ScScene *scene, int *flat,
              GError **error) {
  g_autoptr (GError) cause = NULL;
  double deviation = 0;
  ScCurve *curve = part->intact ? sc_ref (drawing->curves->pdata[part->first]) : NULL;
  if (curve == NULL)
    curve = sc_curve_new_from_chain (part->chain, &deviation, &cause);
  if (curve == NULL) {
    ++*flat;
    return cause->code != SC_ERROR_LIMIT || sc_fail (error, SC_ERROR_LIMIT, "%s.", cause->message);
  }
  g_ptr_array_add (scene->obstacles, curve);
  if (deviation > 0)
    g_ptr_array_add (
        scene->warnings,
        g_strdup_printf (_ ("Obstacle %u had %u segments; it is now a spline within %.2g of them."),
                         scene->obstacles->len, part->chain->len, deviation));
  return sc_task_check (drawing->task, error);
}

static gboolean
add_obstacles (const ScDrawing *drawing, ScScene *scene, GError **error) {
  g_autoptr (ScSilhouette) silhouette = sc_silhouette_new (drawing->outlines, drawing->task, error);
  if (silhouette == NULL)
    return FALSE;
  if (silhouette->parts->len > SC_MOST_OBSTACLES)
    return sc_fail (error, SC_ERROR_LIMIT,
                    _ ("there are %u separate outlines, and the limit is %d."),
                    silhouette->parts->len, SC_MOST_OBSTACLES);
  int flat = silhouette->flat;
  for (guint i = 0; i < silhouette->parts->len; i++)
    if (!add_obstacle (drawing, &g_array_index (silhouette->parts, ScSilhouettePart, i), scene,
                       &flat, error))
      return FALSE;
  GPtrArray *notes = scene->warnings;
  note_count (notes, _ ("Outlines of many short lines that were read as curves"),
              drawing->smoothed);
  note_count (notes, _ ("Outlines that overlap or touch, and were merged"), silhouette->united);
  note_count (notes, _ ("Outlines that cross themselves, and were filled"), silhouette->untangled);
  note_count (notes, _ ("Holes and outlines inside others, which were dropped"),
              silhouette->enclosed);
  note_count (notes, _ ("Outlines too thin or small to keep, which were skipped"), flat);
  return TRUE;
}

ScScene *
sc_drawing_to_scene (ScDrawing *drawing, GError **error) {
  if (!sc_drawing_join_loose (drawing, error))
    return NULL;
  g_autoptr (ScScene) scene = sc_scene_new ();
  copy_notes (drawing, scene->warnings);
  if (drawing->outlines->len > 0 && !add_obstacles (drawing, scene, error))
    return NULL;
  if (scene->obstacles->len > 0)
    return sc_scene_merge (scene, error); /* the curves may touch where their chords did not */
  g_ptr_array_insert (scene->warnings, 0, g_strdup (_ ("the file holds no closed outline.")));
  g_ptr_array_add (scene->warnings, NULL);
  g_autofree char *message = g_strjoinv (" ", (char **) scene->warnings->pdata);
  sc_fail (error, SC_ERROR_INPUT, "%s", message);
  return NULL;
}
