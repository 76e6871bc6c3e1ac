benchmark('speed', executable('bench', 'bench.c', dependencies: scatterscope), timeout: 300)

if adwaita.found()
  window_bench = executable('bench-window', 'window.c', dependencies: gui_driver)
  benchmark('window', headless, args: window_bench, timeout: 600)
endif
