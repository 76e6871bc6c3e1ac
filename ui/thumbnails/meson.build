# The pictures are kept with the source, so that a build solves nothing. build-aux/thumbnails makes them.
thumbnails_resource = gnome.compile_resources(
  'thumbnails-resource',
  'thumbnails.gresource.xml',
  c_name: 'sc_thumbnails',
)

executable('render-thumbnails', 'render.c', c_args: strict_warnings, dependencies: scatterscope)
