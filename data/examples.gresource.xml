<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/scatterscope/Scatterscope">
    <file>examples/almost-convex.scene.json</file>
    <file>examples/circle.scene.json</file>
    <file>examples/ellipse.scene.json</file>
    <file>examples/kite.scene.json</file>
    <file>examples/near-inclusion-and-circle.scene.json</file>
    <file>examples/near-inclusion.scene.json</file>
    <file>examples/polygon.scene.json</file>
    <file>examples/square.scene.json</file>
    <file>examples/three-ellipses.scene.json</file>
    <file>examples/two-circles.scene.json</file>
  </gresource>
</gresources>
