/* The control for one entry of the table of settings: a menu, a switch, or a box to type in with
 * perhaps a slider. Properties: "setting" (its option name) and "title". */
#pragma once

#include "app/document.h"
#include "app/widgets.h"

#define SC_TYPE_SETTING_ROW (sc_setting_row_get_type ())
G_DECLARE_FINAL_TYPE (ScSettingRow, sc_setting_row, SC, SETTING_ROW, GtkBox)

/* Binds every row under a widget. */
void sc_setting_rows_bind (gpointer root, ScDocument *document);

/* Gives the row a logarithmic slider. */
void sc_setting_row_set_range (ScSettingRow *self, double lowest, double highest);

/* What "auto" came to in the solve on show, or NAN. */
void sc_setting_row_set_used_value (ScSettingRow *self, double value);
