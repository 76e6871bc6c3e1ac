examples_resource = gnome.compile_resources(
  'examples-resource',
  'examples.gresource.xml',
  c_name: 'sc_examples',
)

manuals = []
foreach program : adwaita.found() ? ['scatterscope', 'scatterscope-cli'] : ['scatterscope-cli']
  if import('fs').exists('man' / program + '.1')
    manuals += files('man' / program + '.1')
  endif
  if import('fs').exists('completion' / program)
    install_data('completion' / program, install_dir: get_option('datadir') / 'bash-completion/completions')
  endif
endforeach
install_man(manuals)
