/* Views as files. */
#pragma once

#include "plot/view.h"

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
