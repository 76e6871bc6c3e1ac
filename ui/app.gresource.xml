<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/scatterscope/Scatterscope">
    <file>card-choice.ui</file>
    <file>card.ui</file>
    <file>detail-pane.ui</file>
    <file>editor.ui</file>
    <file>explore-page.ui</file>
    <file>export-dialog.ui</file>
    <file>field-pane.ui</file>
    <file>gallery-page.ui</file>
    <file>gallery-tile.ui</file>
    <file>import-dialog.ui</file>
    <file>item-list.ui</file>
    <file>learn-page.ui</file>
    <file>matrix-pane.ui</file>
    <file>notice.ui</file>
    <file>row-pane.ui</file>
    <file>setting-row.ui</file>
    <file>shortcuts.ui</file>
    <file>sidebar.ui</file>
    <file>status-bar.ui</file>
    <file>style.css</file>
    <file>sweep-form.ui</file>
    <file>sweep-list.ui</file>
    <file>sweep-page.ui</file>
    <file>window.ui</file>
  </gresource>
  <gresource prefix="/org/scatterscope/Scatterscope/icons/scalable/actions">
    <file>sc-box-symbolic.svg</file>
    <file>sc-circle-symbolic.svg</file>
    <file>sc-ellipse-symbolic.svg</file>
    <file>sc-fit-symbolic.svg</file>
    <file>sc-grid-symbolic.svg</file>
    <file>sc-pen-symbolic.svg</file>
    <file>sc-polygon-symbolic.svg</file>
    <file>sc-probe-symbolic.svg</file>
    <file>sc-select-symbolic.svg</file>
    <file>sc-spline-symbolic.svg</file>
    <file>sc-sweep-symbolic.svg</file>
  </gresource>
  <gresource prefix="/org/scatterscope/Scatterscope/icons/scalable/apps">
    <file>org.scatterscope.Scatterscope-symbolic.svg</file>
    <file>org.scatterscope.Scatterscope.svg</file>
  </gresource>
</gresources>
