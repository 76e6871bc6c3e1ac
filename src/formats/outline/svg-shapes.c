/* Paths and the basic shapes, as chains. */
#include "formats/outline/svg.h"

#include "scene/path-data.h"
#include "scene/plane.h"

typedef struct {
  const xmlNode *element;
  ScPoint viewport;
  GError **error;
} Shape;

static gboolean
read_pair (const Shape *shape, const char *x, const char *y, ScPoint *pair) {
  return sc_svg_read_length (shape->element, x, shape->viewport.x, &pair->x, shape->error) &&
         sc_svg_read_length (shape->element, y, shape->viewport.y, &pair->y, shape->error);
}

/* A radius that is missing equals the other. */
static gboolean
read_radii (const Shape *shape, ScPoint *radii) {
  ScPoint given = { -1, -1 };
  if (!read_pair (shape, "rx", "ry", &given))
    return FALSE;
  *radii = (ScPoint){ fmax (given.x >= 0 ? given.x : given.y, 0),
                      fmax (given.y >= 0 ? given.y : given.x, 0) };
  return TRUE;
}

static gboolean
read_rectangle (const Shape *shape, GArray *chain) {
  ScPoint at = { 0, 0 }, size = { 0, 0 }, radii;
  if (!read_pair (shape, "x", "y", &at) || !read_pair (shape, "width", "height", &size) ||
      !read_radii (shape, &radii))
    return FALSE;
  if (size.x <= 0 || size.y <= 0)
    return TRUE;
  ScPoint far = sc_point_along (at, size, 1);
  if (radii.x == 0 || radii.y == 0) {
    sc_chain_add_lines (chain, (ScPoint[]){ at, { far.x, at.y }, far, { at.x, far.y } }, 4, TRUE);
    return TRUE;
  }
  ScPoint r = { MIN (radii.x, size.x / 2), MIN (radii.y, size.y / 2) };
  const ScPoint ends[] = { { at.x + r.x, at.y },   { far.x - r.x, at.y },  { far.x, at.y + r.y },
                           { far.x, far.y - r.y }, { far.x - r.x, far.y }, { at.x + r.x, far.y },
                           { at.x, far.y - r.y },  { at.x, at.y + r.y } };
  for (int i = 0; i < 8; i += 2) {
    sc_chain_add (chain, sc_segment_line (ends[i], ends[i + 1]));
    sc_chain_add (chain, sc_segment_arc (ends[i + 1], r, 0, FALSE, TRUE, ends[(i + 2) % 8]));
  }
  return TRUE;
}

static gboolean
add_ellipse (const Shape *shape, ScPoint radii, GArray *chain) {
  ScConic conic = { .first = { radii.x, 0 }, .second = { 0, radii.y } };
  if (!read_pair (shape, "cx", "cy", &conic.centre))
    return FALSE;
  if (radii.x > 0 && radii.y > 0)
    sc_chain_add_conic (chain, &conic, 0, 2 * G_PI);
  return TRUE;
}

static gboolean
read_circle (const Shape *shape, GArray *chain) {
  double radius = 0, whole = sc_point_length (shape->viewport) / G_SQRT2;
  return sc_svg_read_length (shape->element, "r", whole, &radius, shape->error) &&
         add_ellipse (shape, (ScPoint){ radius, radius }, chain);
}

static gboolean
read_ellipse (const Shape *shape, GArray *chain) {
  ScPoint radii;
  return read_radii (shape, &radii) && add_ellipse (shape, radii, chain);
}

static gboolean
read_line (const Shape *shape, GArray *chain) {
  ScPoint ends[2] = { 0 };
  if (!read_pair (shape, "x1", "y1", &ends[0]) || !read_pair (shape, "x2", "y2", &ends[1]))
    return FALSE;
  sc_chain_add_lines (chain, ends, 2, FALSE);
  return TRUE;
}

static gboolean
read_points (const Shape *shape, GArray *chain) {
  g_autofree char *text = sc_svg_dup_attribute (shape->element, "points");
  g_autoptr (GArray) points = g_array_new (FALSE, FALSE, sizeof (ScPoint));
  for (const char *c = text != NULL ? text : ""; c[strspn (c, " ,")] != '\0';) {
    ScPoint point;
    if (!sc_path_data_read_number (&c, &point.x) || !sc_path_data_read_number (&c, &point.y))
      return sc_fail (shape->error, SC_ERROR_INPUT, _ ("point %u needs two numbers."),
                      points->len + 1);
    if (points->len == SC_DRAWING_MOST_SEGMENTS)
      return sc_fail (shape->error, SC_ERROR_LIMIT,
                      _ ("there are more than the limit of %d points."), SC_DRAWING_MOST_SEGMENTS);
    g_array_append_val (points, point);
  }
  sc_chain_add_lines (chain, sc_points_of (points), (int) points->len,
                      g_str_equal (sc_svg_get_name (shape->element), "polygon"));
  return TRUE;
}

static const struct {
  const char *name;
  gboolean (*read) (const Shape *shape, GArray *chain);
} basic_shapes[] = { { "rect", read_rectangle },  { "circle", read_circle },
                     { "ellipse", read_ellipse }, { "line", read_line },
                     { "polygon", read_points },  { "polyline", read_points } };

static int
find_basic_shape (const char *name) {
  for (size_t i = 0; i < G_N_ELEMENTS (basic_shapes); i++)
    if (g_str_equal (name, basic_shapes[i].name))
      return (int) i;
  return -1;
}

gboolean
sc_svg_is_shape (const char *name) {
  return g_str_equal (name, "path") || find_basic_shape (name) >= 0;
}

static GPtrArray *
read_path (const xmlNode *element, GError **error) {
  g_autofree char *data = sc_svg_dup_attribute (element, "d");
  g_autoptr (GError) cause = NULL;
  GPtrArray *chains = sc_path_data_parse (data != NULL && !g_str_equal (data, "none") ? data : "",
                                          SC_DRAWING_MOST_SEGMENTS, &cause);
  if (chains == NULL)
    sc_fail (error, cause->code, "%s.", cause->message);
  return chains;
}

GPtrArray *
sc_svg_read_shape (const xmlNode *element, ScPoint viewport, GError **error) {
  int basic = find_basic_shape (sc_svg_get_name (element));
  if (basic < 0)
    return read_path (element, error);
  g_autoptr (GPtrArray) chains = sc_chain_list_new ();
  g_ptr_array_add (chains, sc_chain_new ());
  return basic_shapes[basic].read (&(Shape){ element, viewport, error }, chains->pdata[0])
             ? g_steal_pointer (&chains)
             : NULL;
}
