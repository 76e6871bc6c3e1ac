# Here the program finds its schema while it is not installed.
compiled_schema = gnome.compile_schemas(depend_files: application_id + '.gschema.xml')

app_resource = gnome.compile_resources(
  'app-resource',
  'app.gresource.xml',
  source_dir: ['.', '../icons'],
  c_name: 'sc_app',
)
app_resource += compiled_schema

subdir('thumbnails')
app_resource += thumbnails_resource
