<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.aparejo.engine"><category name="aparejo"/></feature>
  <feature id="org.aparejo.workbench"><category name="aparejo"/></feature>
  <feature id="org.aparejo.sdk"><category name="aparejo"/></feature>
  <category-def name="aparejo" label="Aparejo"/>
</site>
