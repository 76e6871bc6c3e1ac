/* What the parts of the DXF reader share. A file is a list of groups, each a code and a value on
 * two lines. Code 0 starts a record, such as an entity, and gives its type; a pointer to that
 * group stands for the record. */
#pragma once

#include "formats/outline/drawing.h"

typedef struct {
  int code, line;
  const char *text;
  double number; /* for the codes that hold numbers; NAN if the text is not one */
} ScDxfGroup;

/* A GArray of ScDxfGroup that points into `text`, which it cuts up. It ends with EOF. */
GArray *sc_dxf_split (char *text, GError **error);

gboolean sc_dxf_is (const ScDxfGroup *record, const char *type);
const ScDxfGroup *sc_dxf_next (const ScDxfGroup *record);

/* Fails at the first of a record's numbers that is not one. */
gboolean sc_dxf_check_numbers (const ScDxfGroup *record, GError **error);

/* The first value with this code. A point's y has the code of its x plus 10. */
const char *sc_dxf_get_text (const ScDxfGroup *record, int code, const char *missing);
double sc_dxf_get_number (const ScDxfGroup *record, int code, double missing);
int sc_dxf_get_integer (const ScDxfGroup *record, int code, int missing);
ScPoint sc_dxf_get_point (const ScDxfGroup *record, int code);

/* All values with this code: GArrays of double, and of ScPoint. */
GArray *sc_dxf_dup_numbers (const ScDxfGroup *record, int code);
GArray *sc_dxf_dup_points (const ScDxfGroup *record, int code);

/* From an entity's own plane, at a height along its extrusion direction, to the view from above. */
cairo_matrix_t sc_dxf_get_plane (const ScDxfGroup *record, double height);

/* Whether the entity is one that draws a line; then sc_dxf_read_entity adds that to a chain, seen
 * from above, and tells if it is marked as closed. */
gboolean sc_dxf_is_drawn (const ScDxfGroup *record);
gboolean sc_dxf_read_entity (const ScDxfGroup *record, GArray *chain, gboolean *closed,
                             GError **error);
gboolean sc_dxf_read_spline (const ScDxfGroup *record, GArray *chain, gboolean *closed,
                             GError **error);
