#include "base/shared.h"

#include <stddef.h>

typedef union {
  GDestroyNotify clear;
  max_align_t alignment;
} Header;

gpointer
sc_shared_new (size_t size, GDestroyNotify clear) {
  Header *header = g_atomic_rc_box_alloc0 (sizeof (Header) + size);
  header->clear = clear;
  return header + 1;
}

gpointer
sc_ref (gconstpointer value) {
  if (value != NULL)
    (void) g_atomic_rc_box_acquire ((Header *) value - 1);
  return (gpointer) value;
}

static void
clear_value (gpointer box) {
  Header *header = box;
  if (header->clear != NULL)
    header->clear (header + 1);
}

void
sc_unref (gpointer value) {
  if (value != NULL)
    g_atomic_rc_box_release_full ((Header *) value - 1, clear_value);
}
