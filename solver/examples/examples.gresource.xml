<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/io/github/millwright/Millwright/examples">
    <file compressed="true">bakery.millwright</file>
    <file compressed="true">car-parts.millwright</file>
    <file compressed="true">machine-shop.millwright</file>
    <file compressed="true">print-shop.millwright</file>
    <file compressed="true">three-by-three.millwright</file>
  </gresource>
</gresources>
