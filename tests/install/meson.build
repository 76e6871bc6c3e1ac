# The validators of what is installed beside the programs.
validate = find_program('validate')
validations = {'manuals': manuals}
if adwaita.found()
  validations += desktop_files + {'schema': schema}
endif
foreach kind, inputs : validations
  if [inputs] != [[]]
    test('install/' + kind, validate, args: [kind, inputs], suite: 'install')
  endif
endforeach
