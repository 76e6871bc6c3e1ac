/* What keeps a scene from being a well-posed problem, and where it lies. */
#pragma once

#include "scene/scene.h"

#define SC_MOST_FAULTS 200

typedef enum {
  SC_FAULT_SELF_CROSSING, /* `obstacle` crosses or touches itself */
  SC_FAULT_TOUCHING,      /* `obstacle` and `other` meet without overlapping */
  SC_FAULT_OVERLAPPING,   /* their outlines cross or coincide */
  SC_FAULT_NESTED,        /* `obstacle` lies inside `other` */
  SC_FAULT_SOURCE_INSIDE, /* `wave` lies inside `obstacle`, or on its outline */
} ScFaultKind;

typedef struct {
  ScFaultKind kind;
  int obstacle, other, wave; /* from 0; −1 where they do not apply */
  GArray *places;            /* of ScPoint, at least one */
  char *message;             /* whole sentences, which count from 1 */
} ScFault;

/* A GPtrArray of ScFault: empty for a valid scene, and cut off at SC_MOST_FAULTS. */
GPtrArray *sc_scene_list_faults (const ScScene *scene);

/* Whether sc_scene_merge mends it. */
static inline gboolean
sc_fault_can_merge (const ScFault *fault) {
  return fault->kind != SC_FAULT_SOURCE_INSIDE;
}

/* A copy in which obstacles that touch, overlap or contain one another, and those that cross
 * themselves, are replaced by their silhouette. That keeps their lines, arcs and cubics, and takes
 * the place of the first of them. The other obstacles stay as they are. */
ScScene *sc_scene_merge (const ScScene *scene, GError **error);
