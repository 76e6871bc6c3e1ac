/* Points of the plane, complex vectors and index ranges. */
#pragma once

#include "base/shared.h"

#include <complex.h>
#include <math.h>

typedef struct {
  double x, y;
} ScPoint;

/* An upright rectangle. It is empty while min > max. */
typedef struct {
  ScPoint min, max;
} ScBox;

#define SC_BOX_EMPTY ((ScBox){ { INFINITY, INFINITY }, { -INFINITY, -INFINITY } })

/* The indices first, …, first + count − 1. */
typedef struct {
  int first, count;
} ScRun;

/* A shared vector of complex numbers. */
typedef struct {
  int length;
  double complex values[];
} ScVector;
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScVector, sc_unref)

ScVector *sc_vector_new (int length);
ScVector *sc_vector_copy (const ScVector *vector);

/* ‖a − reference‖ / ‖reference‖ in the 2-norm; 0 if the two are equal. */
double sc_vector_relative_distance (const ScVector *a, const ScVector *reference);

/* The last index i < count with sorted[i] <= value, or 0. */
int sc_search_sorted (const double *sorted, int count, double value);

/* The fractional index at which an increasing table, joined by straight lines, takes `value`;
 * and the table's value at a fractional index. Both need count >= 2. */
double sc_table_locate (const double *table, int count, double value);
double sc_table_interpolate (const double *table, int count, double index);

/* re + i·im, without the multiplication that C would do. */
static inline double complex
sc_complex (double re, double im) {
  union {
    double parts[2];
    double complex value;
  } number = { { re, im } };
  return number.value;
}

static inline ScPoint
sc_point_minus (ScPoint a, ScPoint b) {
  return (ScPoint){ a.x - b.x, a.y - b.y };
}

static inline ScPoint
sc_point_along (ScPoint from, ScPoint direction, double amount) {
  return (ScPoint){ from.x + amount * direction.x, from.y + amount * direction.y };
}

static inline double
sc_point_dot (ScPoint a, ScPoint b) {
  return a.x * b.x + a.y * b.y;
}

static inline double
sc_point_cross (ScPoint a, ScPoint b) {
  return a.x * b.y - a.y * b.x;
}

static inline double
sc_point_length (ScPoint a) {
  return sqrt (sc_point_dot (a, a));
}

static inline double
sc_point_distance (ScPoint a, ScPoint b) {
  return sc_point_length (sc_point_minus (a, b));
}

static inline ScPoint
sc_point_from_degrees (double degrees) {
  double radians = fmod (degrees, 360) * (G_PI / 180);
  return (ScPoint){ cos (radians), sin (radians) };
}

static inline ScBox
sc_box_union (ScBox a, ScBox b) {
  return (ScBox){ { MIN (a.min.x, b.min.x), MIN (a.min.y, b.min.y) },
                  { MAX (a.max.x, b.max.x), MAX (a.max.y, b.max.y) } };
}

static inline ScBox
sc_box_around (ScPoint centre, double radius) {
  return (ScBox){ { centre.x - radius, centre.y - radius },
                  { centre.x + radius, centre.y + radius } };
}

static inline gboolean
sc_box_meets (ScBox a, ScBox b) {
  return a.min.x <= b.max.x && b.min.x <= a.max.x && a.min.y <= b.max.y && b.min.y <= a.max.y;
}

/* The common part of two runs; its count is at most 0 if there is none. */
static inline ScRun
sc_run_intersect (ScRun a, ScRun b) {
  int first = MAX (a.first, b.first);
  return (ScRun){ first, MIN (a.first + a.count, b.first + b.count) - first };
}

/* From the start of one run to the end of a later one. */
static inline ScRun
sc_run_cover (ScRun first, ScRun last) {
  return (ScRun){ first.first, last.first + last.count - first.first };
}

/* Adds a run that starts no earlier than the array's last, joining the two if they touch. */
void sc_runs_append (GArray *runs, ScRun run);

/* index modulo period, from 0 to period − 1. */
static inline int
sc_wrap (int index, int period) {
  int rest = index % period;
  return rest < 0 ? rest + period : rest;
}
