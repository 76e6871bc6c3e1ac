/* The scene's obstacles, waves or probes, with boxes for the numbers of the selected one. */
#pragma once

#include "app/document.h"
#include "app/widgets.h"

#define SC_TYPE_ITEM_LIST (sc_item_list_get_type ())
G_DECLARE_FINAL_TYPE (ScItemList, sc_item_list, SC, ITEM_LIST, GtkBox)

/* `if_empty` is shown while there are none. */
void sc_item_list_bind (ScItemList *self, ScDocument *document, ScItemKind kind,
                        const char *if_empty);
