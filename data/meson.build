examples_resource = gnome.compile_resources(
  'examples-resource',
  'examples.gresource.xml',
  c_name: 'sc_examples',
)

install_data(
  adwaita.found() ? ['completion/scatterscope', 'completion/scatterscope-cli'] : 'completion/scatterscope-cli',
  install_dir: get_option('datadir') / 'bash-completion/completions',
)

subdir('lessons')
