#pragma once

/* Sets how many threads the calling thread's parallel loops and BLAS calls use; 0 for the default,
 * which is every core unless OMP_NUM_THREADS says otherwise. */
void sc_threads_use (int count);
