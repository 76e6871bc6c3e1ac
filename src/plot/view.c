#include "plot/view.h"

typedef struct {
  ScView view;
  char text[];
} MessageView;

ScFrame
sc_view_draw (const ScView *view, ScCanvas *canvas) {
  sc_canvas_set_colour (canvas, canvas->palette->paper, 1);
  cairo_rectangle (canvas->cr, 0, 0, canvas->width, canvas->height);
  cairo_fill (canvas->cr);
  return view->class->draw (view, canvas);
}

char *
sc_view_describe (const ScView *view, const ScFrame *frame, ScPoint pixel) {
  gboolean answers = view->class->describe != NULL && sc_frame_contains (frame, pixel);
  return answers ? view->class->describe (view, frame, pixel) : NULL;
}

const ScScene *
sc_view_pick (const ScView *view, const ScFrame *frame, ScPoint pixel) {
  gboolean answers = view->class->pick != NULL && sc_frame_contains (frame, pixel);
  return answers ? view->class->pick (view, frame, pixel) : NULL;
}

static ScFrame
draw_message (const ScView *view, ScCanvas *canvas) {
  double em = canvas->style.em;
  sc_canvas_set_paragraph (canvas, ((const MessageView *) view)->text,
                           MIN (canvas->width - 4 * em, 28 * em));
  sc_canvas_show (canvas, (ScPoint){ canvas->width / 2, canvas->height / 2 - em }, SC_ANCHOR_CENTRE,
                  canvas->palette->faint_ink);
  return (ScFrame){ 0 };
}

ScView *
sc_message_view_new (const char *text) {
  static const ScViewClass class = { .draw = draw_message };
  size_t size = strlen (text) + 1;
  MessageView *message = sc_shared_new (sizeof (MessageView) + size, NULL);
  message->view.class = &class;
  memcpy (message->text, text, size);
  return &message->view;
}
