/* The scene being worked on, with its history and selection. Every edit replaces the scene.
 *
 * Signals: "changed"; "opened", before the first "changed" of another scene; "selected";
 * "refused" (message), when something that the user asked for was not done; and "remarked"
 * (message), when more was done than that. */
#pragma once

#include "scene/scene.h"

#include <glib-object.h>

typedef enum {
  SC_ITEM_NONE,
  SC_ITEM_OBSTACLE,
  SC_ITEM_WAVE,
  SC_ITEM_PROBE,
} ScItemKind;

typedef struct {
  ScItemKind kind;
  guint index;
  int control; /* of an obstacle, or −1 */
} ScItem;

#define SC_NO_ITEM ((ScItem){ SC_ITEM_NONE, 0, -1 })

#define SC_TYPE_DOCUMENT (sc_document_get_type ())
G_DECLARE_FINAL_TYPE (ScDocument, sc_document, SC, DOCUMENT, GObject)

ScDocument *sc_document_new (void);
const ScScene *sc_document_get_scene (ScDocument *self);

/* Starts a new history. `path` is where it is saved, or NULL. */
void sc_document_open (ScDocument *self, const ScScene *scene, const char *path);

/* One step of undo. */
void sc_document_edit (ScDocument *self, const ScScene *scene);

/* Part of a gesture: all such edits until it ends make one step, and cancelling it leaves none. */
void sc_document_drag (ScDocument *self, const ScScene *scene);
void sc_document_end_gesture (ScDocument *self);
void sc_document_cancel_gesture (ScDocument *self);
gboolean sc_document_is_in_gesture (ScDocument *self);

/* Sets a setting from typed text, or emits "refused". */
gboolean sc_document_set (ScDocument *self, const char *name, const char *text);
void sc_document_refuse (ScDocument *self, const char *message);
void sc_document_remark (ScDocument *self, const char *message);

gboolean sc_document_can_undo (ScDocument *self);
gboolean sc_document_can_redo (ScDocument *self);
void sc_document_undo (ScDocument *self);
void sc_document_redo (ScDocument *self);

/* The scene that an undo would bring back, or NULL. */
const ScScene *sc_document_get_previous (ScDocument *self);

/* Takes back the last step for good, because it cannot be solved. FALSE if there is none. */
gboolean sc_document_retract (ScDocument *self);

ScItem sc_document_get_selection (ScDocument *self);
void sc_document_select (ScDocument *self, ScItem item);

const char *sc_document_get_path (ScDocument *self);

/* `scene` is now on disk at `path`; with a NULL scene, nothing is on disk. */
void sc_document_mark_saved (ScDocument *self, const ScScene *scene, const char *path);

/* Whether there is work to lose. Moving the sliders of an example is not work. */
gboolean sc_document_is_modified (ScDocument *self);

guint sc_item_count (const ScScene *scene, ScItemKind kind);
