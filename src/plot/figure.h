/* Views as files. */
#pragma once

#include "plot/field-view.h"

typedef struct {
  int width, height; /* pixels, or points */
  ScStyle style;
  const char *title; /* plain text above the view, or NULL */
} ScFigure;

/* With type that suits the size. */
ScFigure sc_figure_new (int width, int height, gboolean dark, const char *title);

/* The height that is left for the view. */
double sc_figure_get_view_height (const ScFigure *figure);

/* Refuses a name that does not end in .png, .svg or .pdf. */
gboolean sc_figure_check_path (const char *path, GError **error);

gboolean sc_figure_save (const ScFigure *figure, const ScView *view, const char *path,
                         GError **error);

/* What a PNG would hold, as an opaque ARGB32 surface for the caller to destroy. */
cairo_surface_t *sc_figure_draw_image (const ScFigure *figure, const ScView *view);

/* A field, computed for the figure's size. Refuses a solve that did not converge, and a source that
 * the result does not have. */
ScView *sc_figure_new_field_view (const ScFigure *figure, const ScResult *result, ScBox extent,
                                  ScFieldPart part, ScFieldSource source, ScFieldLook look,
                                  ScTask *task, GError **error);

/* One period of that view as a looping .gif. Magnitudes stand still, so the real part takes their
 * place. Fails with SC_ERROR_LIMIT if the waves are too fine to draw. */
gboolean sc_figure_save_animation (const ScFigure *figure, const ScResult *result, ScBox extent,
                                   ScFieldPart part, ScFieldSource source, ScFieldLook look,
                                   const char *path, ScTask *task, GError **error);
