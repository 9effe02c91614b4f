<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/io/github/millwright/Millwright/views">
    <file preprocess="xml-stripblanks">convergence-view.ui</file>
    <file preprocess="xml-stripblanks">export-dialog.ui</file>
    <file preprocess="xml-stripblanks">export-form.ui</file>
    <file preprocess="xml-stripblanks">gantt-view.ui</file>
    <file preprocess="xml-stripblanks">result-view.ui</file>
    <file preprocess="xml-stripblanks">trade-offs-view.ui</file>
    <file>style.css</file>
  </gresource>
</gresources>
