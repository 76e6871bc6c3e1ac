benchmark('speed', executable('bench', 'bench.c', dependencies: scatterscope), timeout: 300)
