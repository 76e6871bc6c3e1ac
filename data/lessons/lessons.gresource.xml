<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/scatterscope/Scatterscope/lessons">
    <file>01-waves.lesson.xml</file>
    <file>02-cancellation.lesson.xml</file>
    <file>03-row.lesson.xml</file>
    <file>04-correlations.lesson.xml</file>
    <file>05-fermat.lesson.xml</file>
    <file>06-tuning.lesson.xml</file>
    <file>07-visibility.lesson.xml</file>
    <file>08-climbing.lesson.xml</file>
    <file>09-limits.lesson.xml</file>
    <file>10-resonances.lesson.xml</file>
  </gresource>
</gresources>
