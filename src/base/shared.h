/* Reference-counted values. A value is filled in by its maker and never changed once a second
 * reference exists, so threads share it without locks. */
#pragma once

#include <glib.h>

/* A zeroed value with one reference. `clear` frees what the value owns; it may be NULL. */
gpointer sc_shared_new (size_t size, GDestroyNotify clear);

/* Both accept NULL. */
gpointer sc_ref (gconstpointer value);
void sc_unref (gpointer value);

/* Makes the pointer at `slot` hold a new reference to `value`, and drops its old one. */
#define sc_assign(slot, value)                                                                     \
  G_STMT_START {                                                                                   \
    gpointer sc_replaced = *(slot);                                                                \
    *(slot) = sc_ref (value);                                                                      \
    sc_unref (sc_replaced);                                                                        \
  }                                                                                                \
  G_STMT_END
