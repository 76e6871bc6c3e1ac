# The validators of what is installed beside the programs.
validate = find_program('validate')
validations = {'manuals': man_pages}
if adwaita.found()
  validations += desktop_files + {'schema': schema}
endif
foreach kind, inputs : validations
  test('install/' + kind, validate, args: [kind, inputs], suite: 'install')
endforeach
test(
  'install/translations',
  find_program('translations.py'),
  args: meson.project_source_root(),
  protocol: 'tap',
  suite: 'install',
)
