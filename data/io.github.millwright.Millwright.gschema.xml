<?xml version="1.0" encoding="UTF-8"?>
<schemalist gettext-domain="millwright">
  <enum id="io.github.millwright.Millwright.ColorScheme">
    <value nick="system" value="0"/>
    <value nick="light" value="1"/>
    <value nick="dark" value="2"/>
  </enum>
  <schema id="io.github.millwright.Millwright" path="/io/github/millwright/Millwright/">
    <key name="color-scheme" enum="io.github.millwright.Millwright.ColorScheme">
      <default>'system'</default>
      <summary>Light or dark style</summary>
    </key>
    <key name="time-limit" type="i">
      <range min="1" max="86400"/>
      <default>10</default>
      <summary>Time limit in seconds, for shops that have none of their own</summary>
    </key>
    <key name="notifies" type="b">
      <default>true</default>
      <summary>Whether to notify when a long search ends in the background</summary>
    </key>
    <key name="long-search" type="i">
      <range min="1" max="86400"/>
      <default>20</default>
      <summary>Seconds from which a search counts as long</summary>
    </key>
    <key name="keeps-recent-files" type="b">
      <default>true</default>
      <summary>Whether to list recent files</summary>
    </key>
    <key name="recent-files" type="as">
      <default>[]</default>
      <summary>Recent files</summary>
      <description>The addresses of the shops last opened or saved, newest first.</description>
    </key>
    <key name="import-assignments" type="a(sass)">
      <default>[]</default>
      <summary>How tables were imported</summary>
      <description>For each header, newest first: its key, the meaning of its columns, and the time unit.</description>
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
