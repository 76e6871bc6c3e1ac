/* The row that all views point out: the pinned one, or else the one under the pointer. It is kept
 * as a place on the boundary, so a pin survives a new mesh. Signal: "changed". */
#pragma once

#include "app/explorer.h"
#include "study/inspection.h"

#define SC_TYPE_INSPECTOR (sc_inspector_get_type ())
G_DECLARE_FINAL_TYPE (ScInspector, sc_inspector, SC, INSPECTOR, GObject)

ScInspector *sc_inspector_new (ScDocument *document, ScExplorer *explorer);

/* What the pointer is over; either may be SC_NOWHERE. */
void sc_inspector_point (ScInspector *self, ScPlace row, ScPlace column);

/* Pinning the pinned row, or SC_NOWHERE, lets go. */
void sc_inspector_pin (ScInspector *self, ScPlace row);
gboolean sc_inspector_is_pinned (ScInspector *self);

/* Arrow keys walk the pin along its boundary, further with Shift or Page Up and Down, by one row
 * with Alt, and on to the next obstacle with Ctrl; Escape lets go. Returns whether the key was
 * used. */
gboolean sc_inspector_handle_key (ScInspector *self, guint key, guint modifiers);

ScPlace sc_inspector_get_row (ScInspector *self);
ScPlace sc_inspector_get_column (ScInspector *self);

/* Of that row in the solve on show, a moment behind the pointer; or NULL. */
const ScInspection *sc_inspector_get (ScInspector *self);
