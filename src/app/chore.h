/* Short work that must not hold up the main loop or wait for a solve: reading, saving, merging. */
#pragma once

#include "base/task.h"

#include <gio/gio.h>

/* Runs on a thread of its own. Input and output are shared values; NULL comes with an error. */
typedef gpointer (*ScChoreFunc) (gconstpointer input, GError **error);

/* Called on the main thread, unless the owner is gone by then. */
typedef void (*ScChoreDoneFunc) (gpointer owner, gconstpointer input, gconstpointer output,
                                 const GError *error);

void sc_chore_run (gpointer owner, ScChoreFunc work, gconstpointer input, ScChoreDoneFunc done);

gboolean sc_chore_is_any_running (void);
