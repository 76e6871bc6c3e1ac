<?xml version="1.0" encoding="UTF-8"?>
<schemalist>
  <schema id="org.scatterscope.Scatterscope" path="/org/scatterscope/Scatterscope/">
    <key name="color-scheme" type="s">
      <choices>
        <choice value="default"/>
        <choice value="force-light"/>
        <choice value="force-dark"/>
      </choices>
      <default>'default'</default>
      <summary>Light or dark style; the default follows the desktop</summary>
    </key>
    <key name="window-width" type="i">
      <range min="-1" max="32767"/>
      <default>1440</default>
      <summary>Width of the window</summary>
    </key>
    <key name="window-height" type="i">
      <range min="-1" max="32767"/>
      <default>900</default>
      <summary>Height of the window</summary>
    </key>
    <key name="window-maximized" type="b">
      <default>false</default>
      <summary>Whether the window is maximized</summary>
    </key>
    <key name="sidebar-visible" type="b">
      <default>true</default>
      <summary>Whether the Explore page shows its sidebar</summary>
    </key>
    <key name="lessons-unseen" type="b">
      <default>true</default>
      <summary>Whether a dot still points out the Learn page</summary>
    </key>
    <key name="field-width" type="d">
      <range min="0" max="1"/>
      <default>0.588</default>
      <summary>The field's share of the width of the views</summary>
    </key>
    <key name="field-height" type="d">
      <range min="0" max="1"/>
      <default>0.612</default>
      <summary>The field's share of the height of the views</summary>
    </key>
    <key name="row-width" type="d">
      <range min="0" max="1"/>
      <default>0.494</default>
      <summary>The row view's share of the width below the field</summary>
    </key>
  </schema>
</schemalist>
