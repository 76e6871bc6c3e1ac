#include "scene/silhouette.h"

#include "scene/facets.h"
#include "scene/plane.h"
#include "scene/regions.h"

/* Shares of the largest outline's size. */
#define GAP (2 * SC_FACET_ACCURACY)
#define ON_FACET (0.05 * GAP)
#define GRID (1e-3 * GAP)

#define LEAST_AREA 1e-8 /* of the square of an outline's own size */

typedef struct {
  gboolean simple, flat;
  gboolean apart; /* its box meets no other's */
} Outline;

typedef struct {
  const GPtrArray *chains;
  Outline *outlines;
  double size;
  ScFacets *facets;
  ScWorkshop *shop;
  GPtrArray *regions;
  int *holders;
} Work;

static void
clear_work (Work *work) {
  g_free (work->outlines);
  sc_unref (work->facets);
  g_clear_pointer (&work->shop, sc_workshop_free);
  g_clear_pointer (&work->regions, g_ptr_array_unref);
  g_free (work->holders);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Work, clear_work)

static void
clear_silhouette (gpointer data) {
  ScSilhouette *silhouette = data;
  for (guint i = 0; i < silhouette->parts->len; i++)
    g_array_unref (g_array_index (silhouette->parts, ScSilhouettePart, i).chain);
  g_array_unref (silhouette->parts);
}

static void
survey (Work *work, ScTask *task) {
  guint count = work->chains->len;
  g_autofree ScBox *boxes = g_new (ScBox, count);
  for (guint i = 0; i < count; i++) {
    boxes[i] = sc_chain_get_bounds (work->chains->pdata[i]);
    work->size = MAX (work->size, sc_box_get_size (boxes[i]));
  }
  work->shop = sc_workshop_new (pow (10, floor (log10 (GRID * work->size))));
  work->regions = g_ptr_array_new ();
  work->outlines = g_new0 (Outline, count);
  g_autoptr (ScBoxTree) index = sc_box_tree_new (boxes, (int) count);
  g_autoptr (GArray) near = g_array_new (FALSE, FALSE, sizeof (int));
  for (guint i = 0; i < count && sc_task_step (task); i++) {
    Outline *outline = &work->outlines[i];
    g_autoptr (GArray) ring = sc_facets_dup_ring (work->facets, i);
    const ScRegion *region = sc_region_from_ring (work->shop, ring, &outline->simple);
    g_ptr_array_add (work->regions, (gpointer) region);
    double size = sc_box_get_size (boxes[i]);
    outline->flat = sc_region_get_area (work->shop, region) <= LEAST_AREA * size * size;
    double margin = 2 * GAP * work->size + 0.002 * size;
    sc_box_tree_search (index, sc_chord_get_bounds (boxes[i].min, boxes[i].max, margin), near);
    outline->apart = near->len == 1;
  }
}

static void
add_intact (ScSilhouette *silhouette, const Work *work, guint index) {
  ScSilhouettePart part = { g_array_ref (work->chains->pdata[index]), index, TRUE };
  g_array_append_val (silhouette->parts, part);
}

static void
add_part (ScSilhouette *silhouette, const Work *work, const ScRegion *region, gboolean *on_edge) {
  guint count = work->chains->len, first = 0, sources = 0;
  g_autofree gboolean *used = g_new0 (gboolean, count);
  g_autoptr (GArray) ring = sc_region_dup_ring (work->shop, region);
  g_autoptr (GArray) chain = sc_facets_trace (work->facets, ring, ON_FACET * work->size, used);
  for (guint i = count; i-- > 0;)
    if (used[i] && !work->outlines[i].flat) {
      first = i;
      sources++;
      on_edge[i] = TRUE;
    }
  if (sources == 1 && work->outlines[first].simple) {
    add_intact (silhouette, work, first);
    return;
  }
  sc_chain_close (chain, SC_SILHOUETTE_ACCURACY * work->size);
  if (chain->len == 0)
    return;
  silhouette->united += sources > 1 ? (int) sources : 0;
  ScSilhouettePart part = { g_steal_pointer (&chain), first, FALSE };
  g_array_append_val (silhouette->parts, part);
}

static int
compare_parts (gconstpointer a, gconstpointer b) {
  return (int) ((const ScSilhouettePart *) a)->first - (int) ((const ScSilhouettePart *) b)->first;
}

/* Those far from all others skip the union, which is the slow step; it may yet surround them. */
static GPtrArray *
unite_crowded (Work *work) {
  g_autoptr (GPtrArray) crowded = g_ptr_array_new ();
  for (guint i = 0; i < work->chains->len; i++)
    if (!work->outlines[i].flat && !(work->outlines[i].apart && work->outlines[i].simple))
      g_ptr_array_add (crowded, work->regions->pdata[i]);
  GPtrArray *parts = sc_region_unite (work->shop, crowded, GAP * work->size);
  work->holders = sc_region_dup_holders (work->shop, work->regions, parts);
  return parts;
}

ScSilhouette *
sc_silhouette_new (const GPtrArray *chains, ScTask *task, GError **error) {
  g_auto (Work) work = { .chains = chains, .facets = sc_facets_new (chains, error) };
  if (work.facets == NULL)
    return NULL;
  survey (&work, task);
  if (!sc_task_check (task, error))
    return NULL;
  g_autoptr (GPtrArray) parts = unite_crowded (&work);
  if (!sc_workshop_check (work.shop, error))
    return NULL;

  g_autoptr (ScSilhouette) silhouette = sc_shared_new (sizeof (ScSilhouette), clear_silhouette);
  silhouette->parts = g_array_new (FALSE, FALSE, sizeof (ScSilhouettePart));
  g_autofree gboolean *on_edge = g_new0 (gboolean, chains->len);
  for (guint p = 0; p < parts->len && sc_task_step (task); p++)
    add_part (silhouette, &work, parts->pdata[p], on_edge);
  for (guint i = 0; i < chains->len; i++) {
    const Outline *outline = &work.outlines[i];
    if (on_edge[i])
      silhouette->untangled += !outline->simple;
    else if (work.holders[i] >= 0 && !outline->flat)
      silhouette->enclosed++;
    else if (outline->apart && outline->simple && !outline->flat)
      add_intact (silhouette, &work, i);
    else
      silhouette->flat++;
  }
  g_array_sort (silhouette->parts, compare_parts);
  return sc_task_check (task, error) ? g_steal_pointer (&silhouette) : NULL;
}
