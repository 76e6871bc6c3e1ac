/* What an element must resolve near it: bends, corners and point sources. They show in the density
 * at the scale of their distance, whether they belong to another obstacle or to a part of the same
 * one that is far away along the outline, across a thin wall or a slit. */
#pragma once

#include "scene/scene.h"

/* At 8 points per wavelength; finer meshes refine in proportion. */
#define SC_ELEMENTS_PER_TURN 32 /* of the tangent */
#define SC_SIZE_GROWTH 0.2      /* of the size, per unit of distance */
#define SC_SMALLEST_SIZE 1e-7   /* of the perimeter */

/* A piece of an obstacle's polyline. */
typedef struct {
  double along, length; /* arc length: before it, and its own */
  double curvature;     /* positive where the obstacle is convex */
  double size;          /* of an element, by the piece's own shape */
  double start_size;    /* the same at its start, by a corner there */
  gboolean corner;      /* the curve has one at its start, */
  gboolean sharp;       /* and the mesh is graded toward it */
} ScPiece;

typedef struct ScFeatures ScFeatures;
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScFeatures, sc_unref)

/* The scene must outlive the result. */
ScFeatures *sc_features_new (const ScScene *scene);

/* One for each piece of the obstacle's polyline. */
const ScPiece *sc_features_get_pieces (const ScFeatures *features, int obstacle);

/* The longest element at a point of the outline, a share of the way along one of its pieces. */
double sc_features_get_size (const ScFeatures *features, int obstacle, int piece, double share,
                             ScPoint point);

/* How many times finer than the default the settings ask the mesh to be; at least 1. */
double sc_features_get_fineness (const ScSettings *settings);

/* The unsigned angle by which a curve turns at a corner. */
double sc_corner_get_turn (const ScCurve *curve, int corner);
