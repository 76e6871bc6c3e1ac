/* Ã in tiles. The rows of a strip share one window, so a tile of Ã is a tile of A times a diagonal
 * matrix, and has no higher rank. */
#pragma once

#include "compress/tiles.h"
#include "compress/windows.h"
#include "scene/settings.h"

/* The windows must be in strips. Fails with SC_ERROR_LIMIT once the tiles take more than
 * `most_bytes`; `*bytes` is then the estimate for all of them. */
ScTiles *sc_tiling_build (const ScWindows *windows, ScWindowShape shape, double tolerance,
                          double most_bytes, double *bytes, ScTask *task, GError **error);
