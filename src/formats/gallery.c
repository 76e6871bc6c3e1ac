#include "formats/gallery.h"

#include "base/error.h"

static const ScGalleryEntry entries[] = {
  { "single-slit", SC_GALLERY_CLASSICS, N_ ("Single slit"),
    N_ ("A slit four wavelengths wide spreads the wave into a main lobe and weak side lobes. Lower "
        "k, and the lobe widens.") },
  { "double-slit", SC_GALLERY_CLASSICS, N_ ("Double slit"),
    N_ ("Two waves interfere. They cancel where their paths from the slits differ by half a "
        "wavelength.") },
  { "grating", SC_GALLERY_CLASSICS, N_ ("Grating"),
    N_ ("A row of rods splits the beam into orders, which leave at the angles where sin θ is a "
        "whole multiple of λ over the spacing.") },
  { "parabolic-mirror", SC_GALLERY_CLASSICS, N_ ("Parabolic mirror"),
    N_ ("Every ray meets the others at the focus, where the wave is seven times as strong. Tilt "
        "the wave, and the focus moves and blurs.") },
  { "corner-reflector", SC_GALLERY_CLASSICS, N_ ("Corner reflector"),
    N_ ("Two reflections at a right angle send the beam back the way that it came. Turn the beam, "
        "and it still does.") },
  { "whispering-gallery", SC_GALLERY_CLASSICS, N_ ("Whispering gallery"),
    N_ ("A beam that grazes a curved wall clings to it all the way round, and leaves the middle "
        "quiet.") },
  { "resonator", SC_GALLERY_CLASSICS, N_ ("Resonator"),
    N_ ("At this k a standing wave fits the cavity, and grows to more than ten times the incident "
        "wave. At k = 8.4 it is gone.") },
  { "sonic-crystal", SC_GALLERY_CLASSICS, N_ ("Sonic crystal"),
    N_ ("Hard rods half a wavelength apart reflect nearly everything, though there are gaps "
        "between them. At k = 6 the beam gets through.") },
  { "airfoil", SC_GALLERY_CLASSICS, N_ ("Airfoil"),
    N_ ("A hard wing shields the ground from an engine above it. Only the waves from its two edges "
        "get there.") },
  { "beam-on-cylinder", SC_GALLERY_CLASSICS, N_ ("Beam on a hard cylinder"),
    N_ ("The beam fans out, and a creeping wave follows the surface into the shadow. Make the "
        "cylinder soft, and the shadow deepens.") },

  { "circle", SC_GALLERY_PAPER, N_ ("Circle"),
    N_ ("A lit point listens only to its neighbours; a point in the shadow also listens to the lit "
        "side.") },
  { "ellipse", SC_GALLERY_PAPER, N_ ("Ellipse"),
    N_ ("Three plane waves each bring their own rays, so much more of the matrix matters than "
        "under one.") },
  { "almost-convex", SC_GALLERY_PAPER, N_ ("Almost convex"),
    N_ ("In spite of its shallow dents, the pattern of kept entries is nearly that of a circle.") },
  { "near-inclusion", SC_GALLERY_PAPER, N_ ("Near-inclusion"),
    N_ ("Rays bounce many times in the cavity, so its block of the matrix stays nearly full.") },
  { "polygon", SC_GALLERY_PAPER, N_ ("Nonconvex polygon"),
    N_ ("Corners send out waves of their own, which show as upright lines in the correlations.") },
  { "two-circles", SC_GALLERY_PAPER, N_ ("Two circles"),
    N_ ("Rays bounce to and fro in the gap, which couples the sides that face each other.") },
  { "near-inclusion-and-circle", SC_GALLERY_PAPER, N_ ("Near-inclusion and circle"),
    N_ ("A cavity, a neighbour and three waves: at this k and ξ, every entry of the matrix is "
        "kept.") },
  { "three-ellipses", SC_GALLERY_PAPER, N_ ("Three ellipses"),
    N_ ("Each pair of obstacles has its own block of the matrix, and each block its own "
        "pattern.") },

  { "square", SC_GALLERY_SHAPES, N_ ("Square"),
    N_ ("Two lit sides reflect two beams, and the corners send circular waves into the shadow.") },
  { "kite", SC_GALLERY_SHAPES, N_ ("Kite"),
    N_ ("The obstacle is only a few wavelengths wide: there are no sharp rays yet, and little to "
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
