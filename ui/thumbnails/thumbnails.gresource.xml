<?xml version="1.0" encoding="UTF-8"?>
<!-- Written by build-aux/thumbnails. -->
<gresources>
  <gresource prefix="/org/scatterscope/Scatterscope/thumbnails">
    <file>airfoil.jpg</file>
    <file>almost-convex.jpg</file>
    <file>beam-on-cylinder.jpg</file>
    <file>circle.jpg</file>
    <file>corner-reflector.jpg</file>
    <file>double-slit.jpg</file>
    <file>ellipse.jpg</file>
    <file>grating.jpg</file>
    <file>kite.jpg</file>
    <file>near-inclusion-and-circle.jpg</file>
    <file>near-inclusion.jpg</file>
    <file>parabolic-mirror.jpg</file>
    <file>polygon.jpg</file>
    <file>resonator.jpg</file>
    <file>single-slit.jpg</file>
    <file>sonic-crystal.jpg</file>
    <file>square.jpg</file>
    <file>three-ellipses.jpg</file>
    <file>two-circles.jpg</file>
    <file>whispering-gallery.jpg</file>
  </gresource>
</gresources>
