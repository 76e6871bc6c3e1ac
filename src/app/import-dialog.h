/* Shows what was read from an outline file, and lets the user choose its size.
 * Signal: "accepted" (ScScene *, gboolean), with TRUE to add it to the scene on show. */
#pragma once

#include "app/widgets.h"
#include "scene/scene.h"

#define SC_TYPE_IMPORT_DIALOG (sc_import_dialog_get_type ())
G_DECLARE_FINAL_TYPE (ScImportDialog, sc_import_dialog, SC, IMPORT_DIALOG, AdwWindow)

/* `imported` is in the file's own coordinates. */
ScImportDialog *sc_import_dialog_new (GtkWindow *parent, const ScScene *imported);
