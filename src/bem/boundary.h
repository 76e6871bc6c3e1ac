/* One obstacle's mesh. A position x counts elements along it, with period `count`, and unknown j
 * is centred on x = j. So x / count is the t of the method, up to a shift. */
#pragma once

#include "bem/equation.h"
#include "bem/grading.h"
#include "bem/spline.h"
#include "kernel/kernel.h"
#include "kernel/node-blocks.h"
#include "scene/plane.h"

#define SC_PANEL_NODES 8

/* A smooth part of an element, with its Gauss rule. */
typedef struct {
  double from, to;
  ScPoint middle;
  double radius;
  double x[SC_PANEL_NODES], y[SC_PANEL_NODES];
  double normal_x[SC_PANEL_NODES], normal_y[SC_PANEL_NODES];
  double weights[SC_PANEL_NODES]; /* with |κ'| */
} ScPanel;

typedef struct {
  ScCurve *curve;
  ScGrading *grading; /* NULL on the paper's mesh, which is uniform in s */
  double *anchors; /* if that mesh is stretched to suit the corners, their positions; else NULL */
  ScEquation equation;
  int degree;
  int first, count; /* its unknowns among the whole mesh's */

  /* Nodes half an element apart. Spline j has those from 2j on; the ends overlap. */
  int node_count;
  double *node_x, *node_y, *node_normal_x, *node_normal_y, *node_speed;
  ScNodeBlock *blocks; /* the same again */

  /* The collocation points: x = j, or close to that where there is a corner. */
  double *site_positions;
  ScNodes sites;

  /* s, and the arc length, at x = 0, ½, …, count. */
  double *parameters, *lengths;

  /* Element e has the panels from first_panel[e] to before first_panel[e + 1]. */
  ScPanel *panels;
  int *first_panel;

  GArray *corner_splines; /* ScRun: those whose support holds a corner */
  ScBox *reach;           /* a binary tree of where the regular rule fails; see boundary-near.c */
} ScBoundary;

/* Takes the reference to `grading`. */
void sc_boundary_init (ScBoundary *boundary, const ScScene *scene, const ScCurve *curve,
                       ScGrading *grading, ScRun unknowns);
void sc_boundary_clear (ScBoundary *boundary);

/* The point at any real x, with its derivative by x. */
ScCurvePoint sc_boundary_evaluate (const ScBoundary *boundary, double x);

void sc_boundary_make_panel (const ScBoundary *boundary, double from, double to, ScPanel *panel);

/* Between positions and the curve's own parameter, to a small part of an element. They are inverse
 * to each other and count laps. Windows move between meshes through the parameter. */
double sc_boundary_get_parameter (const ScBoundary *boundary, double x);
double sc_boundary_get_position (const ScBoundary *boundary, double s);

/* Between positions and the arc length from x = 0, likewise. */
double sc_boundary_get_arc (const ScBoundary *boundary, double x);
double sc_boundary_locate_arc (const ScBoundary *boundary, double arc);

/* The outward normal, of length 1; or 0 where the grading stands still. */
static inline ScPoint
sc_normal_of (ScCurvePoint point) {
  return sc_point_unit ((ScPoint){ point.tangent.y, -point.tangent.x });
}

static inline ScNodes
sc_boundary_get_nodes (const ScBoundary *boundary) {
  return (ScNodes){ boundary->node_x, boundary->node_y, boundary->node_normal_x,
                    boundary->node_normal_y };
}

static inline ScNodes
sc_panel_get_nodes (const ScPanel *panel) {
  return (ScNodes){ panel->x, panel->y, panel->normal_x, panel->normal_y };
}

static inline ScPoint
sc_boundary_get_collocation_point (const ScBoundary *boundary, int index) {
  return (ScPoint){ boundary->sites.x[index], boundary->sites.y[index] };
}

/* Steps of sc_boundary_init. `corners` holds increasing positions. */
void sc_boundary_place_sites (ScBoundary *boundary, const GArray *corners);
void sc_boundary_build_reach (ScBoundary *boundary);

/* How far from a spline's collocation point the regular rule fails. */
double sc_boundary_get_reach (const ScBoundary *boundary, int spline);

/* Replaces `runs` with the splines that are too close to the point for the regular rule. */
void sc_boundary_find_near (const ScBoundary *boundary, ScPoint point, GArray *runs);
