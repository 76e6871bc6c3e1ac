# Vectorized whatever the build type. The flag changes no computed value.
kernel_arguments = cc.get_supported_arguments('-fno-trapping-math')
instruction_sets = {'baseline': []}
if host_machine.cpu_family() == 'x86_64'
  instruction_sets += {
    'avx2': ['-mavx2', '-mfma'],
    'avx512': ['-mavx512f', '-mavx512dq', '-mavx512vl', '-mfma', '-mprefer-vector-width=512'],
  }
endif

kernel_variants = []
foreach name, flags : instruction_sets
  kernel_variants += static_library(
    'kernel-' + name,
    ['loops.c', 'field-loops.c', 'tile-loops.c'],
    c_args: strict_warnings + kernel_arguments + flags + [
      '-DSC_KERNEL_SYMBOL=sc_kernel_' + name,
      '-DSC_FIELD_KERNEL_SYMBOL=sc_field_kernel_' + name,
      '-DSC_TILE_KERNEL_SYMBOL=sc_tile_kernel_' + name,
      '-DSC_KERNEL_NAME="@0@"'.format(name),
    ],
    override_options: ['optimization=3'],
    include_directories: includes,
    dependencies: [gio, openmp],
  )
endforeach
