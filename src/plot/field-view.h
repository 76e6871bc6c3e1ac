/* The total field in the plane. */
#pragma once

#include "plot/view.h"
#include "study/field-image.h"

/* The frame on a canvas of this size: it holds `extent`, with equal scales on both axes. */
ScFrame sc_field_view_get_frame (ScBox extent, double width, double height, double em);

/* What to compute for that frame. */
ScViewport sc_field_view_get_viewport (const ScFrame *frame, double density);

/* `image` may be NULL, for bare axes. `scene` is drawn on top unless it is NULL. */
ScView *sc_field_view_new (ScBox extent, const ScFieldImage *image, const ScScene *scene);
