<?xml version="1.0" encoding="UTF-8"?>
<!-- Written by build-aux/thumbnails. -->
<gresources>
  <gresource prefix="/org/scatterscope/Scatterscope/thumbnails">
    <file>almost-convex.jpg</file>
    <file>circle.jpg</file>
    <file>ellipse.jpg</file>
    <file>kite.jpg</file>
    <file>near-inclusion-and-circle.jpg</file>
    <file>near-inclusion.jpg</file>
    <file>polygon.jpg</file>
    <file>square.jpg</file>
    <file>three-ellipses.jpg</file>
    <file>two-circles.jpg</file>
  </gresource>
</gresources>
