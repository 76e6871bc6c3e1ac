#include "kernel/tile-kernel.h"

extern const ScTileKernel sc_tile_kernel_baseline, sc_tile_kernel_avx2, sc_tile_kernel_avx512;

const ScTileKernel *
sc_tile_kernel_find (const ScKernel *kernel) {
#ifdef __x86_64__
  if (g_str_equal (kernel->name, "avx512"))
    return &sc_tile_kernel_avx512;
  if (g_str_equal (kernel->name, "avx2"))
    return &sc_tile_kernel_avx2;
#endif
  return &sc_tile_kernel_baseline;
}

const ScTileKernel *
sc_tile_kernel_get (void) {
  static const ScTileKernel *chosen;
  if (g_once_init_enter (&chosen))
    g_once_init_leave (&chosen, sc_tile_kernel_find (sc_kernel_get ()));
  return chosen;
}
