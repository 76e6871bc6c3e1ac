/* Divides a sweep among machines. */
#pragma once

#include "study/sweep.h"

/* For each scene of a sweep, the shard that solves it, from 0 to count − 1, as an array of guint.
 * The slowest shard's predicted time is kept short. It depends on the scenes and the count alone,
 * never on the machine, so that every shard finds the same division. */
GArray *sc_shard_divide (const GPtrArray *scenes, guint count);
