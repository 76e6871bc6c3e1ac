#include "app/document.h"

#define MOST_STEPS 1000

struct _ScDocument {
  GObject parent;
  ScScene *scene, *saved;
  GQueue past, future; /* of ScScene, the nearest first */
  gboolean in_gesture;
  ScItem selection;
  char *path;
};

G_DEFINE_FINAL_TYPE (ScDocument, sc_document, G_TYPE_OBJECT)

enum {
  CHANGED,
  OPENED,
  SELECTED,
  REFUSED,
  REMARKED,
  N_SIGNALS
};
static guint signals[N_SIGNALS];

guint
sc_item_count (const ScScene *scene, ScItemKind kind) {
  guint counts[] = { 0, scene->obstacles->len, scene->waves->len, scene->probes->len };
  return counts[kind];
}

static void
announce (ScDocument *self) {
  gboolean gone = self->selection.kind != SC_ITEM_NONE &&
                  self->selection.index >= sc_item_count (self->scene, self->selection.kind);
  if (gone)
    self->selection = SC_NO_ITEM;
  g_signal_emit (self, signals[CHANGED], 0);
  if (gone)
    g_signal_emit (self, signals[SELECTED], 0);
}

const ScScene *
sc_document_get_scene (ScDocument *self) {
  return self->scene;
}

void
sc_document_open (ScDocument *self, const ScScene *scene, const char *path) {
  sc_document_select (self, SC_NO_ITEM);
  g_queue_clear_full (&self->past, sc_unref);
  g_queue_clear_full (&self->future, sc_unref);
  self->in_gesture = FALSE;
  sc_assign (&self->scene, scene);
  g_signal_emit (self, signals[OPENED], 0);
  sc_document_mark_saved (self, scene, path);
}

static void
replace (ScDocument *self, const ScScene *scene, gboolean new_step) {
  if (new_step)
    g_queue_push_head (&self->past, sc_ref (self->scene));
  if (self->past.length > MOST_STEPS)
    sc_unref (g_queue_pop_tail (&self->past));
  /* A gesture may yet be cancelled, and then what was undone can still be redone. */
  if (!self->in_gesture)
    g_queue_clear_full (&self->future, sc_unref);
  g_autoptr (ScScene) followed = sc_scene_copy (scene);
  sc_scene_follow_defaults (followed);
  sc_assign (&self->scene, followed->settings.xi != scene->settings.xi ? followed : scene);
  announce (self);
}

void
sc_document_edit (ScDocument *self, const ScScene *scene) {
  self->in_gesture = FALSE;
  replace (self, scene, TRUE);
}

void
sc_document_drag (ScDocument *self, const ScScene *scene) {
  gboolean starts = !self->in_gesture;
  self->in_gesture = TRUE;
  replace (self, scene, starts);
}

void
sc_document_end_gesture (ScDocument *self) {
  if (!self->in_gesture)
    return;
  self->in_gesture = FALSE;
  replace (self, self->scene, FALSE);
}

/* Keeps the scene being left in `to`, unless that is NULL. */
static gboolean
travel (ScDocument *self, GQueue *from, GQueue *to) {
  if (from->length == 0)
    return FALSE;
  self->in_gesture = FALSE;
  self->selection.control = -1;
  if (to != NULL)
    g_queue_push_head (to, sc_ref (self->scene));
  sc_unref (self->scene);
  self->scene = g_queue_pop_head (from);
  announce (self);
  return TRUE;
}

void
sc_document_cancel_gesture (ScDocument *self) {
  if (self->in_gesture)
    travel (self, &self->past, NULL);
}

gboolean
sc_document_is_in_gesture (ScDocument *self) {
  return self->in_gesture;
}

void
sc_document_refuse (ScDocument *self, const char *message) {
  g_signal_emit (self, signals[REFUSED], 0, message);
}

void
sc_document_remark (ScDocument *self, const char *message) {
  g_signal_emit (self, signals[REMARKED], 0, message);
}

gboolean
sc_document_set (ScDocument *self, const char *name, const char *text) {
  g_autoptr (ScScene) scene = sc_scene_copy (self->scene);
  g_autoptr (GError) error = NULL;
  if (!sc_scene_set (scene, name, text, &error)) {
    sc_document_refuse (self, error->message);
    return FALSE;
  }
  if (!sc_scene_matches (scene, self->scene, NULL) ||
      scene->settings.xi_chosen != self->scene->settings.xi_chosen ||
      scene->settings.T_chosen != self->scene->settings.T_chosen)
    sc_document_edit (self, scene);
  return TRUE;
}

gboolean
sc_document_can_undo (ScDocument *self) {
  return self->past.length > 0;
}

gboolean
sc_document_can_redo (ScDocument *self) {
  return self->future.length > 0 && !self->in_gesture;
}

void
sc_document_undo (ScDocument *self) {
  if (self->in_gesture)
    g_queue_clear_full (&self->future, sc_unref);
  travel (self, &self->past, &self->future);
}

void
sc_document_redo (ScDocument *self) {
  if (sc_document_can_redo (self))
    travel (self, &self->future, &self->past);
}

const ScScene *
sc_document_get_previous (ScDocument *self) {
  return g_queue_peek_head (&self->past);
}

gboolean
sc_document_retract (ScDocument *self) {
  /* A script's settings count as saved, and taking one back makes no work to lose either. */
  if (self->scene == self->saved && self->past.length > 0)
    sc_assign (&self->saved, g_queue_peek_head (&self->past));
  return travel (self, &self->past, NULL);
}

ScItem
sc_document_get_selection (ScDocument *self) {
  return self->selection;
}

void
sc_document_select (ScDocument *self, ScItem item) {
  if (item.kind == self->selection.kind && item.index == self->selection.index &&
      item.control == self->selection.control)
    return;
  self->selection = item;
  g_signal_emit (self, signals[SELECTED], 0);
}

const char *
sc_document_get_path (ScDocument *self) {
  return self->path;
}

void
sc_document_mark_saved (ScDocument *self, const ScScene *scene, const char *path) {
  char *copy = g_strdup (path);
  g_free (self->path);
  self->path = copy;
  sc_assign (&self->saved, scene);
  announce (self);
}

gboolean
sc_document_is_modified (ScDocument *self) {
  if (self->saved == NULL || self->scene == self->saved)
    return self->saved == NULL;
  g_autoptr (ScScene) retuned = sc_scene_copy (self->scene);
  retuned->settings = self->saved->settings;
  return self->path != NULL || !sc_scene_matches (retuned, self->saved, NULL);
}

static void
finalize (GObject *object) {
  ScDocument *self = SC_DOCUMENT (object);
  g_queue_clear_full (&self->past, sc_unref);
  g_queue_clear_full (&self->future, sc_unref);
  sc_unref (self->scene);
  sc_unref (self->saved);
  g_free (self->path);
  G_OBJECT_CLASS (sc_document_parent_class)->finalize (object);
}

static void
sc_document_class_init (ScDocumentClass *class) {
  static const char *const names[] = { "changed", "opened", "selected", "refused", "remarked" };
  G_OBJECT_CLASS (class)->finalize = finalize;
  for (int i = 0; i < N_SIGNALS; i++)
    signals[i] = g_signal_new (names[i], SC_TYPE_DOCUMENT, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                               G_TYPE_NONE, i >= REFUSED, G_TYPE_STRING);
}

static void
sc_document_init (ScDocument *self) {
  self->selection = SC_NO_ITEM;
  self->scene = sc_scene_new ();
  self->saved = sc_ref (self->scene);
}

ScDocument *
sc_document_new (void) {
  return g_object_new (SC_TYPE_DOCUMENT, NULL);
}
