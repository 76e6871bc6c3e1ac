#include "formats/gallery.h"

#include "base/error.h"

static const ScGalleryEntry entries[] = {
  { "circle", SC_GALLERY_PAPER, N_ ("Circle"),
    N_ ("A lit point listens only to its neighbours; a point in the shadow also listens to the lit "
        "side.") },
  { "ellipse", SC_GALLERY_PAPER, N_ ("Ellipse"),
    N_ ("Three plane waves cast three shadows, and each shadow leaves its own trace in the "
        "matrix.") },
  { "almost-convex", SC_GALLERY_PAPER, N_ ("Almost convex"),
    N_ ("The shallow dents reflect rays onto themselves, yet most of the matrix can still go.") },
  { "near-inclusion", SC_GALLERY_PAPER, N_ ("Near-inclusion"),
    N_ ("Rays bounce many times in the cavity, so its block of the matrix stays nearly full.") },
  { "polygon", SC_GALLERY_PAPER, N_ ("Nonconvex polygon"),
    N_ ("Every corner sends out a wave of its own, and shows as a column in the correlations.") },
  { "two-circles", SC_GALLERY_PAPER, N_ ("Two circles"),
    N_ ("Rays bounce to and fro in the gap, which couples the sides that face each other.") },
  { "near-inclusion-and-circle", SC_GALLERY_PAPER, N_ ("Near-inclusion and circle"),
    N_ ("A cavity, a neighbour and three waves: correlations find the rays without tracing any.") },
  { "three-ellipses", SC_GALLERY_PAPER, N_ ("Three ellipses"),
    N_ ("Each pair of obstacles has its own block of the matrix, with a curve for each "
        "reflection.") },

  { "square", SC_GALLERY_SHAPES, N_ ("Square"),
    N_ ("Two lit sides reflect two beams, and the corners send circular waves into the shadow.") },
  { "kite", SC_GALLERY_SHAPES, N_ ("Kite"),
    N_ ("The waves are as long as the obstacle is wide: there are no rays yet, and little to "
        "compress.") },
  { 0 },
};

const ScGalleryEntry *
sc_gallery_list (void) {
  return entries;
}

const ScGalleryEntry *
sc_gallery_find (const char *name) {
  for (const ScGalleryEntry *entry = entries; entry->name != NULL; entry++)
    if (g_str_equal (entry->name, name))
      return entry;
  return NULL;
}

const char *
sc_gallery_group_get_title (ScGalleryGroup group) {
  static const char *const titles[SC_N_GALLERY_GROUPS] = { N_ ("Classics"), N_ ("From the paper"),
                                                           N_ ("Plain shapes") };
  return _ (titles[group]);
}
