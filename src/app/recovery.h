/* A copy of unsaved work in the user's state folder, which outlives a crash. Beside it lies a file
 * that its window keeps locked; a copy whose lock is free is an orphan. */
#pragma once

#include "scene/scene.h"

typedef struct ScRecovery ScRecovery;
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScRecovery, sc_unref)

ScRecovery *sc_recovery_new (void);

/* Writes the copy in the background, or with a NULL scene removes it. `path` may be NULL. */
void sc_recovery_update (ScRecovery *recovery, const ScScene *scene, const char *path);

/* Removes the copy at once, and for good. */
void sc_recovery_discard (ScRecovery *recovery);

/* An orphan, now locked, or NULL. Dropping it without a discard leaves it for another time. */
ScRecovery *sc_recovery_find_orphan (void);
const ScScene *sc_recovery_get_scene (const ScRecovery *orphan);
const char *sc_recovery_get_path (const ScRecovery *orphan);
