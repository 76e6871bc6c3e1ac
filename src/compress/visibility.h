/* Windows from geometry alone. */
#pragma once

#include "compress/plateaus.h"

/* The row at x keeps a point y that faces x, obstructed or not, and a y beyond which the line from
 * x meets a boundary again. It keeps all of its own obstacle unless every wave reaches x directly,
 * and all of an obstacle that shades x.
 *
 * The naive form, for teaching, leaves a row that the waves reach only the diagonal window of its
 * own obstacle, and compresses nothing else. It fails because other obstacles are sources too. */
ScPlateaus *sc_visibility_new (const ScScene *scene, const ScMesh *mesh, double T, gboolean naive,
                               ScTask *task, GError **error);

/* Whether some wave reaches this position of a boundary directly. */
gboolean sc_visibility_is_lit (const ScScene *scene, const ScMesh *mesh, int obstacle,
                               double position);
