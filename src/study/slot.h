/* One cached value, with the key of the inputs that it was made from. */
#pragma once

#include "base/shared.h"

typedef struct {
  char *key;
  gpointer value;
} ScSlot;

static inline void
sc_slot_clear (ScSlot *slot) {
  g_clear_pointer (&slot->key, g_free);
  g_clear_pointer (&slot->value, sc_unref);
}

/* Takes the key. TRUE if the slot's value was made for it; otherwise the old value is dropped,
 * before the caller makes and stores a new one. */
static inline gboolean
sc_slot_is_current (ScSlot *slot, char *key) {
  if (g_strcmp0 (slot->key, key) != 0)
    sc_slot_clear (slot);
  g_free (slot->key);
  slot->key = key;
  return slot->value != NULL;
}
