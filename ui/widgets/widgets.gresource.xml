<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/io/github/millwright/Millwright/widgets">
    <file>style.css</file>
    <file>uncomposited.css</file>
  </gresource>
</gresources>
