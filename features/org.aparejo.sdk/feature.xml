<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.aparejo.sdk" label="Aparejo SDK" version="0.1.0.qualifier" provider-name="Aparejo">
  <requires><import feature="org.aparejo.engine"/></requires>
  <plugin id="org.aparejo.sdk" version="0.0.0"/>
  <plugin id="org.aparejo.sdk.doc" version="0.0.0"/>
  <plugin id="org.aparejo.sdk.source" version="0.0.0"/>
  <plugin id="org.aparejo.base.source" version="0.0.0"/>
  <plugin id="org.aparejo.model.source" version="0.0.0"/>
  <plugin id="org.aparejo.core.source" version="0.0.0"/>
  <plugin id="org.aparejo.hazard.source" version="0.0.0"/>
  <plugin id="org.aparejo.analysis.source" version="0.0.0"/>
  <plugin id="org.aparejo.checks.manual.source" version="0.0.0"/>
  <plugin id="org.aparejo.lessons.source" version="0.0.0"/>
  <plugin id="org.aparejo.ui.source" version="0.0.0"/>
</feature>
