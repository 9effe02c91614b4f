<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-millwright-shop">
    <comment>Millwright shop</comment>
    <sub-class-of type="application/json"/>
    <icon name="io.github.millwright.Millwright"/>
    <glob pattern="*.millwright"/>
    <magic priority="60">
      <match type="string" offset="0:64" value="&quot;millwright-shop&quot;"/>
    </magic>
  </mime-type>
</mime-info>
