#include "scene/contacts.h"

#include "scene/plane.h"

#define BULGE 0.02      /* of its chord: more than a piece of the polyline strays from the curve */
#define SAME_PLACE 2e-3 /* of a perimeter */
#define SHARPEST_WEDGE 1e-6 /* radians; the sides of a sharper one count as touching */
#define MOST_HALVINGS 20000 /* for one pair of pieces, which then run side by side too closely */

typedef struct {
  const ScCurve *curve;
  double from, to;
  ScPoint start, end;
  double bulge;
} Arc;

typedef struct {
  double margin;
  int halvings;
  ScPoint place;
} Search;

static ScBox
piece_bounds (const ScCurve *curve, int i) {
  ScPoint start = curve->outline[i], end = curve->outline[i + 1];
  return sc_chord_get_bounds (
      start, end, BULGE * sc_point_distance (start, end) + SC_TOUCHING * curve->perimeter);
}

ScBoxTree *
sc_contacts_index (const ScCurve *curve) {
  g_autofree ScBox *boxes = g_new (ScBox, curve->outline_count);
  for (int i = 0; i < curve->outline_count; i++)
    boxes[i] = piece_bounds (curve, i);
  return sc_box_tree_new (boxes, curve->outline_count);
}

static Arc
piece_of (const ScCurve *curve, int i) {
  ScPoint start = curve->outline[i], end = curve->outline[i + 1];
  return (Arc){ curve,
                curve->outline_parameters[i],
                curve->outline_parameters[i + 1],
                start,
                end,
                curve->shape == SC_SHAPE_POLYGON ? 0 : BULGE * sc_point_distance (start, end) };
}

static void
measure_bulge (Arc *arc) {
  arc->bulge = 0;
  for (int i = 1; i <= 2; i++) {
    double s = arc->from + (arc->to - arc->from) * i / 3;
    ScPoint point = sc_curve_evaluate (arc->curve, s).position;
    arc->bulge = fmax (arc->bulge, 1.5 * sc_chord_distance (arc->start, arc->end, point));
  }
}

/* Also gives a place where the chords are that close. */
static double
chord_gap (const Arc *a, const Arc *b, ScPoint *place) {
  if (sc_chords_cross (a->start, a->end, b->start, b->end)) {
    ScPoint across = sc_point_minus (b->end, b->start);
    *place = sc_point_between (a->start, a->end,
                               sc_point_cross (sc_point_minus (b->start, a->start), across) /
                                   sc_point_cross (sc_point_minus (a->end, a->start), across));
    return 0;
  }
  ScPoint ends[] = { a->start, a->end, b->start, b->end };
  double gap = INFINITY;
  for (int i = 0; i < 4; i++) {
    const Arc *other = i < 2 ? b : a;
    double distance = sc_chord_distance (other->start, other->end, ends[i]);
    if (distance < gap) {
      gap = distance;
      *place = ends[i];
    }
  }
  return gap;
}

static gboolean
arcs_meet (const Arc *a, const Arc *b, Search *search) {
  if (chord_gap (a, b, &search->place) > search->margin + a->bulge + b->bulge)
    return FALSE;
  if (a->bulge + b->bulge <= search->margin || ++search->halvings > MOST_HALVINGS)
    return TRUE;
  const Arc *halved = a->bulge > b->bulge ? a : b, *other = halved == a ? b : a;
  Arc early = *halved, late = *halved;
  early.to = late.from = (halved->from + halved->to) / 2;
  early.end = late.start = sc_curve_evaluate (halved->curve, early.to).position;
  measure_bulge (&early);
  measure_bulge (&late);
  return arcs_meet (&early, other, search) || arcs_meet (&late, other, search);
}

/* Pieces i < j of one curve are close, in a wedge, simply because little lies between them. */
static double
own_margin (const ScCurve *curve, int i, int j) {
  gboolean inner = j - i <= curve->outline_count / 2;
  int from = inner ? i + 1 : j + 1, to = inner ? j : i + curve->outline_count;
  double margin = SC_TOUCHING * curve->perimeter, between = 0;
  for (int piece = from; piece < to && SHARPEST_WEDGE * between < margin; piece++) {
    const ScPoint *chord = curve->outline + piece % curve->outline_count;
    between += sc_point_distance (chord[0], chord[1]);
  }
  return MIN (margin, SHARPEST_WEDGE * between);
}

static void
add_place (GArray *places, ScPoint place, double apart) {
  for (guint i = 0; i < places->len; i++)
    if (sc_point_distance (sc_points_of (places)[i], place) < apart)
      return;
  g_array_append_val (places, place);
}

GArray *
sc_contacts_find (const ScCurve *first, const ScCurve *second, const ScBoxTree *index,
                  gboolean same) {
  GArray *places = g_array_new (FALSE, FALSE, sizeof (ScPoint));
  g_autoptr (GArray) near = g_array_new (FALSE, FALSE, sizeof (int));
  double perimeter = MIN (first->perimeter, second->perimeter);
  for (int i = 0; i < first->outline_count; i++) {
    sc_box_tree_search (index, piece_bounds (first, i), near);
    for (guint n = 0; n < near->len; n++) {
      int j = g_array_index (near, int, n);
      if (same && (j <= i + 1 || j - i == first->outline_count - 1))
        continue;
      Arc a = piece_of (first, i), b = piece_of (second, j);
      Search search = { .margin = same ? own_margin (first, i, j) : SC_TOUCHING * perimeter };
      if (arcs_meet (&a, &b, &search))
        add_place (places, search.place, SAME_PLACE * perimeter);
      if (places->len == SC_MOST_CONTACTS)
        return places;
    }
  }
  return places;
}
