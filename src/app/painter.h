/* The thread that turns views into pictures, apart from the worker so that a long solve does not
 * hold up drawing. */
#pragma once

#include "plot/view.h"

#include <gtk/gtk.h>

typedef struct {
  ScView *view;
  int width, height;
  ScFrame frame;
  GdkTexture *texture;
  cairo_surface_t *surface; /* the same pixels, which the texture owns */
} ScPicture;

typedef void (*ScPictureFunc) (gpointer receiver, const ScPicture *picture);

/* Calls `receive` on the main thread, unless the receiver is gone by then. */
void sc_painter_paint (const ScView *view, int width, int height, ScStyle style,
                       ScPictureFunc receive, GObject *receiver);

void sc_picture_append (const ScPicture *picture, GtkWidget *widget, GtkSnapshot *snapshot,
                        const graphene_rect_t *bounds);

/* Waits for the thread, before the program ends. */
void sc_painter_finish (void);
