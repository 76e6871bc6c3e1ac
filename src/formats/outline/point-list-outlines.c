/* Where one outline of a point list ends and the next begins, and in which order its points go. */
#include "formats/outline/point-list.h"

#include "formats/outline/point-shape.h"
#include "scene/plane.h"

#define FEWEST_POINTS 3
#define SAME_POINT 1e-7 /* of the size */
#define SIDE_SLACK 0.02 /* of the chord, by which the ends of an airfoil's sides may differ */
#define FEWEST_FOR_STRAYS 12
#define STRAY_DISTANCE 10 /* sizes of the rest */

typedef struct {
  ScDrawing *drawing;
  int count;
  ScPoint *places;
  ScListedPoint *listed;
} List;

static List
part_of (List list, int first, int count) {
  return (List){ list.drawing, count, list.places + first, list.listed + first };
}

static double
size_of (List list) {
  return sc_box_get_size (sc_points_get_bounds (list.places, list.count));
}

/* The next point after a break of at least this kind, or the count. */
static int
find_break (List list, int from, ScBreak kind) {
  while (++from < list.count && list.listed[from].after < kind)
    continue;
  return MIN (from, list.count);
}

/* Lednicer's order has both sides from the nose to the tail. Returns where the second starts, or 0.
 * Near the nose of a cambered airfoil, x may go back a little. */
static int
find_second_side (List list) {
  ScBox box = sc_points_get_bounds (list.places, list.count);
  double slack = SIDE_SLACK * (box.max.x - box.min.x);
  const ScPoint *p = list.places;
  int second = 0;
  for (int i = 1; i < list.count; i++)
    if (p[i].x < p[i - 1].x - slack) {
      if (second != 0)
        return 0;
      second = i;
    }
  gboolean sides = second >= FEWEST_POINTS && list.count - second >= FEWEST_POINTS &&
                   p[0].x < box.min.x + slack && sc_point_distance (p[0], p[second]) < slack &&
                   p[second - 1].x > box.max.x - slack && p[list.count - 1].x > box.max.x - slack;
  return sides ? second : 0;
}

static gboolean
is_count_line (ScPoint first, List rest) {
  ScBox box = sc_points_get_bounds (rest.places, rest.count);
  return first.x == floor (first.x) && first.y == floor (first.y) && MIN (first.x, first.y) >= 2 &&
         (first.x + first.y == rest.count || first.y > box.max.y + sc_box_get_size (box));
}

/* Rewrites an airfoil in Lednicer's order, with or without its counts, to go round. */
static gboolean
reorder_sides (List *list) {
  List sides = *list;
  if (list->count > 1 && is_count_line (list->places[0], part_of (*list, 1, list->count - 1)))
    sides = part_of (*list, 1, list->count - 1);
  int second = find_second_side (sides);
  for (int i = 0, j = second - 1; i < j; i++, j--) {
    ScPoint early = sides.places[i];
    sides.places[i] = sides.places[j];
    sides.places[j] = early;
  }
  if (second > 0)
    *list = sides;
  return second > 0;
}

/* A first or last point far from all the rest is a count, or a slip such as per cent. */
static List
without_strays (List list) {
  for (int end = 0; end < 2 && list.count >= FEWEST_FOR_STRAYS; end++) {
    int index = end == 0 ? 0 : list.count - 1;
    List rest = part_of (list, 1 - end, list.count - 1);
    if (sc_point_distance (list.places[index], rest.places[0]) > STRAY_DISTANCE * size_of (rest)) {
      sc_drawing_note (list.drawing,
                       _ ("Line %d lies far from all the other points, and was skipped."),
                       list.listed[index].line);
      list = rest;
    }
  }
  return list;
}

/* One in the middle of a fine list may be a spike, or a lost decimal point. */
static gboolean
check_for_spike (List list, GError **error) {
  double length = 0, longest = 0;
  int tip = 0;
  for (int i = 1; i < list.count; i++)
    length += sc_point_distance (list.places[i - 1], list.places[i]);
  for (int i = 1; i + 1 < list.count; i++) {
    double detour = sc_point_distance (list.places[i - 1], list.places[i]) +
                    sc_point_distance (list.places[i], list.places[i + 1]);
    if (detour > longest) {
      longest = detour;
      tip = i;
    }
  }
  return list.count < FEWEST_FOR_STRAYS || longest <= STRAY_DISTANCE * (length - longest) ||
         sc_fail (error, SC_ERROR_INPUT,
                  _ ("line %d: this point lies far from all the others. Correct it, or remove it."),
                  list.listed[tip].line);
}

static gboolean
add_outline (List list, GError **error) {
  list = without_strays (list);
  if (!check_for_spike (list, error))
    return FALSE;
  int first = list.listed[0].line, last = list.listed[list.count - 1].line;
  double smoothing = 0;
  g_autoptr (GError) cause = NULL;
  g_autoptr (ScCurve) curve =
      sc_curve_new_from_points (list.places, list.count, &smoothing, &cause);
  if (curve == NULL)
    return sc_fail (error, cause->code, _ ("lines %d to %d: %s."), first, last, cause->message);
  if (smoothing > 0)
    sc_drawing_note (
        list.drawing,
        _ ("The points on lines %d to %d are noisy, and were smoothed to within about %.2g."),
        first, last, smoothing);
  return sc_drawing_add_curve (list.drawing, curve, error);
}

static gboolean
is_closed (List list) {
  return list.count > FEWEST_POINTS &&
         sc_point_distance (list.places[0], list.places[list.count - 1]) <=
             SAME_POINT * size_of (list);
}

static gboolean
crosses (List list, ScPoint from, ScPoint to) {
  for (int i = 0; i + 1 < list.count; i++)
    if (sc_chords_cross (from, to, list.places[i], list.places[i + 1]))
      return TRUE;
  return FALSE;
}

/* Whether the points before and after a break make two outlines. To be one, they must go on in a
 * step that is short beside the gap it would leave; or, after mere blank rows, be linked by edges
 * that cross nothing and are shorter than the two that would close them. */
static gboolean
are_separate (List before, List after) {
  if (before.count < FEWEST_POINTS || after.count < FEWEST_POINTS)
    return FALSE;
  if (is_closed (after))
    return TRUE;
  ScPoint a = before.places[0], b = before.places[before.count - 1];
  ScPoint c = after.places[0], d = after.places[after.count - 1];
  double gap = sc_point_distance (a, b), jump = sc_point_distance (b, c),
         back = sc_point_distance (d, a);
  double step = fmax (sc_point_distance (b, before.places[before.count - 2]),
                      sc_point_distance (c, after.places[1]));
  if (back == 0 || (jump <= 2 * step && jump < 0.4 * gap))
    return FALSE;
  return after.listed[0].after == SC_BREAK_TITLE || gap + sc_point_distance (c, d) < jump + back ||
         crosses (before, b, c) || crosses (after, b, c);
}

/* The first outline ends where it returns to its start, or at a break that separates. */
static int
measure_outline (List list) {
  double reach = 0;
  for (int i = 1; i < list.count; i++) {
    if (list.listed[i].after != SC_BREAK_NONE) {
      List next = part_of (list, i, find_break (list, i, SC_BREAK_BLANK) - i);
      if (are_separate (part_of (list, 0, i), next))
        return i;
      if (i >= FEWEST_POINTS && next.count >= FEWEST_POINTS)
        sc_drawing_note (list.drawing,
                         _ ("The outline was read as going on across the break before line %d."),
                         list.listed[i].line);
    }
    double distance = sc_point_distance (list.places[0], list.places[i]);
    reach = MAX (reach, distance);
    gboolean repeats =
        i + 1 < list.count && sc_point_distance (list.places[i], list.places[i + 1]) == 0;
    if (i >= FEWEST_POINTS && reach > 0 && distance <= SAME_POINT * reach && !repeats)
      return i + 1;
  }
  return list.count;
}

/* An airfoil's second side may have a title of its own. Returns how many points it takes, or 0. */
static int
find_airfoil (List list, List *airfoil) {
  for (int titles = 0, end = 0; titles < 3 && end < list.count; titles++) {
    end = find_break (list, end, SC_BREAK_TITLE);
    *airfoil = part_of (list, 0, end);
    if (reorder_sides (airfoil))
      return end;
  }
  return 0;
}

gboolean
sc_point_list_add_outlines (const GArray *listed, ScDrawing *drawing, GError **error) {
  g_autofree ScPoint *places = g_new (ScPoint, listed->len);
  for (guint i = 0; i < listed->len; i++)
    places[i] = g_array_index (listed, ScListedPoint, i).place;
  List list = { drawing, (int) listed->len, places, (ScListedPoint *) (void *) listed->data };
  for (gboolean titled = TRUE; list.count > 0;
       titled = list.count > 0 && list.listed[0].after == SC_BREAK_TITLE) {
    List outline;
    int taken = titled ? find_airfoil (list, &outline) : 0;
    if (taken == 0) {
      taken = measure_outline (list);
      outline = part_of (list, 0, taken);
    }
    if (taken < FEWEST_POINTS && drawing->outlines->len > 0)
      sc_drawing_note (
          drawing, _ ("The points from line %d on are too few for an outline, and were skipped."),
          list.listed[0].line);
    else if (!add_outline (outline, error))
      return FALSE;
    list = part_of (list, taken, list.count - taken);
  }
  return TRUE;
}
