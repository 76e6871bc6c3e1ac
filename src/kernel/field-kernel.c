#include "kernel/field-kernel.h"

extern const ScFieldKernel sc_field_kernel_baseline, sc_field_kernel_avx2, sc_field_kernel_avx512;

static const ScFieldKernel *
choose (void) {
#ifdef __x86_64__
  if (g_str_equal (sc_kernel_get ()->name, "avx512"))
    return &sc_field_kernel_avx512;
  if (g_str_equal (sc_kernel_get ()->name, "avx2"))
    return &sc_field_kernel_avx2;
#endif
  return &sc_field_kernel_baseline;
}

const ScFieldKernel *
sc_field_kernel_get (void) {
  static const ScFieldKernel *chosen;
  if (g_once_init_enter (&chosen))
    g_once_init_leave (&chosen, choose ());
  return chosen;
}
