/* A looping GIF, written frame by frame. */
#pragma once

#include "base/error.h"
#include "plot/colours.h"

#include <cairo.h>

#define SC_GIF_COLOURS 256

typedef struct ScGif ScGif;

/* Every pixel becomes the nearest of these colours, so nothing flickers between frames. */
ScGif *sc_gif_new (const char *path, int width, int height, const ScColour colours[SC_GIF_COLOURS],
                   GError **error);

/* An opaque image of the GIF's size. FALSE once a write has failed; committing then tells why. */
gboolean sc_gif_add_frame (ScGif *gif, cairo_surface_t *image, int centiseconds);

/* Without this, nothing appears at the path. */
gboolean sc_gif_commit (ScGif *gif, GError **error);
void sc_gif_free (ScGif *gif);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScGif, sc_gif_free)
