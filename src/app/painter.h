/* The thread that turns views into pictures, apart from the worker so that a long solve does not
 * hold up drawing. */
#pragma once

#include "plot/view.h"

#include <gdk/gdk.h>

typedef struct {
  ScView *view;
  int width, height;
  ScFrame frame;
  GdkTexture *texture;
} ScPicture;

typedef void (*ScPictureFunc) (gpointer receiver, const ScPicture *picture);

/* Calls `receive` on the main thread, unless the receiver is gone by then. */
void sc_painter_paint (const ScView *view, int width, int height, ScStyle style,
                       ScPictureFunc receive, GObject *receiver);

/* Waits for the thread, before the program ends. */
void sc_painter_finish (void);
