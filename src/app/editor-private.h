/* What the files of the editor share. Points are in the plane unless they are called pixels. */
#pragma once

#include "app/editor.h"
#include "app/edits.h"
#include "scene/plane.h"

#define SC_GRAB_PIXELS 7.0
#define SC_ANGLE_STEP 15.0 /* degrees, while snapping */

typedef enum {
  SC_TOOL_SELECT,
  SC_TOOL_CIRCLE,
  SC_TOOL_ELLIPSE,
  SC_TOOL_BOX,
  SC_TOOL_POLYGON,
  SC_TOOL_SPLINE,
  SC_TOOL_PEN,
  SC_TOOL_PROBE,
  SC_N_TOOLS
} ScTool;

/* What a drag from some pixel would take hold of. */
typedef enum {
  SC_GRIP_NOTHING, /* it pans */
  SC_GRIP_BODY,
  SC_GRIP_CONTROL,
  SC_GRIP_SCALE,
  SC_GRIP_ROTATE,
  SC_GRIP_PLACE, /* a point source, beam or probe */
  SC_GRIP_ARROW,
  SC_GRIP_WAIST,
} ScGripKind;

typedef struct {
  ScGripKind kind;
  ScItem item;
  int corner; /* of the box, for scaling: counter-clockwise from the bottom left */
} ScGrip;

struct _ScEditor {
  GObject parent;
  ScPlot *plot;
  ScDocument *document;
  ScExplorer *explorer;
  ScInspector *inspector;
  GSimpleActionGroup *actions;
  GtkWidget *menu;

  ScBox extent;
  ScTool tool;
  gboolean snapping, constrained; /* the latter while Shift is down */
  ScPoint pointer;                /* a pixel; NAN while it is elsewhere */
  ScPoint menu_place;

  /* The drag in progress, from the state at its start. */
  gboolean pressed, moved;
  ScPoint press; /* a pixel */
  ScFrame frame;
  ScGrip grip;
  gboolean was_selected;
  ScScene *before;

  GArray *draft; /* of ScPoint: the shape being drawn */
};

static inline const ScFrame *
sc_editor_get_frame (ScEditor *self) {
  return sc_plot_get_frame (self->plot);
}

static inline double
sc_frame_get_pixel_size (const ScFrame *frame) {
  return (frame->x.to - frame->x.from) / sc_frame_get_size (frame).x;
}

/* editor.c */
void sc_editor_set_extent (ScEditor *self, ScBox extent);
void sc_editor_set_tool (ScEditor *self, ScTool tool);

/* The menu for the selection. */
void sc_editor_show_menu (ScEditor *self, ScPoint pixel);

double sc_editor_get_grid_step (ScEditor *self);

/* To the grid if that is on, and otherwise to the digits that a pixel can tell apart. */
ScPoint sc_editor_snap (ScEditor *self, ScPoint point);

/* editor-actions.c */
void sc_editor_add_actions (ScEditor *self);
void sc_editor_update_actions (ScEditor *self);
void sc_editor_abandon (ScEditor *self);

/* editor-keys.c */
void sc_editor_add_keys (ScEditor *self);

/* editor-grip.c */
ScGrip sc_editor_find_grip (ScEditor *self, ScPoint pixel);
gboolean sc_editor_is_on_outline (ScEditor *self, const ScCurve *curve, ScPoint pixel);

/* The point of an outline that is under the pixel, or SC_NOWHERE. */
ScPlace sc_editor_find_place (ScEditor *self, ScPoint pixel);

/* Pixels round an obstacle: four corners for scaling, and a fifth handle for rotating. */
void sc_editor_get_handles (const ScFrame *frame, const ScCurve *curve, ScPoint handles[5]);
void sc_editor_drag_grip (ScEditor *self, ScPoint pixel);

/* editor-draft.c */
void sc_editor_draft_press (ScEditor *self, ScPoint pixel);
void sc_editor_draft_move (ScEditor *self, ScPoint pixel);
void sc_editor_draft_release (ScEditor *self);
void sc_editor_draft_finish (ScEditor *self);

/* Adds what the tool makes, at a modest size in the open, for those who have no pointer. */
void sc_editor_draft_stamp (ScEditor *self);

/* The shape that finishing now would give, with the pointer as the next point if it is `open`. */
ScCurve *sc_editor_draft_new_curve (ScEditor *self, gboolean open, GError **error);
