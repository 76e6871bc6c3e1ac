#pragma once

#include <adwaita.h>

/* Opens a window for each file that it is given, or one on an example. */
GtkApplication *sc_application_new (void);
