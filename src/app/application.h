#pragma once

#include <adwaita.h>

/* Opens a window for each file that it is given, or one on an example. */
GtkApplication *sc_application_new (void);

/* The version, and the routines chosen for this processor. */
char *sc_application_dup_version (void);
