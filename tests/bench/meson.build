bench_support = declare_dependency(
  link_with: static_library('bench-support', 'ratio.c', dependencies: scatterscope),
  dependencies: test_support,
)

hmat = cc.find_library('hmat', has_headers: 'hmat/hmat.h', required: false)
peer = []
if hmat.found()
  peer = declare_dependency(sources: 'peer.c', compile_args: '-DHAVE_HMAT', dependencies: hmat)
endif

foreach name : ['tuning', 'hardware', 'scale', 'field']
  program = executable('bench-' + name, name + '.c', dependencies: [bench_support, name == 'scale' ? peer : []])
  benchmark(name, program, timeout: 1800)
endforeach

if adwaita.found()
  window_bench = executable('bench-window', 'window.c', dependencies: gui_driver)
  benchmark('window', headless, args: window_bench, timeout: 600)
endif
