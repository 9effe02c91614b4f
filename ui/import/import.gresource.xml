<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/io/github/millwright/Millwright/import">
    <file preprocess="xml-stripblanks">format-dialog.ui</file>
    <file preprocess="xml-stripblanks">import-dialog.ui</file>
    <file>style.css</file>
  </gresource>
</gresources>
