#include "app/inspector.h"

#include "app/chore.h"

#include <gdk/gdk.h>

#define STEPS_PER_LAP 200
#define LONG_STEPS_PER_LAP 20

typedef struct {
  ScResult *result;
  int row;
} Request;

struct _ScInspector {
  GObject parent;
  ScDocument *document;
  ScExplorer *explorer;
  ScPlace hovered, pinned, column;
  ScInspection *inspection;
  gboolean working;
};

G_DEFINE_FINAL_TYPE (ScInspector, sc_inspector, G_TYPE_OBJECT)

static guint changed_signal;

static void refresh (ScInspector *self);

gboolean
sc_inspector_is_pinned (ScInspector *self) {
  return self->pinned.obstacle >= 0;
}

ScPlace
sc_inspector_get_row (ScInspector *self) {
  return sc_inspector_is_pinned (self) ? self->pinned : self->hovered;
}

ScPlace
sc_inspector_get_column (ScInspector *self) {
  return self->column;
}

const ScInspection *
sc_inspector_get (ScInspector *self) {
  return self->inspection;
}

/* The solve on show, if it is a solution for the obstacles on show. */
static const ScResult *
get_result (ScInspector *self) {
  const ScResult *result = sc_explorer_get (self->explorer)->result;
  const ScScene *scene = sc_document_get_scene (self->document);
  if (result == NULL || !result->report->converged ||
      result->scene->obstacles->len != scene->obstacles->len)
    return NULL;
  for (guint o = 0; o < scene->obstacles->len; o++)
    if (!g_str_equal (sc_scene_get_obstacle (scene, o)->fingerprint,
                      sc_scene_get_obstacle (result->scene, o)->fingerprint))
      return NULL;
  return result;
}

static void
clear_request (gpointer data) {
  sc_unref (((Request *) data)->result);
}

static gpointer
inspect (gconstpointer input, GError **error) {
  const Request *request = input;
  return sc_inspection_new (request->result, request->row);
}

static void
finish_inspecting (gpointer owner, gconstpointer request, gconstpointer inspection,
                   const GError *error) {
  ScInspector *self = owner;
  self->working = FALSE;
  sc_assign (&self->inspection, inspection);
  refresh (self);
}

/* One row at a time, and then the newest that was asked for. */
static void
refresh (ScInspector *self) {
  const ScResult *result = get_result (self);
  int row = result != NULL ? sc_place_to_index (sc_inspector_get_row (self), result->mesh) : -1;
  if (row < 0) {
    g_clear_pointer (&self->inspection, sc_unref);
  } else if (!self->working && (self->inspection == NULL || self->inspection->result != result ||
                                self->inspection->row != row)) {
    Request *request = sc_shared_new (sizeof (Request), clear_request);
    *request = (Request){ sc_ref (result), row };
    self->working = TRUE;
    sc_chore_run (self, inspect, request, finish_inspecting);
    sc_unref (request);
  }
  g_signal_emit (self, changed_signal, 0);
}

static gboolean
same_place (ScPlace a, ScPlace b) {
  return a.obstacle == b.obstacle && a.parameter == b.parameter;
}

void
sc_inspector_point (ScInspector *self, ScPlace row, ScPlace column) {
  if (same_place (row, self->hovered) && same_place (column, self->column))
    return;
  self->hovered = row;
  self->column = column;
  refresh (self);
}

void
sc_inspector_pin (ScInspector *self, ScPlace row) {
  self->pinned = same_place (row, self->pinned) ? SC_NOWHERE : row;
  refresh (self);
}

gboolean
sc_inspector_handle_key (ScInspector *self, guint key, guint modifiers) {
  const ScResult *result = get_result (self);
  int side = (key == GDK_KEY_Down || key == GDK_KEY_Right || key == GDK_KEY_Page_Down) -
             (key == GDK_KEY_Up || key == GDK_KEY_Left || key == GDK_KEY_Page_Up);
  int row = result != NULL ? sc_place_to_index (self->pinned, result->mesh) : -1;
  if (key == GDK_KEY_Escape && sc_inspector_is_pinned (self)) {
    sc_inspector_pin (self, SC_NOWHERE);
    return TRUE;
  }
  if (side == 0 || row < 0)
    return FALSE;
  const ScMesh *mesh = result->mesh;
  const ScBoundary *boundary = &mesh->boundaries[self->pinned.obstacle];
  gboolean far =
      key == GDK_KEY_Page_Down || key == GDK_KEY_Page_Up || (modifiers & GDK_SHIFT_MASK) != 0;
  int step = (modifiers & GDK_ALT_MASK) != 0
                 ? 1
                 : MAX (1, boundary->count / (far ? LONG_STEPS_PER_LAP : STEPS_PER_LAP));
  if ((modifiers & GDK_CONTROL_MASK) != 0)
    self->pinned.obstacle = sc_wrap (self->pinned.obstacle + side, mesh->boundary_count);
  else
    self->pinned = sc_place_from_index (
        mesh, boundary->first + sc_wrap (row - boundary->first + side * step, boundary->count));
  refresh (self);
  return TRUE;
}

static void
on_document_change (ScInspector *self) {
  if (self->pinned.obstacle >= (int) sc_document_get_scene (self->document)->obstacles->len)
    self->pinned = SC_NOWHERE;
  refresh (self);
}

static void
forget (ScInspector *self) {
  self->hovered = self->pinned = self->column = SC_NOWHERE;
}

static void
finalize (GObject *object) {
  ScInspector *self = SC_INSPECTOR (object);
  sc_unref (self->inspection);
  g_object_unref (self->explorer);
  g_object_unref (self->document);
  G_OBJECT_CLASS (sc_inspector_parent_class)->finalize (object);
}

static void
sc_inspector_class_init (ScInspectorClass *class) {
  G_OBJECT_CLASS (class)->finalize = finalize;
  changed_signal = g_signal_new ("changed", SC_TYPE_INSPECTOR, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                 NULL, G_TYPE_NONE, 0);
}

static void
sc_inspector_init (ScInspector *self) {
  forget (self);
}

ScInspector *
sc_inspector_new (ScDocument *document, ScExplorer *explorer) {
  ScInspector *self = g_object_new (SC_TYPE_INSPECTOR, NULL);
  self->document = g_object_ref (document);
  self->explorer = g_object_ref (explorer);
  g_signal_connect_object (document, "opened", G_CALLBACK (forget), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (document, "changed", G_CALLBACK (on_document_change), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (explorer, "changed", G_CALLBACK (refresh), self, G_CONNECT_SWAPPED);
  return self;
}
