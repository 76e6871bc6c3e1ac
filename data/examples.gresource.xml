<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/scatterscope/Scatterscope">
    <file>examples/airfoil.scene.json</file>
    <file>examples/almost-convex.scene.json</file>
    <file>examples/beam-on-cylinder.scene.json</file>
    <file>examples/circle.scene.json</file>
    <file>examples/corner-reflector.scene.json</file>
    <file>examples/double-slit.scene.json</file>
    <file>examples/ellipse.scene.json</file>
    <file>examples/grating.scene.json</file>
    <file>examples/kite.scene.json</file>
    <file>examples/near-inclusion-and-circle.scene.json</file>
    <file>examples/near-inclusion.scene.json</file>
    <file>examples/parabolic-mirror.scene.json</file>
    <file>examples/polygon.scene.json</file>
    <file>examples/resonator.scene.json</file>
    <file>examples/single-slit.scene.json</file>
    <file>examples/sonic-crystal.scene.json</file>
    <file>examples/square.scene.json</file>
    <file>examples/three-ellipses.scene.json</file>
    <file>examples/two-circles.scene.json</file>
    <file>examples/whispering-gallery.scene.json</file>
  </gresource>
</gresources>
