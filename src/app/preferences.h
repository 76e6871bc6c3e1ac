/* What is remembered from one run to the next, in GSettings. */
#pragma once

#include <gio/gio.h>

/* Gives a property its remembered value, and remembers each change. Other windows keep theirs.
 * Without the schema, nothing is remembered. */
void sc_preferences_bind (const char *key, gpointer object, const char *property);
