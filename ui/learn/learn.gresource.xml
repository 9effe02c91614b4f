<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/io/github/millwright/Millwright/learn">
    <file preprocess="xml-stripblanks">controls.ui</file>
    <file preprocess="xml-stripblanks">handout.ui</file>
    <file preprocess="xml-stripblanks">learn-page.ui</file>
    <file preprocess="xml-stripblanks">lesson-list.ui</file>
    <file preprocess="xml-stripblanks">lesson-panel.ui</file>
    <file preprocess="xml-stripblanks">presentation.ui</file>
    <file preprocess="xml-stripblanks">stage.ui</file>
    <file>style.css</file>
  </gresource>
</gresources>
