<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/io/github/millwright/Millwright/replan">
    <file preprocess="xml-stripblanks">plan-bar.ui</file>
    <file>style.css</file>
  </gresource>
</gresources>
