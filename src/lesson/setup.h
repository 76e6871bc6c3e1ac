/* All that a lesson's controls can change: a scene with its settings, and a few markers. */
#pragma once

#include "bem/mesh.h"

/* A position on the boundaries is t on the first obstacle, 1 + t on the second, and so on. */
typedef enum {
  SC_MARKER_ROW,     /* the position of the row that the views take apart */
  SC_MARKER_VIA,     /* the position through which a path to that row runs */
  SC_MARKER_CENTRE,  /* of the window on the model integral */
  SC_MARKER_PLATEAU, /* that window is 1 up to this far from its centre */
  SC_N_MARKERS
} ScMarker;

typedef struct {
  ScScene *scene;
  double markers[SC_N_MARKERS];
} ScSetup;
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScSetup, sc_unref)

ScSetup *sc_setup_new (const ScScene *scene);

/* A copy with changes such as "k=64 xi=1% row=0.25", which may be NULL. Names are those of the
 * markers, the settings, and "direction". */
ScSetup *sc_setup_change (const ScSetup *setup, const char *changes, GError **error);
ScSetup *sc_setup_change_number (const ScSetup *setup, const char *name, double value,
                                 GError **error);

/* Whether the name stands for a number, and its value; NAN if it has none, as for "auto". */
gboolean sc_setup_is_number (const char *name);
double sc_setup_get_number (const ScSetup *setup, const char *name);

gboolean sc_setup_equals (const ScSetup *a, const ScSetup *b);

const char *sc_marker_get_name (ScMarker marker);

/* From a position to its boundary, with *x in elements; and to the nearest unknown. The mesh must
 * have an obstacle. */
const ScBoundary *sc_position_locate (const ScMesh *mesh, double position, double *x);
int sc_position_to_index (const ScMesh *mesh, double position);
ScPoint sc_position_to_point (const ScMesh *mesh, double position);

/* The position of a fractional unknown. */
double sc_position_from_index (const ScMesh *mesh, double index);
