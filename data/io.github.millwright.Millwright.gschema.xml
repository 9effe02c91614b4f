<?xml version="1.0" encoding="UTF-8"?>
<schemalist gettext-domain="millwright">
  <schema id="io.github.millwright.Millwright" path="/io/github/millwright/Millwright/">
    <key name="recent-files" type="as">
      <default>[]</default>
      <summary>Recent files</summary>
      <description>The addresses of the shops last opened or saved, newest first.</description>
    </key>
    <key name="window-size" type="(ii)">
      <default>(1280, 800)</default>
      <summary>Window size</summary>
    </key>
    <key name="window-maximized" type="b">
      <default>false</default>
      <summary>Whether the window is maximized</summary>
    </key>
  </schema>
</schemalist>
