/* From data to pixels, and the ticks that show the way back. */
#pragma once

#include "base/numeric.h"

typedef struct {
  double from, to; /* at the left or bottom, and at the other end */
  gboolean log;
} ScScale;

/* A plot's rectangle on the canvas, with the scales along its sides. */
typedef struct {
  ScBox area;
  ScScale x, y;
} ScFrame;

typedef struct {
  double value;
  char markup[48]; /* empty for a minor tick */
} ScTick;

/* From a value to the fraction of the way along, and back. */
double sc_scale_get_fraction (ScScale scale, double value);
double sc_scale_get_value (ScScale scale, double fraction);

/* Round values, as an array of ScTick with at most about `most` labels. */
GArray *sc_scale_dup_ticks (ScScale scale, double most);

void sc_ticks_add (GArray *ticks, double value, const char *format, ...) G_GNUC_PRINTF (3, 4);

ScPoint sc_frame_to_pixel (const ScFrame *frame, ScPoint value);
ScPoint sc_frame_to_value (const ScFrame *frame, ScPoint pixel);

static inline ScPoint
sc_frame_get_size (const ScFrame *frame) {
  return sc_point_minus (frame->area.max, frame->area.min);
}

static inline ScPoint
sc_frame_get_centre (const ScFrame *frame) {
  return sc_point_along (frame->area.min, sc_frame_get_size (frame), 0.5);
}

static inline gboolean
sc_frame_contains (const ScFrame *frame, ScPoint pixel) {
  return frame->area.max.x > frame->area.min.x &&
         sc_box_meets (frame->area, sc_box_around (pixel, 0));
}
