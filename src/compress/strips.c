#include "compress/strips.h"

/* Lower strips follow the windows more closely; taller ones store less for each row. */
#define STRIPS_PER_WIDTH 1.28
#define FEWEST_STRIPS 32
#define MOST_STRIPS 256
#define FEWEST_ROWS 32

GArray *
sc_strips_new (const ScMesh *mesh, double T) {
  GArray *strips = g_array_new (FALSE, FALSE, sizeof (ScRun));
  int wanted = (int) CLAMP (round (STRIPS_PER_WIDTH / T), FEWEST_STRIPS, MOST_STRIPS);
  for (const ScBoundary *b = mesh->boundaries; b < mesh->boundaries + mesh->boundary_count; b++) {
    gint64 count = CLAMP (b->count / FEWEST_ROWS, 1, wanted);
    for (gint64 s = 0; s < count; s++) {
      int first = (int) (s * b->count / count), end = (int) ((s + 1) * b->count / count);
      ScRun strip = { b->first + first, end - first };
      g_array_append_val (strips, strip);
    }
  }
  return strips;
}

static int
compare_plateaus (gconstpointer first, gconstpointer second) {
  const ScPlateau *a = first, *b = second;
  return a->obstacle != b->obstacle ? a->obstacle - b->obstacle
                                    : (a->from > b->from) - (a->from < b->from);
}

/* Joins one obstacle's sorted plateaus, which start in the first lap. Returns how many are left. */
static guint
join (ScPlateau *plateaus, guint count, double period) {
  guint last = 0, first = 0;
  for (guint p = 1; p < count; p++)
    if (plateaus[p].from <= plateaus[last].to)
      plateaus[last].to = MAX (plateaus[last].to, plateaus[p].to);
    else
      plateaus[++last] = plateaus[p];
  for (; first < last && plateaus[first].from + period <= plateaus[last].to; first++)
    plateaus[last].to = MAX (plateaus[last].to, plateaus[first].to + period);
  if (plateaus[last].to - plateaus[last].from >= period)
    plateaus[last] = (ScPlateau){ plateaus[last].obstacle, -INFINITY, INFINITY };
  memmove (plateaus, plateaus + first, (last + 1 - first) * sizeof *plateaus);
  return last + 1 - first;
}

void
sc_strips_unite (const ScMesh *mesh, GArray *plateaus) {
  ScPlateau *all = (ScPlateau *) (void *) plateaus->data;
  for (guint p = 0; p < plateaus->len; p++) {
    double period = mesh->boundaries[all[p].obstacle].count;
    double laps = isfinite (all[p].from) ? period * floor (all[p].from / period) : 0;
    all[p].from -= laps;
    all[p].to -= laps;
  }
  g_array_sort (plateaus, compare_plateaus);
  guint kept = 0;
  for (guint first = 0, end = 0; first < plateaus->len; first = end) {
    while (end < plateaus->len && all[end].obstacle == all[first].obstacle)
      end++;
    guint count = join (all + first, end - first, mesh->boundaries[all[first].obstacle].count);
    memmove (all + kept, all + first, count * sizeof *all);
    kept += count;
  }
  g_array_set_size (plateaus, kept);
}
