<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.aparejo.engine" label="Aparejo engine" version="0.1.0.qualifier" provider-name="Aparejo">
  <plugin id="org.aparejo.base" version="0.0.0"/>
  <plugin id="org.aparejo.solver" version="0.0.0"/>
  <plugin id="wrapped.ortools-linux-x86-64" os="linux" arch="x86_64" version="0.0.0"/>
  <plugin id="wrapped.ortools-win32-x86-64" os="win32" arch="x86_64" version="0.0.0"/>
  <plugin id="wrapped.ortools-darwin-aarch64" os="macosx" arch="aarch64" version="0.0.0"/>
  <plugin id="org.aparejo.model" version="0.0.0"/>
  <plugin id="org.aparejo.core" version="0.0.0"/>
  <plugin id="org.aparejo.hazard" version="0.0.0"/>
  <plugin id="org.aparejo.analysis" version="0.0.0"/>
  <plugin id="org.aparejo.checks.manual" version="0.0.0"/>
  <plugin id="org.aparejo.checks.ais410" version="0.0.0"/>
  <plugin id="org.aparejo.mechanics" version="0.0.0"/>
  <plugin id="org.aparejo.checks.nsr10" version="0.0.0"/>
  <plugin id="org.aparejo.drawing" version="0.0.0"/>
  <plugin id="org.aparejo.report" version="0.0.0"/>
  <plugin id="org.aparejo.tables" version="0.0.0"/>
  <plugin id="org.aparejo.works" version="0.0.0"/>
  <plugin id="org.aparejo.cost" version="0.0.0"/>
  <plugin id="org.aparejo.optimiser" version="0.0.0"/>
  <plugin id="org.aparejo.dxf" version="0.0.0"/>
  <plugin id="org.aparejo.pictures" version="0.0.0"/>
  <plugin id="org.aparejo.checks.ntc" version="0.0.0"/>
  <plugin id="org.aparejo.checks.asce41" version="0.0.0"/>
  <plugin id="org.aparejo.checks.building" version="0.0.0"/>
  <plugin id="org.aparejo.fem" version="0.0.0"/>
  <plugin id="org.aparejo.lab" version="0.0.0"/>
  <plugin id="org.aparejo.portfolio" version="0.0.0"/>
  <plugin id="org.aparejo.sdk" version="0.0.0"/>
  <plugin id="org.aparejo.kit" version="0.0.0"/>
  <plugin id="org.aparejo.lessons" version="0.0.0"/>
  <plugin id="org.aparejo.lessons" version="0.0.0"/>
  <plugin id="org.aparejo.kit" version="0.0.0"/>
  <plugin id="org.aparejo.checks.ais410" version="0.0.0"/>
  <plugin id="org.aparejo.cli" version="0.0.0"/>
</feature>
