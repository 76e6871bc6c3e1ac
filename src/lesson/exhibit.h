/* A view as a lesson describes it, and how it is made for a setup. */
#pragma once

#include "lesson/expression.h"
#include "lesson/plane-views.h"
#include "plot/chart.h"
#include "plot/field-view.h"

typedef enum {
  SC_EXHIBIT_FIELD,
  SC_EXHIBIT_OUTLINE,
  SC_EXHIBIT_MATRIX,
  SC_EXHIBIT_SPARSITY,
  SC_EXHIBIT_CORRELATION,
  SC_EXHIBIT_ROW,
  SC_EXHIBIT_TERMS,
  SC_EXHIBIT_ROW_SPIRAL,
  SC_EXHIBIT_DETOUR,
  SC_EXHIBIT_DENSITY,
  SC_EXHIBIT_FAR_FIELD,
  SC_EXHIBIT_SINGULAR_VALUES,
  SC_EXHIBIT_INTEGRAND, /* from here on they need no solve of their own */
  SC_EXHIBIT_SPIRAL,
  SC_EXHIBIT_CHART,
} ScExhibitKind;

/* One variable of a setup, and values for it. */
typedef struct {
  char *name;
  GArray *values; /* of double */
} ScRange;

typedef struct {
  char *label;
  ScExpression *expression;
  ScLine line;
} ScChartCurve;

/* Its texts are plain. */
typedef struct {
  ScExhibitKind kind;
  char *title;
  char *changes; /* to the setup, for this view alone; or NULL */
  ScMarks marks;
  gboolean wide; /* it takes a row of the page to itself */

  ScBox extent; /* of the plane; empty for the scene's own */
  ScFieldPart part;
  ScFieldLook look;

  ScRange range; /* of a chart */
  char *x_label, *y_label;
  gboolean x_log, y_log;
  GArray *curves; /* of ScChartCurve */
} ScExhibit;
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScExhibit, sc_unref)

/* The room that a view will have. Only a field depends on it, and is left empty without any. */
typedef struct {
  ScPoint size;
  ScStyle style;
  ScFieldQuality quality;
} ScRoom;

/* A view, with the mesh that its positions refer to, if any. */
typedef struct {
  ScView *view;
  ScMesh *mesh;
} ScShowing;
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScShowing, sc_unref)

ScExhibit *sc_exhibit_new (ScExhibitKind kind);
guint sc_exhibit_get_needs (const ScExhibit *exhibit, const ScSetup *setup);
gboolean sc_exhibit_shows_row (const ScExhibit *exhibit);

ScShowing *sc_exhibit_show (const ScExhibit *exhibit, ScLab *lab, const ScSetup *setup, ScRoom room,
                            GError **error);

/* The variable that dragging in the view would move, or NULL; and its value for a pixel. */
const char *sc_exhibit_get_handle (const ScExhibit *exhibit);
double sc_exhibit_locate (const ScExhibit *exhibit, const ScShowing *showing, const ScFrame *frame,
                          ScPoint pixel);
