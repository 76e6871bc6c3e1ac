/* Typed access to JSON that someone wrote by hand. A message starts with the place, such as
 * "obstacles[1].radius", and says what belongs there. */
#pragma once

#include "base/error.h"
#include "base/numeric.h"

#include <json-glib/json-glib.h>

/* A value with its place. `node` is NULL for a missing member. */
typedef struct {
  JsonNode *node;
  char place[96];
} ScJson;

/* The root of a document; messages give the line and column. */
JsonNode *sc_json_parse (const char *text, GError **error);

/* Of a value known to be an object, or an array. A member that is null counts as missing. */
ScJson sc_json_member (const ScJson *object, const char *key);
ScJson sc_json_element (const ScJson *array, guint index);

/* Sets *error to "place: message" and returns FALSE. */
gboolean sc_json_fail (const ScJson *value, GError **error, const char *format, ...)
    G_GNUC_PRINTF (3, 4);

/* Each fails on a missing value, too. */
gboolean sc_json_check_object (const ScJson *value, GError **error);
gboolean sc_json_read_length (const ScJson *value, guint most, guint *length, GError **error);
gboolean sc_json_read_string (const ScJson *value, const char **text, GError **error);
gboolean sc_json_read_number (const ScJson *value, double largest, double *number, GError **error);
gboolean sc_json_read_point (const ScJson *value, double largest, ScPoint *point, GError **error);

/* One of the NULL-terminated names; gives its index. */
gboolean sc_json_read_name (const ScJson *value, const char *const *names, int *index,
                            GError **error);

/* Adds a warning for each member that is not among the NULL-terminated keys. */
void sc_json_warn_of_unknown_keys (const ScJson *object, const char *const *keys,
                                   GPtrArray *warnings);
