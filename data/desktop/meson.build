# What a desktop needs to list the window, and to open files with it.
desktop_files = {}
foreach kind, place : {
  'entry': ['.desktop', 'desktop', 'applications'],
  'metadata': ['.metainfo.xml', 'xml', 'metainfo'],
  'mime': ['.mime.xml', 'xml', 'mime/packages'],
}
  desktop_files += {
    kind: i18n.merge_file(
      input: application_id + place[0] + '.in',
      output: application_id + place[0],
      type: place[1],
      po_dir: '../../po',
      install: true,
      install_dir: get_option('datadir') / place[2],
    ),
  }
endforeach

icon_dir = get_option('datadir') / 'icons/hicolor'
install_data('../../icons' / application_id + '.svg', install_dir: icon_dir / 'scalable/apps')
install_data('../../icons' / application_id + '-symbolic.svg', install_dir: icon_dir / 'symbolic/apps')

schema = files('../../ui' / application_id + '.gschema.xml')
install_data(schema, install_dir: schema_dir)

# Under DESTDIR this is left to the package manager.
gnome.post_install(glib_compile_schemas: true)
meson.add_install_script('refresh-caches', get_option('datadir'))
