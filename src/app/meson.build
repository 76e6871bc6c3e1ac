app_sources = files(
  'application.c',
  'card.c',
  'chore.c',
  'dialogs.c',
  'document.c',
  'editor-actions.c',
  'editor-draft.c',
  'editor-grip.c',
  'editor-overlay.c',
  'editor.c',
  'edits.c',
  'explore-page.c',
  'explorer.c',
  'import-dialog.c',
  'item-fields.c',
  'item-list.c',
  'jobs.c',
  'notice.c',
  'painter.c',
  'plot.c',
  'recovery.c',
  'setting-row.c',
  'sidebar.c',
  'status-bar.c',
  'sweep-form.c',
  'sweep-list.c',
  'sweep-page.c',
  'sweeper.c',
  'widgets.c',
  'window-open.c',
  'window-save.c',
  'window.c',
  'worker.c',
)

# A library, so that the tests can run the same window.
app_library = static_library(
  'app',
  app_sources,
  app_resource,
  c_args: strict_warnings,
  include_directories: include_directories('../../ui'),
  dependencies: [scatterscope, adwaita],
)

app = declare_dependency(link_with: app_library, dependencies: [scatterscope, adwaita])

gui = executable('scatterscope', 'main.c', c_args: strict_warnings, dependencies: app, install: true)
