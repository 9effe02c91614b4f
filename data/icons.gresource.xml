<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/io/github/millwright/Millwright/icons/scalable">
    <file alias="apps/io.github.millwright.Millwright.svg">icons/hicolor/scalable/apps/io.github.millwright.Millwright.svg</file>
    <file alias="actions/mw-compare-symbolic.svg">icons/actions/mw-compare-symbolic.svg</file>
    <file alias="actions/mw-learn-symbolic.svg">icons/actions/mw-learn-symbolic.svg</file>
    <file alias="actions/mw-shop-symbolic.svg">icons/actions/mw-shop-symbolic.svg</file>
    <file alias="actions/mw-solve-symbolic.svg">icons/actions/mw-solve-symbolic.svg</file>
  </gresource>
</gresources>
