/* The pattern for a new ξ or T, cut from the last correlations without waiting for the worker. It
 * stands in until the solve has windows of its own. */
#pragma once

#include "study/study.h"

typedef struct {
  ScScene *scene;
  ScResult *previous;
  guint serial;
} ScPreview;
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScPreview, sc_unref)

/* Whether the scene differs from a result's only in how its correlations are cut. */
gboolean sc_preview_is_possible (const ScResult *previous, const ScScene *scene);

ScPreview *sc_preview_new (const ScResult *previous, const ScScene *scene, guint serial);

/* An ScChoreFunc, from an ScPreview to an early ScResult. */
gpointer sc_preview_compute (gconstpointer data, GError **error);
