#include "base/threads.h"

#include <cblas.h>
#include <glib.h>
#include <omp.h>

void
sc_threads_use (int count) {
  static gsize usual;
  if (g_once_init_enter (&usual))
    g_once_init_leave (&usual, (gsize) omp_get_max_threads ());
  /* More threads than cores would only spin against each other. */
  count =
      count > 0 ? MIN (count, MIN (omp_get_num_procs (), omp_get_thread_limit ())) : (int) usual;
  if (count != omp_get_max_threads ()) {
    omp_set_num_threads (count);
    openblas_set_num_threads (count);
  }
}
