<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/io/github/millwright/Millwright/compare">
    <file preprocess="xml-stripblanks">design-form.ui</file>
    <file preprocess="xml-stripblanks">pane.ui</file>
    <file preprocess="xml-stripblanks">study-view.ui</file>
    <file>style.css</file>
  </gresource>
</gresources>
