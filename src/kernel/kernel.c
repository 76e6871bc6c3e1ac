#include "kernel/kernel.h"

extern const ScKernel sc_kernel_baseline, sc_kernel_avx2, sc_kernel_avx512;

static const ScKernel *usable[4];
static const ScKernel *chosen;

static void
detect (void) {
  static gsize once;
  if (!g_once_init_enter (&once))
    return;
  int count = 0;
  usable[count++] = &sc_kernel_baseline;
#ifdef __x86_64__
  if (__builtin_cpu_supports ("avx2") && __builtin_cpu_supports ("fma")) {
    usable[count++] = &sc_kernel_avx2;
    if (__builtin_cpu_supports ("avx512f") && __builtin_cpu_supports ("avx512dq") &&
        __builtin_cpu_supports ("avx512vl"))
      usable[count++] = &sc_kernel_avx512;
  }
#endif
  chosen = usable[count - 1];
  for (int i = 0; i < count; i++)
    if (g_strcmp0 (g_getenv ("SCATTERSCOPE_KERNEL"), usable[i]->name) == 0)
      chosen = usable[i];
  g_once_init_leave (&once, 1);
}

const ScKernel *const *
sc_kernel_list (void) {
  detect ();
  return usable;
}

const ScKernel *
sc_kernel_get (void) {
  detect ();
  return chosen;
}

double complex
sc_hankel0 (double x) {
  double argument = MAX (x, SC_SMALLEST_ARGUMENT), re, im;
  sc_kernel_get ()->hankel0 (&argument, 1, &re, &im);
  return re + I * im;
}

double complex
sc_hankel1 (double x) {
  double argument = MAX (x, SC_SMALLEST_ARGUMENT), re, im;
  sc_kernel_get ()->hankel1 (&argument, 1, &re, &im);
  return re + I * im;
}
