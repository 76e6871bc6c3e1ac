/* Makes a figure of one of the page's views: previewed, then saved or copied. */
#pragma once

#include "app/card.h"

#define SC_TYPE_EXPORT_DIALOG (sc_export_dialog_get_type ())
G_DECLARE_FINAL_TYPE (ScExportDialog, sc_export_dialog, SC, EXPORT_DIALOG, AdwWindow)

/* `subjects` holds at least one ScSubject. `caption` starts each figure's title. */
ScExportDialog *sc_export_dialog_new (GtkWindow *parent, GPtrArray *subjects, const char *caption,
                                      gboolean animated);
