/* Fermat's principle: paths from the first wave's source, through a point y of a boundary, to a
 * point x. Where y is lit, k times their length is the phase of the terms in x's row. */
#pragma once

#include "lesson/setup.h"
#include "plot/view.h"
#include "study/study.h"

/* How much longer the path through `via` is than the straight one. The scene must have a wave. */
double sc_detour_measure (const ScScene *scene, ScPoint via, ScPoint to);

/* The position of the lit point with the shortest path to `to`, or NAN if nothing is lit. */
double sc_detour_find_shortest (const ScResult *result, ScPoint to);

/* The detour to the setup's row against the position of y, with a mark at `via`. */
ScView *sc_detour_view_new (const ScResult *result, const ScSetup *setup);
