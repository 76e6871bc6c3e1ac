/* Holds a GtkPaned, and keeps its divider at a share of the room instead of at a pixel.
 * Property: "share", that of the first child. */
#pragma once

#include "app/widgets.h"

#define SC_TYPE_SPLIT (sc_split_get_type ())
G_DECLARE_FINAL_TYPE (ScSplit, sc_split, SC, SPLIT, AdwBin)
