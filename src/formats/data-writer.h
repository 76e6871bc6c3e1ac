/* A result's numbers as files; docs/command-line.md gives the layouts. */
#pragma once

#include "study/field-image.h"

typedef enum {
  SC_DATA_DENSITY,     /* the coefficients c̃ */
  SC_DATA_MATRIX,      /* Ã, which is A for a dense answer */
  SC_DATA_CORRELATION, /* |R| */
  SC_DATA_FIELD,       /* at the centres of the viewport's pixels; NAN inside obstacles */
  SC_DATA_FAR_FIELD,   /* at the scene's far-field angles, or else at enough for its k */
  SC_DATA_RIGHT_SIDE,  /* b */
  SC_N_DATA
} ScDataKind;

/* Refuses a name that does not end in .csv, .npy or, for the matrix, .mtx. */
gboolean sc_data_check_path (ScDataKind kind, const char *path, GError **error);

/* The points at which a viewport's field is written. */
ScGrid sc_data_get_grid (ScViewport viewport);

/* Only the field uses the viewport. A failure leaves whatever was at the path. What follows from
 * the density is refused if the solve did not converge. */
gboolean sc_data_save (const ScResult *result, ScDataKind kind, ScViewport viewport,
                       const char *path, ScTask *task, GError **error);
