/* Uniform B-splines of degree 0, 1 and 3. Spline j is centred on the position x = j, in elements.
 * Element e starts at x = e, or at e − ½ for degree 0, and carries degree + 1 splines. */
#pragma once

#define SC_MOST_SPLINES 4 /* on one element */

static inline double
sc_spline_element_start (int degree, int element) {
  return degree == 0 ? element - 0.5 : element;
}

static inline int
sc_spline_first_on_element (int degree, int element) {
  return element - degree / 2;
}

static inline int
sc_spline_first_element (int degree, int spline) {
  return spline - (degree + 1) / 2;
}

/* The splines of an element, from the first, at the fraction u of the element. */
static inline void
sc_spline_evaluate (int degree, double u, double values[SC_MOST_SPLINES]) {
  double v = 1 - u;
  if (degree == 3) {
    values[0] = v * v * v / 6;
    values[1] = 2.0 / 3 - u * u * (1 + v) / 2;
    values[2] = 2.0 / 3 - v * v * (1 + u) / 2;
    values[3] = u * u * u / 6;
  } else {
    values[0] = degree == 0 ? 1 : v;
    values[1] = degree == 0 ? 0 : u;
    values[2] = values[3] = 0;
  }
}

/* The derivatives of an element's cubic splines, likewise. */
static inline void
sc_spline_differentiate_cubic (double u, double slopes[SC_MOST_SPLINES]) {
  double v = 1 - u;
  slopes[0] = -v * v / 2;
  slopes[1] = u * (1.5 * u - 2);
  slopes[2] = v * (2 - 1.5 * v);
  slopes[3] = u * u / 2;
}

/* Sweldens's rule has the spline as its weight function, and nodes half an element apart across
 * its support: ∫ f φ dx ≈ Σ weights[m] f((m − degree − 1) / 2). Neighbours share nodes. */
static inline int
sc_spline_rule_size (int degree) {
  return 2 * degree + 3;
}

const double *sc_spline_rule (int degree);
