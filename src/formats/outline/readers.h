/* The readers of outline files. Each adds to a drawing; a message names the line, not the file. */
#pragma once

#include "formats/outline/drawing.h"

/* Texts are UTF-8. */
gboolean sc_read_svg (const char *text, ScDrawing *drawing, GError **error);
gboolean sc_read_dxf (const char *text, ScDrawing *drawing, GError **error);
gboolean sc_read_point_list (const char *text, ScDrawing *drawing, GError **error);

gboolean sc_looks_like_dxf (const char *text);

/* `type` is "png" or "jpeg". */
gboolean sc_read_bitmap (const void *bytes, size_t length, const char *type, ScDrawing *drawing,
                         GError **error);
