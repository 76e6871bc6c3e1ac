man_pages = [
  custom_target(
    output: 'scatterscope-cli.1',
    command: [cli, '--manual'],
    capture: true,
    install: true,
    install_dir: get_option('mandir') / 'man1',
  ),
]
if adwaita.found()
  man_pages += files('scatterscope.1')
  install_man('scatterscope.1')
endif
