/* The Explore page's controls. */
#pragma once

#include "app/explorer.h"
#include "app/widgets.h"

#define SC_TYPE_SIDEBAR (sc_sidebar_get_type ())
G_DECLARE_FINAL_TYPE (ScSidebar, sc_sidebar, SC, SIDEBAR, GtkBox)

void sc_sidebar_bind (ScSidebar *self, ScDocument *document, ScExplorer *explorer);
