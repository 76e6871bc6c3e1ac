/* A picture of some results, which draws itself on any cairo surface at any size. Views are
 * immutable, so one thread can draw while another asks what lies under the pointer. */
#pragma once

#include "plot/axes.h"
#include "scene/scene.h"

typedef struct ScView ScView;

typedef struct {
  /* Returns the frame that it used. */
  ScFrame (*draw) (const ScView *view, ScCanvas *canvas);

  /* The read-out for a pixel inside the frame, or NULL. Optional, like `pick`. */
  char *(*describe) (const ScView *view, const ScFrame *frame, ScPoint pixel);

  /* The scene of the solve shown at a pixel, borrowed, or NULL. */
  const ScScene *(*pick) (const ScView *view, const ScFrame *frame, ScPoint pixel);
} ScViewClass;

/* The first member of every kind of view. */
struct ScView {
  const ScViewClass *class;
};
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScView, sc_unref)

/* Fills the canvas with paper and draws the view. */
ScFrame sc_view_draw (const ScView *view, ScCanvas *canvas);

char *sc_view_describe (const ScView *view, const ScFrame *frame, ScPoint pixel);
const ScScene *sc_view_pick (const ScView *view, const ScFrame *frame, ScPoint pixel);

/* Says why there is nothing to show. */
ScView *sc_message_view_new (const char *text);
