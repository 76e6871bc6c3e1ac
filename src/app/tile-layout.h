/* Rows of equally wide children, as many to a row as fit. GtkFlowBox would do, but its arrow keys
 * stop at its edge, and in GTK 4.8 hang it if they come before its first layout. */
#pragma once

#include <gtk/gtk.h>

GtkLayoutManager *sc_tile_layout_new (void);
