/* As library.h, for the window. */
#include <adwaita.h>
