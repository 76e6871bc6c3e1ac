/* A field in the plane. */
#pragma once

#include "plot/view.h"
#include "study/field-image.h"

typedef enum {
  SC_SHOW_REAL_PART,
  SC_SHOW_MAGNITUDE,
  SC_SHOW_DECIBELS,
  SC_SHOW_PHASE,
} ScFieldShow;

typedef struct {
  ScFieldShow show;
  double time;     /* in periods: the field is multiplied by e^{−2πi·time} */
  double range;    /* the amplitude at the end of the colour bar; 0 for the image's own */
  gboolean inside; /* obstacles are only outlined, to show the field left inside them */
} ScFieldLook;

/* The frame on a canvas of this size: it holds `extent`, with equal scales on both axes. */
ScFrame sc_field_view_get_frame (ScBox extent, double width, double height, double em);

/* What to compute for that frame: the total field of the compressed solution. */
ScViewport sc_field_view_get_viewport (const ScFrame *frame, double density);

/* `image` may be NULL, for bare axes. `scene` is drawn on top unless it is NULL. */
ScView *sc_field_view_new (ScBox extent, const ScFieldImage *image, const ScScene *scene);

/* The same, drawn in another way than as the real part. `report`, unless NULL, labels the probes.
 */
ScView *sc_field_view_new_styled (ScBox extent, const ScFieldImage *image, ScFieldLook look,
                                  const ScScene *scene, const ScReport *report);

/* "Scattered field, dense" */
char *sc_field_view_dup_title (ScFieldPart part, ScFieldSource source);
