/* The numbers that a lesson can name. docs/lessons.md defines each. */
#pragma once

#include "lesson/lab.h"

#define SC_QUANTITY_MOST_ARGUMENTS 2

/* What a quantity is read from. */
typedef enum {
  SC_SOURCE_SETUP,
  SC_SOURCE_MODEL, /* the model integral */
  SC_SOURCE_SOLVE,
  SC_SOURCE_ROW,
} ScSource;

typedef struct ScEvidence ScEvidence;

typedef struct {
  const char *name;
  ScSource source;
  int argument_count;
  gboolean is_fraction; /* shown as a percentage */
  guint needs;          /* ScNeeds */
  double (*read) (const ScEvidence *evidence);
  size_t offset; /* of a double in the report, if there is no `read` */
} ScQuantity;

const ScQuantity *sc_quantity_find (const char *name, GError **error);

/* The value may be NAN, where a quantity has no meaning. */
gboolean sc_quantity_measure (const ScQuantity *quantity, ScLab *lab, const ScSetup *setup,
                              const double *arguments, double *value, GError **error);
