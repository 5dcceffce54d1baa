<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.aparejo.workbench" label="Aparejo workbench" version="0.1.0.qualifier" provider-name="Aparejo">
  <requires>
    <import feature="org.aparejo.engine"/>
  </requires>
  <plugin id="org.aparejo.ui" version="0.0.0"/>
  <plugin id="org.aparejo.editing" version="0.0.0"/>
  <plugin id="org.aparejo.ui.ide" version="0.0.0"/>
  <plugin id="org.aparejo.ui.plan" version="0.0.0"/>
  <plugin id="org.aparejo.ui.gef.compat" version="0.0.0"/>
  <plugin id="org.aparejo.ui.es.jface" version="0.0.0"/>
  <plugin id="org.aparejo.ui.es.navigator" version="0.0.0"/>
  <plugin id="org.aparejo.ui.es.workbench" version="0.0.0"/>
  <plugin id="org.aparejo.ui.es.ide" version="0.0.0"/>
  <plugin id="org.aparejo.ui.es.views" version="0.0.0"/>
  <plugin id="org.aparejo.ui.es.tabs" version="0.0.0"/>
  <plugin id="org.aparejo.ui.es.trim" version="0.0.0"/>
</feature>
