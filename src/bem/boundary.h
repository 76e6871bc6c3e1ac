/* One obstacle's mesh. A position x counts elements along it, with period `count`, and unknown j
 * is collocated at x = j. So x / count is the t of the method, up to a shift. */
#pragma once

#include "bem/grading.h"
#include "bem/spline.h"

#define SC_PANEL_NODES 8

/* A smooth part of an element, with its Gauss rule. */
typedef struct {
  double from, to;
  ScPoint middle;
  double radius;
  double x[SC_PANEL_NODES], y[SC_PANEL_NODES];
  double weights[SC_PANEL_NODES]; /* with |κ'| */
} ScPanel;

typedef struct {
  ScCurve *curve;
  ScGrading *grading; /* NULL on the paper's mesh, which is uniform in s */
  int degree;
  int first, count; /* its unknowns among the whole mesh's */

  /* Nodes half an element apart. Spline j has those from 2j on; the ends overlap. */
  int node_count;
  double *node_x, *node_y, *node_speed;

  /* s, and the arc length, at x = 0, ½, …, count. */
  double *parameters, *lengths;

  /* Element e has the panels from first_panel[e] to before first_panel[e + 1]. */
  ScPanel *panels;
  int *first_panel;

  GArray *corner_splines; /* ScRun: those whose support holds a corner */
  ScBox *reach;           /* a binary tree of where the regular rule fails; see boundary-near.c */
} ScBoundary;

/* Takes the reference to `grading`. */
void sc_boundary_init (ScBoundary *boundary, const ScCurve *curve, ScGrading *grading, int degree,
                       int first, int count);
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

static inline ScPoint
sc_boundary_get_collocation_point (const ScBoundary *boundary, int index) {
  int node = 2 * index + boundary->degree + 1;
  return (ScPoint){ boundary->node_x[node], boundary->node_y[node] };
}

void sc_boundary_build_reach (ScBoundary *boundary);

/* Replaces `runs` with the splines that are too close to the point for the regular rule. */
void sc_boundary_find_near (const ScBoundary *boundary, ScPoint point, GArray *runs);
