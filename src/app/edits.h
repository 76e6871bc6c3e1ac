/* Changes to a document's obstacles, waves and probes. Each is one step of undo, or is refused. */
#pragma once

#include "app/document.h"
#include "scene/edit.h"

#define SC_GOLDEN_ANGLE 137.5 /* degrees: its multiples never line up */

/* Puts a curve in an obstacle's place, or after the last, and takes its reference. A NULL curve is
 * refused with the error, except in a drag, which keeps its last good shape. */
gboolean sc_edit_put_obstacle (ScDocument *document, guint index, ScCurve *curve,
                               const GError *error, gboolean dragging);

/* Gives a run of obstacles a boundary condition, and the scene the degree that it needs. */
void sc_edit_set_condition (ScDocument *document, ScRun obstacles, ScBoundaryCondition condition);

/* A beam's waist, to three digits and within the limits. */
double sc_edit_round_waist (double waist);

/* These select what they add. */
void sc_edit_add_obstacle (ScDocument *document, ScCurve *curve, const GError *error);
void sc_edit_add_wave (ScDocument *document, ScWaveType type);
void sc_edit_add_probe (ScDocument *document, ScPoint place);

/* Adds all of another scene's obstacles, moved clear of those there are. */
gboolean sc_edit_add_obstacles_beside (ScDocument *document, const ScScene *other);

/* A place in the open, near the obstacles, for something new. */
ScPoint sc_edit_find_free_place (const ScScene *scene);

/* The place of a point source, beam or probe in a scene that is being edited, or NULL for other
 * items. */
ScPoint *sc_item_get_place (const ScScene *scene, ScItem item);

/* The selected control point. FALSE if there is none. */
gboolean sc_item_get_control (const ScScene *scene, ScItem item, ScControl *control);

/* On the selection. Deleting takes only the control point, if one is selected. */
void sc_edit_delete (ScDocument *document);
void sc_edit_duplicate (ScDocument *document);
void sc_edit_shift (ScDocument *document, ScPoint shift);
void sc_edit_toggle_corner (ScDocument *document);
void sc_edit_insert_control (ScDocument *document, ScPoint near);

/* Unites the obstacles that overlap, in the background. */
void sc_edit_merge (ScDocument *document);
