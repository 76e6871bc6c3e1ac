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
  static ScTileKernel chosen;
  static gsize once;
  if (g_once_init_enter (&once)) {
    chosen = *sc_tile_kernel_find (sc_kernel_get ());
#ifdef __x86_64__
    /* Runs start anywhere, so every 64-byte load would straddle two cache lines. */
    if (chosen.sum_runs == sc_tile_kernel_avx512.sum_runs)
      chosen.sum_runs = sc_tile_kernel_avx2.sum_runs;
#endif
    g_once_init_leave (&once, 1);
  }
  return &chosen;
}
