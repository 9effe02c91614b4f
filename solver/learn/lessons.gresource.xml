<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/io/github/millwright/Millwright/lessons">
    <file>1-why-hard.lesson</file>
    <file>2-rules-of-thumb.lesson</file>
    <file>3-critical-path.lesson</file>
    <file>4-annealing.lesson</file>
    <file>5-tabu-search.lesson</file>
    <file>6-evolution.lesson</file>
  </gresource>
</gresources>
