/* Writes scene files. Reading one back gives the same obstacles, waves, probes and unknown keys, to
 * the last digit, and the same value for every setting that files hold. */
#pragma once

#include "scene/scene.h"

/* UTF-8, without a final line break. Equal texts mean that there is nothing to save. */
char *sc_scene_to_json (const ScScene *scene);

/* Atomically: a failure leaves the old file whole. Messages name the file. */
gboolean sc_scene_save (const ScScene *scene, const char *path, GError **error);
