<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.aparejo.core.importers">
    <importer id="dxf" extensions="dxf dwg" class="org.aparejo.dxf.walls.DxfImporter"/>
  </extension>
</plugin>
