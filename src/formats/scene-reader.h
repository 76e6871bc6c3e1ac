/* Scene files, NAME.scene.json; docs/formats.md describes them. */
#pragma once

#include "scene/scene.h"

#define SC_SCENE_FORMAT 1
#define SC_SCENE_MOST_BYTES 16000000

/* What files call each ScShape, ScBoundaryCondition, ScWaveType and ScSection. The lists end with
 * NULL. */
extern const char *const sc_shape_names[],
    *const sc_condition_names[], *const sc_wave_type_names[], *const sc_section_names[];

/* From UTF-8. Checks each value, but not how the obstacles lie: that is sc_scene_validate. */
ScScene *sc_scene_parse (const char *text, GError **error);

/* A file, or if there is none by that name, a built-in example. Messages start with the name.
 * A scene without a title gets the file's name. */
ScScene *sc_scene_load (const char *path_or_example, GError **error);

/* The names of the built-in examples, sorted. */
GStrv sc_scene_list_examples (void);
ScScene *sc_scene_load_example (const char *name);
