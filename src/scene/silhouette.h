/* The silhouette of closed outlines: everything that they surround, as separate solid obstacles. */
#pragma once

#include "base/task.h"
#include "scene/curve.h"

/* Of the largest outline's size: how far a united outline may stray, and what gaps close. */
#define SC_SILHOUETTE_ACCURACY 1e-4

typedef struct {
  GArray *chain;
  guint first;     /* the first of the given chains that is in it */
  gboolean intact; /* it is that chain, unchanged */
} ScSilhouettePart;

typedef struct {
  GArray *parts; /* of ScSilhouettePart, ordered by `first` */

  /* How many of the given chains met each fate. */
  int flat;      /* without area */
  int enclosed;  /* by others, or the same as another */
  int united;    /* with others */
  int untangled; /* from themselves */
} ScSilhouette;
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScSilhouette, sc_unref)

/* From a GPtrArray of closed chains, none of them empty. */
ScSilhouette *sc_silhouette_new (const GPtrArray *chains, ScTask *task, GError **error);

/* The plainest shape along a closed chain: a circle, an ellipse, a polygon or a path. A chain of
 * more than SC_MOST_POINTS segments becomes a spline within *deviation of it, at most 0.2% of its
 * size; otherwise that is 0. */
ScCurve *sc_curve_new_from_chain (const GArray *chain, double *deviation, GError **error);
