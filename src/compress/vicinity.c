#include "compress/vicinity.h"

#include "compress/ramp.h"

#define THIN 0.25 /* wavelengths: sides closer than this radiate as one */
#define CROWDED 3 /* radii of boundary in a disc; a line through its centre has 2 */

struct ScVicinity {
  ScMesh *mesh;
  double *longest, *widths; /* by obstacle */
  GArray **diagonals;       /* by unknown */
  GArray **across;          /* by unknown; NULL where only one side is near */
};

static double
distance_to (const ScBoundary *boundary, int index, ScPoint point) {
  return sc_point_distance (point,
                            sc_boundary_get_collocation_point (boundary, index % boundary->count));
}

/* Appends the stretches of one obstacle that lie in a disc. */
static void
cut_by_disc (const ScVicinity *vicinity, int obstacle, ScPoint centre, double radius,
             GArray *plateaus) {
  const ScBoundary *boundary = &vicinity->mesh->boundaries[obstacle];
  guint first = plateaus->len;
  double from = -INFINITY, outside = distance_to (boundary, 0, centre) - radius;
  for (int j = 0; j < boundary->count;) {
    /* The rim cannot be reached in fewer elements than this. */
    int step = (int) CLAMP (fabs (outside) / vicinity->longest[obstacle], 1, boundary->count - j);
    double next = distance_to (boundary, j + step, centre) - radius;
    if ((outside > 0) != (next > 0)) {
      double rim = j + step * outside / (outside - next);
      if (next > 0)
        g_array_append_vals (plateaus, &(ScPlateau){ obstacle, from, rim }, 1);
      from = rim;
    }
    outside = next;
    j += step;
  }
  if (outside > 0)
    return;
  /* The lap began inside the disc, so the last stretch runs on into the first. */
  if (plateaus->len == first)
    g_array_append_vals (plateaus, &(ScPlateau){ obstacle, -INFINITY, INFINITY }, 1);
  else
    g_array_index (plateaus, ScPlateau, first).from = from - boundary->count;
}

static GArray *
new_disc (const ScVicinity *vicinity, ScPoint centre, double radius) {
  GArray *plateaus = g_array_new (FALSE, FALSE, sizeof (ScPlateau));
  for (int o = 0; o < vicinity->mesh->boundary_count; o++)
    cut_by_disc (vicinity, o, centre, radius, plateaus);
  return plateaus;
}

static gboolean
is_crowded (const ScMesh *mesh, const GArray *disc, double radius) {
  const ScPlateau *only = (const ScPlateau *) (const void *) disc->data;
  if (disc->len != 1 || !isfinite (only->from))
    return TRUE;
  const ScBoundary *boundary = &mesh->boundaries[only->obstacle];
  return sc_boundary_get_arc (boundary, only->to) - sc_boundary_get_arc (boundary, only->from) >
         CROWDED * radius;
}

static void
clear_vicinity (gpointer data) {
  ScVicinity *vicinity = data;
  for (int j = 0; j < vicinity->mesh->size; j++) {
    g_clear_pointer (&vicinity->diagonals[j], g_array_unref);
    g_clear_pointer (&vicinity->across[j], g_array_unref);
  }
  g_free (vicinity->diagonals);
  g_free (vicinity->across);
  g_free (vicinity->longest);
  g_free (vicinity->widths);
  sc_unref (vicinity->mesh);
}

ScVicinity *
sc_vicinity_new (const ScMesh *mesh, double T, ScTask *task, GError **error) {
  g_autoptr (ScVicinity) vicinity = sc_shared_new (sizeof (ScVicinity), clear_vicinity);
  vicinity->mesh = sc_ref (mesh);
  vicinity->longest = g_new0 (double, mesh->boundary_count);
  vicinity->widths = g_new (double, mesh->boundary_count);
  vicinity->diagonals = g_new0 (GArray *, mesh->size);
  vicinity->across = g_new0 (GArray *, mesh->size);
  for (int o = 0; o < mesh->boundary_count; o++) {
    const ScBoundary *boundary = &mesh->boundaries[o];
    for (int node = 0; node < boundary->node_count; node++)
      vicinity->longest[o] = MAX (vicinity->longest[o], boundary->node_speed[node]);
    vicinity->widths[o] = MAX (T * sc_boundary_get_arc (boundary, boundary->count),
                               SC_RAMP_NARROWEST * vicinity->longest[o]);
  }
#pragma omp parallel for schedule(dynamic, 256)
  for (int j = 0; j < mesh->size; j++) {
    if (!sc_task_check (task, NULL))
      continue;
    const ScBoundary *own = sc_mesh_find_boundary (mesh, j);
    ScPoint point = sc_boundary_get_collocation_point (own, j - own->first);
    double width = vicinity->widths[own - mesh->boundaries];
    double thin = MIN (width, THIN * 2 * G_PI / mesh->k);
    vicinity->diagonals[j] = new_disc (vicinity, point, width);
    g_autoptr (GArray) disc = new_disc (vicinity, point, thin);
    vicinity->across[j] = is_crowded (mesh, disc, thin) ? g_steal_pointer (&disc) : NULL;
  }
  return sc_task_check (task, error) ? g_steal_pointer (&vicinity) : NULL;
}

double
sc_vicinity_get_width (const ScVicinity *vicinity, int obstacle) {
  return vicinity->widths[obstacle];
}

const GArray *
sc_vicinity_get_diagonal (const ScVicinity *vicinity, int unknown) {
  return vicinity->diagonals[unknown];
}

/* Adds a plateau to disjoint ones, joining it with those that it meets in any lap. */
static void
unite (const ScMesh *mesh, GArray *plateaus, ScPlateau added) {
  double period = mesh->boundaries[added.obstacle].count;
  for (guint p = plateaus->len; p-- > 0;) {
    ScPlateau old = g_array_index (plateaus, ScPlateau, p);
    if (old.obstacle != added.obstacle)
      continue;
    if (!isfinite (old.from))
      return;
    if (isfinite (added.from)) {
      double shift = period * ceil ((old.from - added.to) / period);
      if (added.from + shift > old.to)
        continue;
      if (added.from + shift >= old.from && added.to + shift <= old.to)
        return;
      added.from = MIN (added.from + shift, old.from);
      added.to = MAX (added.to + shift, old.to);
    }
    g_array_remove_index_fast (plateaus, p);
  }
  if (added.to - added.from >= period)
    added = (ScPlateau){ added.obstacle, -INFINITY, INFINITY };
  g_array_append_val (plateaus, added);
}

void
sc_vicinity_spread (const ScVicinity *vicinity, GArray *plateaus) {
  g_autoptr (GArray) given = g_array_copy (plateaus);
  for (guint p = 0; p < given->len; p++) {
    ScPlateau plateau = g_array_index (given, ScPlateau, p);
    const ScBoundary *boundary = &vicinity->mesh->boundaries[plateau.obstacle];
    int first = isfinite (plateau.from) ? (int) floor (plateau.from) : 0;
    int last = isfinite (plateau.from) ? (int) ceil (plateau.to) : boundary->count - 1;
    for (int j = first; j <= last; j++) {
      const GArray *across = vicinity->across[boundary->first + sc_wrap (j, boundary->count)];
      for (guint a = 0; across != NULL && a < across->len; a++)
        unite (vicinity->mesh, plateaus, g_array_index (across, ScPlateau, a));
    }
  }
}
