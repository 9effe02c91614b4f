<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/io/github/millwright/Millwright/solve">
    <file preprocess="xml-stripblanks">presets-button.ui</file>
    <file preprocess="xml-stripblanks">request-form.ui</file>
    <file preprocess="xml-stripblanks">solve-page.ui</file>
    <file>style.css</file>
  </gresource>
</gresources>
