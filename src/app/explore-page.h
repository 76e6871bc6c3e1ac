/* The four views of the solve on show, beside the sidebar. Property: "sidebar-visible". */
#pragma once

#include "app/explorer.h"
#include "app/widgets.h"
#include "study/inspection.h"

#define SC_TYPE_EXPLORE_PAGE (sc_explore_page_get_type ())
G_DECLARE_FINAL_TYPE (ScExplorePage, sc_explore_page, SC, EXPLORE_PAGE, GtkBox)

void sc_explore_page_bind (ScExplorePage *self, ScDocument *document, ScExplorer *explorer);
void sc_explore_page_pin (ScExplorePage *self, ScPlace row);
