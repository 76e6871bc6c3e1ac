/* JSON for people to read and edit, with every digit and in any locale. */
#pragma once

#include <json-glib/json-glib.h>

/* What fits in a line stays on one; a longer list of points or numbers is filled into lines. */
char *sc_json_format (JsonNode *node);

/* The members that are not among the NULL-terminated keys, as the text of an object, or NULL. */
char *sc_json_dup_other_members (JsonObject *object, const char *const *keys);

/* Adds the members of such a text, or of NULL, that the object does not have. */
void sc_json_add_other_members (JsonObject *object, const char *text);
