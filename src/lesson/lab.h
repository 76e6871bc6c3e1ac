/* Solves what lessons ask for, and keeps the latest results, so that a step's views and numbers
 * share their solves. One thread at a time may use a lab. */
#pragma once

#include "lesson/setup.h"
#include "study/field-image.h"
#include "study/inspection.h"

/* What a solve does besides the least. */
typedef enum {
  SC_NEED_DENSE = 1 << 0,            /* the comparison with the dense solution */
  SC_NEED_DENSE_ITERATIONS = 1 << 1, /* and GMRES on the dense matrix */
  SC_NEED_CONDITION = 1 << 2,
} ScNeeds;

typedef struct ScLab ScLab;
G_DEFINE_AUTOPTR_CLEANUP_FUNC (ScLab, sc_unref)

ScLab *sc_lab_new (void);

/* From now on every solve meets these needs, and looks at this task, which may be NULL. */
void sc_lab_begin (ScLab *lab, guint needs, ScTask *task);
ScTask *sc_lab_get_task (ScLab *lab);

/* These return new references. They fail on a scene without obstacles. */
ScResult *sc_lab_solve (ScLab *lab, const ScSetup *setup, guint needs, GError **error);
ScInspection *sc_lab_inspect (ScLab *lab, const ScSetup *setup, GError **error);

/* A sharp image that is at hand also answers a request for a coarse one. */
ScFieldImage *sc_lab_picture_field (ScLab *lab, const ScResult *result, ScViewport viewport,
                                    ScFieldQuality quality, GError **error);
