# The programs depend on these, since they also read them from the build folder.
catalogues = i18n.gettext('scatterscope', preset: 'glib', data_dirs: '../data/lessons')[0]
