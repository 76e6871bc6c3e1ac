app_resource = gnome.compile_resources(
  'app-resource',
  'app.gresource.xml',
  source_dir: ['.', '../icons'],
  c_name: 'sc_app',
)
