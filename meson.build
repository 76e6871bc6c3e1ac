project(
  'scatterscope',
  'c',
  version: '0.1.0',
  license: 'GPL-3.0-or-later',
  meson_version: '>= 0.62',
  default_options: ['c_std=gnu11', 'buildtype=release', 'warning_level=2', 'b_pch=false'],
)

cc = meson.get_compiler('c')
gnome = import('gnome')
i18n = import('i18n')
application_id = 'org.scatterscope.Scatterscope'
schema_dir = get_option('datadir') / 'glib-2.0/schemas'

configure_file(
  output: 'config.h',
  configuration: {
    'GETTEXT_PACKAGE': '"scatterscope"',
    'SC_APPLICATION_ID': '"@0@"'.format(application_id),
    'SC_BIN_DIR': '"@0@"'.format(get_option('bindir')),
    'SC_LOCALE_DIR': '"@0@"'.format(get_option('localedir')),
    'SC_PREFIX': '"@0@"'.format(get_option('prefix')),
    'SC_SCHEMA_DIR': '"@0@"'.format(schema_dir),
    'SC_VERSION': '"@0@"'.format(meson.project_version()),
  },
)

add_project_arguments(
  '-D_GNU_SOURCE',
  # The interfaces of Debian 12, also when newer libraries are installed.
  '-DGLIB_VERSION_MIN_REQUIRED=GLIB_VERSION_2_74',
  '-DGLIB_VERSION_MAX_ALLOWED=GLIB_VERSION_2_74',
  '-DGDK_VERSION_MIN_REQUIRED=GDK_VERSION_4_8',
  '-DGDK_VERSION_MAX_ALLOWED=GDK_VERSION_4_8',
  '-DADW_VERSION_MIN_REQUIRED=ADW_VERSION_1_2',
  '-DADW_VERSION_MAX_ALLOWED=ADW_VERSION_1_2',
  # Callbacks have fixed signatures.
  '-Wno-unused-parameter',
  # Complex products without the library call that rescues infinities.
  cc.get_supported_arguments('-fcx-fortran-rules', '-fno-math-errno'),
  language: 'c',
)

if get_option('fuzz')
  add_project_arguments('-fsanitize=fuzzer-no-link', language: 'c')
endif

strict_warnings = cc.get_supported_arguments(
  '-Wcast-align',
  '-Wduplicated-cond',
  '-Wfloat-conversion',
  '-Wformat=2',
  '-Wlogical-op',
  '-Wmissing-prototypes',
  '-Wold-style-definition',
  '-Wpointer-arith',
  '-Wshadow',
  '-Wstrict-prototypes',
  '-Wundef',
  '-Wvla',
  '-Wwrite-strings',
)

includes = include_directories('.', 'src')
gio = dependency('gio-2.0', version: '>= 2.74', include_type: 'system')
openmp = dependency('openmp')
openblas = dependency('openblas', include_type: 'system')
libraries = [gio, openmp, openblas, cc.find_library('m')]
foreach name : ['json-glib-1.0', 'pangocairo', 'cairo-svg', 'cairo-pdf', 'lapacke', 'fftw3', 'fftw3f',
                'geos']
  libraries += dependency(name, include_type: 'system')
endforeach
foreach name : ['libxml-2.0', 'gdk-pixbuf-2.0']
  libraries += dependency(name, include_type: 'system')
endforeach
libraries += cc.find_library('gif', has_headers: 'gif_lib.h')
libraries += cc.find_library('potrace', has_headers: 'potracelib.h')
adwaita = dependency('libadwaita-1', version: '>= 1.2', required: get_option('gui'), include_type: 'system')

# Debian keeps each flavour of OpenBLAS in a folder of its own, and would load the pthread one first.
blas_dir = openblas.get_variable(pkgconfig: 'libdir', default_value: '')
blas_rpath = blas_dir.contains('openblas-openmp') ? blas_dir : ''

subdir('po')
subdir('data')
subdir('src')
subdir('data/man')
if adwaita.found()
  subdir('ui')
  subdir('src/app')
  subdir('data/desktop')
endif
subdir('tests')

# All that `meson install --no-rebuild` needs: it spares building the tests.
installed = [cli, man_pages[0]]
if adwaita.found()
  installed += gui
  foreach kind, file : desktop_files
    installed += file
  endforeach
endif
alias_target('installed', installed)
