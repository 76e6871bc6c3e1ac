/* Errors, and the gettext macros that their messages need. */
#pragma once

#include "config.h"

#include <glib.h>
#include <glib/gi18n-lib.h>

#define SC_ERROR (sc_error_quark ())

typedef enum {
  SC_ERROR_INPUT,     /* the scene, a setting or a file is wrong */
  SC_ERROR_LIMIT,     /* the input is valid, but too large */
  SC_ERROR_FAILED,    /* the computation or a write went wrong */
  SC_ERROR_CANCELLED, /* the task was stopped */
} ScErrorCode;

GQuark sc_error_quark (void);

/* Sets *error and returns FALSE. A message names the place, the cause and what would work. */
gboolean sc_fail (GError **error, ScErrorCode code, const char *format, ...) G_GNUC_PRINTF (3, 4);

/* Takes the user's locale and finds the translations. Messages are always UTF-8. */
void sc_locale_init (void);
