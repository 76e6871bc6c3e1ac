/* Draws and edits the scene on a plot, with pointer and keys, and moves the view over the plane.
 * It adds the actions "editor.*" to the window. Signal: "view-changed". */
#pragma once

#include "app/inspector.h"
#include "app/plot.h"

#define SC_TYPE_EDITOR (sc_editor_get_type ())
G_DECLARE_FINAL_TYPE (ScEditor, sc_editor, SC, EDITOR, GObject)

ScEditor *sc_editor_new (ScPlot *plot, ScDocument *document, ScExplorer *explorer,
                         ScInspector *inspector);

/* Handles, faults, the grid and the shape being drawn, on top of the scene. */
void sc_editor_draw (ScEditor *self, ScCanvas *canvas);

/* The part of the plane to show. */
ScBox sc_editor_get_extent (ScEditor *self);
