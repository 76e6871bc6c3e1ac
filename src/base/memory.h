/* The memory budget, and large buffers. */
#pragma once

#include "base/error.h"

/* Bytes that a solve may use: three quarters of what was free at the first call, within the
 * limits of the control group and the address space. */
double sc_memory_default_budget (void);

/* An uninitialized, aligned buffer, or NULL with SC_ERROR_LIMIT. Freed buffers are kept for reuse,
 * because touching fresh pages costs more than filling a compressed matrix. */
gpointer sc_buffer_new (size_t bytes, GError **error);
void sc_buffer_free (gpointer buffer);
