/* Lines, arcs, ellipses and polylines. */
#include "formats/outline/dxf.h"

#include "scene/plane.h"

#define NEAR_POLE (1.0 / 64)  /* the format's bound in choosing a plane's x axis */
#define WHOLE_TURN_SLACK 1e-5 /* radians; files round 2π */

enum {
  POLYLINE_CLOSED = 1,
  POLYLINE_SPATIAL = 8,
  POLYLINE_MESH = 16 | 64
};
enum {
  VERTEX_OF_FRAME = 16
};

typedef struct {
  double x, y, z;
} Vector;

typedef struct {
  ScPoint place;
  double bulge; /* tan (sweep / 4) of the arc to the next vertex */
} Vertex;

static Vector
cross (Vector a, Vector b) {
  return (Vector){ a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x };
}

/* The zero vector gives z. */
static Vector
unit (Vector a) {
  double length = hypot (hypot (a.x, a.y), a.z);
  return length > 0 ? (Vector){ a.x / length, a.y / length, a.z / length } : (Vector){ 0, 0, 1 };
}

static Vector
extrusion_of (const ScDxfGroup *record) {
  ScPoint tilt = sc_dxf_get_point (record, 210);
  return unit ((Vector){ tilt.x, tilt.y, sc_dxf_get_number (record, 230, 1) });
}

cairo_matrix_t
sc_dxf_get_plane (const ScDxfGroup *record, double height) {
  Vector normal = extrusion_of (record);
  gboolean polar = fabs (normal.x) < NEAR_POLE && fabs (normal.y) < NEAR_POLE;
  Vector x = unit (cross (polar ? (Vector){ 0, 1, 0 } : (Vector){ 0, 0, 1 }, normal));
  Vector y = cross (normal, x);
  return (cairo_matrix_t){ x.x, x.y, y.x, y.y, height * normal.x, height * normal.y };
}

static void
leave_plane (const ScDxfGroup *record, double height, GArray *chain) {
  cairo_matrix_t plane = sc_dxf_get_plane (record, height);
  sc_chain_transform (chain, &plane);
}

/* Counter-clockwise; equal angles make a whole turn. */
static double
sweep_between (double from, double to) {
  double sweep = fmod (to - from, 2 * G_PI);
  sweep += sweep < 0 ? 2 * G_PI : 0;
  gboolean whole = (sweep < WHOLE_TURN_SLACK && (from == to || fabs (to - from) > G_PI)) ||
                   sweep > 2 * G_PI - WHOLE_TURN_SLACK;
  return whole ? 2 * G_PI : sweep;
}

static void
read_arc (const ScDxfGroup *record, GArray *chain) {
  double radius = sc_dxf_get_number (record, 40, 0);
  double from = sc_dxf_get_number (record, 50, 0) * G_PI / 180;
  double to = sc_dxf_get_number (record, 51, 360) * G_PI / 180;
  ScConic conic = { sc_dxf_get_point (record, 10), { radius, 0 }, { 0, radius } };
  gboolean circle = sc_dxf_is (record, "CIRCLE");
  if (circle || from != to)
    sc_chain_add_conic (chain, &conic, circle ? 0 : from,
                        circle ? 2 * G_PI : sweep_between (from, to));
  leave_plane (record, sc_dxf_get_number (record, 30, 0), chain);
}

/* An ellipse is in world coordinates; its extrusion direction only turns the minor axis. */
static void
read_ellipse (const ScDxfGroup *record, GArray *chain) {
  ScPoint major = sc_dxf_get_point (record, 11);
  Vector minor = cross (extrusion_of (record),
                        (Vector){ major.x, major.y, sc_dxf_get_number (record, 31, 0) });
  ScConic conic = { sc_dxf_get_point (record, 10), major,
                    sc_point_scale ((ScPoint){ minor.x, minor.y },
                                    sc_dxf_get_number (record, 40, 1)) };
  double from = sc_dxf_get_number (record, 41, 0);
  sc_chain_add_conic (chain, &conic, from,
                      sweep_between (from, sc_dxf_get_number (record, 42, 2 * G_PI)));
}

static void
add_vertices (const GArray *vertices, gboolean closed, GArray *chain) {
  for (guint i = 0; i + (closed ? 0 : 1) < vertices->len; i++) {
    Vertex from = g_array_index (vertices, Vertex, i);
    ScPoint to = g_array_index (vertices, Vertex, (i + 1) % vertices->len).place;
    double bulge = fabs (from.bulge);
    double radius = bulge > 0 ? sc_point_distance (from.place, to) * (bulge + 1 / bulge) / 4 : 0;
    sc_chain_add (chain, sc_segment_arc (from.place, (ScPoint){ radius, radius }, 0, bulge > 1,
                                         from.bulge > 0, to));
  }
}

static void
read_light_polyline (const ScDxfGroup *record, gboolean closed, GArray *chain) {
  g_autoptr (GArray) vertices = g_array_new (FALSE, FALSE, sizeof (Vertex));
  for (const ScDxfGroup *group = record + 1; group->code != 0; group++) {
    if (group->code == 10)
      g_array_append_vals (vertices, &(Vertex){ .place.x = group->number }, 1);
    else if (group->code == 20 && vertices->len > 0)
      g_array_index (vertices, Vertex, vertices->len - 1).place.y = group->number;
    else if (group->code == 42 && vertices->len > 0)
      g_array_index (vertices, Vertex, vertices->len - 1).bulge = group->number;
  }
  add_vertices (vertices, closed, chain);
  leave_plane (record, sc_dxf_get_number (record, 38, 0), chain);
}

/* A polyline that was fitted to a spline also lists the spline's frame, which is not drawn. */
static void
read_polyline (const ScDxfGroup *record, gboolean closed, GArray *chain) {
  g_autoptr (GArray) vertices = g_array_new (FALSE, FALSE, sizeof (Vertex));
  for (const ScDxfGroup *next = sc_dxf_next (record); sc_dxf_is (next, "VERTEX");
       next = sc_dxf_next (next)) {
    Vertex vertex = { sc_dxf_get_point (next, 10), sc_dxf_get_number (next, 42, 0) };
    if ((sc_dxf_get_integer (next, 70, 0) & VERTEX_OF_FRAME) == 0)
      g_array_append_val (vertices, vertex);
  }
  add_vertices (vertices, closed, chain);
  if ((sc_dxf_get_integer (record, 70, 0) & POLYLINE_SPATIAL) == 0)
    leave_plane (record, sc_dxf_get_number (record, 30, 0), chain);
}

gboolean
sc_dxf_is_drawn (const ScDxfGroup *record) {
  static const char *const types[] = { "LINE", "ARC", "CIRCLE", "ELLIPSE", "LWPOLYLINE", "SPLINE" };
  for (size_t i = 0; i < G_N_ELEMENTS (types); i++)
    if (sc_dxf_is (record, types[i]))
      return TRUE;
  return sc_dxf_is (record, "POLYLINE") &&
         (sc_dxf_get_integer (record, 70, 0) & POLYLINE_MESH) == 0;
}

gboolean
sc_dxf_read_entity (const ScDxfGroup *record, GArray *chain, gboolean *closed, GError **error) {
  *closed = FALSE;
  if (sc_dxf_is (record, "SPLINE"))
    return sc_dxf_read_spline (record, chain, closed, error);
  if (sc_dxf_is (record, "LINE")) {
    sc_chain_add (chain,
                  sc_segment_line (sc_dxf_get_point (record, 10), sc_dxf_get_point (record, 11)));
  } else if (sc_dxf_is (record, "ELLIPSE")) {
    read_ellipse (record, chain);
  } else if (sc_dxf_is (record, "ARC") || sc_dxf_is (record, "CIRCLE")) {
    read_arc (record, chain);
  } else {
    *closed = (sc_dxf_get_integer (record, 70, 0) & POLYLINE_CLOSED) != 0;
    (sc_dxf_is (record, "POLYLINE") ? read_polyline : read_light_polyline) (record, *closed, chain);
  }
  return TRUE;
}
