/* Obstacles from the files that people have: SVG, DXF, point lists and airfoils, PNG and JPEG.
 * docs/formats.md says what is read. Any thread may call these functions. */
#pragma once

#include "base/task.h"
#include "scene/scene.h"

#define SC_IMPORT_MOST_BYTES 64000000

/* A valid scene with the file's silhouette, a plane wave and a k that suits it. Its `warnings` say
 * what was skipped, merged or smoothed. A `size` of 0 keeps the file's coordinates; any other is
 * passed to sc_import_resize. The task may be NULL. Messages start with the file's name. */
ScScene *sc_import_file (const char *path, double size, ScTask *task, GError **error);

/* The same for a file's contents, which tell its format. The scene has no title. */
ScScene *sc_import_bytes (const void *bytes, size_t length, ScTask *task, GError **error);

/* A copy of an imported scene with the obstacles' bounding box centred on the origin, its longer
 * side `size`, and k to suit. It is quick, and reads nothing. */
ScScene *sc_import_resize (const ScScene *scene, double size, GError **error);

/* The longer side of the obstacles' bounding box. */
double sc_import_get_size (const ScScene *scene);

/* TRUE for a file to import; FALSE for what sc_scene_load should get: a scene file, or a name that
 * is no file. It reads the first few bytes at most. */
gboolean sc_import_is_outline_file (const char *path);
