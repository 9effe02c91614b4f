<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/io/github/millwright/Millwright/shop">
    <file preprocess="xml-stripblanks">feedback-bar.ui</file>
    <file preprocess="xml-stripblanks">floor/floor-view.ui</file>
    <file preprocess="xml-stripblanks">floor/items-form.ui</file>
    <file preprocess="xml-stripblanks">jobs/job-form.ui</file>
    <file preprocess="xml-stripblanks">jobs/job-list.ui</file>
    <file preprocess="xml-stripblanks">jobs/step-card.ui</file>
    <file preprocess="xml-stripblanks">sheets/setups-editor.ui</file>
    <file preprocess="xml-stripblanks">sheets/table-editor.ui</file>
    <file preprocess="xml-stripblanks">sheets/transfers-editor.ui</file>
    <file preprocess="xml-stripblanks">shifts/shifts-editor.ui</file>
    <file preprocess="xml-stripblanks">shop-form.ui</file>
    <file preprocess="xml-stripblanks">shop-page.ui</file>
    <file>style.css</file>
  </gresource>
</gresources>
