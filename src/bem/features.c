#include "bem/features.h"

#include "scene/box-tree.h"
#include "scene/plane.h"

/* Grading costs a dozen elements, so a shallow corner among many gets none. The density there is
 * nearly bounded, and the elements on its sides grow in number as the square of its turn. */
#define DEGREE (G_PI / 180)
#define SHARP_TURN (16 * DEGREE)
#define SLIGHTEST_TURN (1 * DEGREE)   /* graded, if its sides are long */
#define LONG_SIDE (1.0 / 24)          /* of the perimeter */
#define ONE_ELEMENT_TURN (5 * DEGREE) /* sides that meet at this angle get one element each */

/* Sizes, in distances. The grading makes the elements at a corner far shorter still. */
#define NEAR_SOURCE 0.4
#define NEAR_CORNER 0.7
#define AT_CORNER 4.0

#define SHORTCUT 0.5 /* distance over length along the outline, below which a part is apart */
#define CLOSEST_CORNER 3e-5 /* of the perimeter; what lies closer has no effect worth resolving */
#define NARROWEST_GAP 1e-3  /* of a bend's size; the polylines tell no narrower one */
#define HAIR 1e-4           /* of the way to the next point of the polyline */

typedef struct {
  const ScCurve *curve;
  ScPiece *pieces;
  ScBoxTree *index;
} Outline;

struct ScFeatures {
  double fineness;
  int count;
  Outline *outlines;
  ScBoxTree *index;
  GArray *sources;
};

/* A point of an outline, and the least size found for it so far. */
typedef struct {
  const Outline *outline;
  ScPoint point;
  double along, curvature;
  gboolean sharp;
  double size;
} Probe;

double
sc_features_get_fineness (const ScSettings *settings) {
  return MAX (1, settings->points_per_wavelength / 8);
}

static int
piece_at_corner (const ScCurve *curve, int corner) {
  return sc_search_sorted (curve->outline_parameters, curve->outline_count, curve->corners[corner]);
}

static ScPoint
tangent_on (const ScCurve *curve, int piece, double share) {
  const double *ends = curve->outline_parameters + sc_wrap (piece, curve->outline_count);
  return sc_curve_evaluate (curve, ends[0] + share * (ends[1] - ends[0])).tangent;
}

double
sc_corner_get_turn (const ScCurve *curve, int corner) {
  int piece = piece_at_corner (curve, corner);
  return fabs (
      sc_point_turn (tangent_on (curve, piece - 1, 1 - HAIR), tangent_on (curve, piece, HAIR)));
}

static double
size_of_bend (double curvature, double fineness) {
  return 2 * G_PI / (SC_ELEMENTS_PER_TURN * fineness * fmax (fabs (curvature), DBL_MIN));
}

static void
measure_pieces (Outline *outline, double fineness) {
  const ScCurve *curve = outline->curve;
  double along = 0;
  for (int i = 0; i < curve->outline_count; i++) {
    double turn = 2 * sc_point_turn (tangent_on (curve, i, 0.25), tangent_on (curve, i, 0.75));
    double length =
        sc_point_distance (curve->outline[i], curve->outline[i + 1]) * (1 + turn * turn / 24);
    double curvature = length > 0 ? turn / length : 0;
    double size = size_of_bend (fmax (fabs (curvature), 2 * G_PI / curve->perimeter), fineness);
    outline->pieces[i] = (ScPiece){
      .along = along, .length = length, .curvature = curvature, .size = size, .start_size = INFINITY
    };
    along += length;
  }
}

/* From a corner to the next. */
static double
side_length (const Outline *outline, int corner) {
  const ScCurve *curve = outline->curve;
  int from = piece_at_corner (curve, sc_wrap (corner, curve->corner_count));
  int to = piece_at_corner (curve, sc_wrap (corner + 1, curve->corner_count));
  return outline->pieces[to].along - outline->pieces[from].along +
         (to <= from ? curve->perimeter : 0);
}

static void
mark_corners (Outline *outline, double fineness) {
  const ScCurve *curve = outline->curve;
  for (int c = 0; c < curve->corner_count; c++) {
    ScPiece *piece = &outline->pieces[piece_at_corner (curve, c)];
    double turn = sc_corner_get_turn (curve, c);
    double before = side_length (outline, c - 1), after = side_length (outline, c);
    piece->corner = TRUE;
    /* The two ends of a short side act as one corner from afar, and as two from close by. */
    piece->start_size =
        AT_CORNER * fmax (MIN (before, after), CLOSEST_CORNER * curve->perimeter) / fineness;
    piece->sharp = turn > SHARP_TURN ||
                   (turn > SLIGHTEST_TURN && MIN (before, after) > LONG_SIDE * curve->perimeter);
    if (!piece->sharp && turn > 0) {
      double side = (before + after) / 2;
      double size = fmin (size_of_bend (turn / side, fineness),
                          side * pow (ONE_ELEMENT_TURN / turn, 2) / fineness);
      piece->start_size = size;
    }
  }
}

static void
init_outline (Outline *outline, const ScCurve *curve, double fineness) {
  *outline = (Outline){ .curve = curve, .pieces = g_new0 (ScPiece, curve->outline_count) };
  measure_pieces (outline, fineness);
  mark_corners (outline, fineness);
  g_autofree ScBox *boxes = g_new (ScBox, curve->outline_count);
  for (int i = 0; i < curve->outline_count; i++)
    boxes[i] = sc_chord_get_bounds (curve->outline[i], curve->outline[i + 1], 0);
  outline->index = sc_box_tree_new (boxes, curve->outline_count);
}

static void
clear_features (gpointer data) {
  ScFeatures *features = data;
  for (int o = 0; o < features->count; o++) {
    g_free (features->outlines[o].pieces);
    sc_unref (features->outlines[o].index);
  }
  g_free (features->outlines);
  sc_unref (features->index);
  g_array_unref (features->sources);
}

ScFeatures *
sc_features_new (const ScScene *scene) {
  ScFeatures *features = sc_shared_new (sizeof (ScFeatures), clear_features);
  features->fineness = sc_features_get_fineness (&scene->settings);
  features->count = (int) scene->obstacles->len;
  features->outlines = g_new (Outline, features->count);
  g_autofree ScBox *boxes = g_new (ScBox, features->count);
  for (int o = 0; o < features->count; o++) {
    init_outline (&features->outlines[o], sc_scene_get_obstacle (scene, o), features->fineness);
    boxes[o] = features->outlines[o].curve->bounds;
  }
  features->index = sc_box_tree_new (boxes, features->count);
  features->sources = sc_scene_dup_near_sources (scene);
  return features;
}

const ScPiece *
sc_features_get_pieces (const ScFeatures *features, int obstacle) {
  return features->outlines[obstacle].pieces;
}

static gboolean
is_apart (const Probe *probe, const Outline *outline, double along, double distance) {
  double between = fabs (along - probe->along);
  return outline != probe->outline ||
         distance < SHORTCUT * fmin (between, outline->curve->perimeter - between);
}

/* A gap of width d, between sides whose curvatures add up to 1/R, changes over √(d R).
 * A thin wall is no such gap: no wave gets in. */
static void
feel_piece (Probe *probe, const Outline *outline, int index, double fineness) {
  const ScPiece *piece = &outline->pieces[index];
  const ScPoint *chord = outline->curve->outline + index;
  double closest = CLOSEST_CORNER * probe->outline->curve->perimeter;
  double distance = sc_point_distance (probe->point, chord[0]);
  if (piece->sharp && is_apart (probe, outline, piece->along, distance))
    probe->size = fmin (probe->size, NEAR_CORNER * fmax (distance, closest) / fineness);

  double share = sc_chord_project (chord[0], chord[1], probe->point);
  distance = sc_point_distance (probe->point, sc_point_between (chord[0], chord[1], share));
  double reach = SC_SIZE_GROWTH * distance / fineness;
  if (reach >= probe->size ||
      !is_apart (probe, outline, piece->along + share * piece->length, distance))
    return;
  if (probe->sharp)
    probe->size = fmin (probe->size, AT_CORNER * fmax (distance, closest) / fineness);
  double bend = size_of_bend ((probe->curvature + piece->curvature) / 2, fineness);
  double gap = sqrt (fmax (distance / fineness, NARROWEST_GAP * bend) * bend);
  gboolean outside = sc_point_cross (sc_point_minus (chord[1], chord[0]),
                                     sc_point_minus (probe->point, chord[0])) < 0;
  probe->size =
      fmin (probe->size,
            reach + (outside || outline != probe->outline ? fmin (piece->size, gap) : piece->size));
}

double
sc_features_get_size (const ScFeatures *features, int obstacle, int piece, double share,
                      ScPoint point) {
  const Outline *own = &features->outlines[obstacle];
  const ScPiece *here = &own->pieces[piece];
  double fineness = features->fineness, growth = SC_SIZE_GROWTH / fineness;
  Probe probe = { own,
                  point,
                  here->along + share * here->length,
                  here->curvature,
                  here->sharp && share == 0,
                  share == 0 ? fmin (here->size, here->start_size) : here->size };
  for (guint i = 0; i < features->sources->len; i++)
    probe.size = fmin (
        probe.size,
        NEAR_SOURCE * sc_point_distance (point, sc_points_of (features->sources)[i]) / fineness);

  g_autoptr (GArray) outlines = g_array_new (FALSE, FALSE, sizeof (int));
  g_autoptr (GArray) pieces = g_array_new (FALSE, FALSE, sizeof (int));
  sc_box_tree_search (features->index, sc_box_around (point, probe.size / growth), outlines);
  for (guint o = 0; o < outlines->len; o++) {
    const Outline *outline = &features->outlines[g_array_index (outlines, int, o)];
    if (outline == own && own->curve->shape <= SC_SHAPE_ELLIPSE)
      continue;
    sc_box_tree_search (outline->index, sc_box_around (point, probe.size / growth), pieces);
    for (guint p = 0; p < pieces->len; p++)
      feel_piece (&probe, outline, g_array_index (pieces, int, p), fineness);
  }
  return fmax (probe.size, SC_SMALLEST_SIZE * own->curve->perimeter);
}
