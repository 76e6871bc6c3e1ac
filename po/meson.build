import('i18n').gettext('scatterscope', preset: 'glib')
