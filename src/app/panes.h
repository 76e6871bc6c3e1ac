/* The parts of the Explore page. Each fills a card from the explorer, and follows the inspector. */
#pragma once

#include "app/card.h"
#include "app/inspector.h"

typedef struct {
  ScDocument *document;
  ScExplorer *explorer;
  ScInspector *inspector;
} ScModels;

/* The field, with the tools that draw on it. */
#define SC_TYPE_FIELD_PANE (sc_field_pane_get_type ())
G_DECLARE_FINAL_TYPE (ScFieldPane, sc_field_pane, SC, FIELD_PANE, AdwBin)
void sc_field_pane_bind (ScFieldPane *self, ScModels models);

/* The correlations above the matrix; they zoom together. */
#define SC_TYPE_MATRIX_PANE (sc_matrix_pane_get_type ())
G_DECLARE_FINAL_TYPE (ScMatrixPane, sc_matrix_pane, SC, MATRIX_PANE, GtkBox)
void sc_matrix_pane_bind (ScMatrixPane *self, ScModels models);

/* The inspected row, where ξ can be dragged. */
#define SC_TYPE_ROW_PANE (sc_row_pane_get_type ())
G_DECLARE_FINAL_TYPE (ScRowPane, sc_row_pane, SC, ROW_PANE, AdwBin)
void sc_row_pane_bind (ScRowPane *self, ScModels models);

/* The error curves, the tuning map, or one of the further plots. */
#define SC_TYPE_DETAIL_PANE (sc_detail_pane_get_type ())
G_DECLARE_FINAL_TYPE (ScDetailPane, sc_detail_pane, SC, DETAIL_PANE, AdwBin)
void sc_detail_pane_bind (ScDetailPane *self, ScModels models);

static inline ScView *
sc_pane_new_placeholder (void) {
  return sc_message_view_new (_ ("Waiting for a solution…"));
}
