<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.aparejo.core.checks">
    <method id="firm-2026" version="1" basedOn="manual-2015" class="com.example.firm.FirmMethod"/>
    <check id="free-length" methods="firm-2026" screening="true" class="com.example.firm.FreeLengthCheck"/>
    <check id="anchored" methods="firm-2026" class="com.example.firm.AnchorCheck"/>
  </extension>
  <extension point="org.aparejo.core.works">
    <kind id="wall-anchor" remedy="true" class="com.example.firm.WallAnchors"/>
  </extension>
  <extension point="org.aparejo.core.analyses">
    <analysis id="bays" result="com.example.firm.Bays" class="com.example.firm.BayAnalysis"/>
  </extension>
  <extension point="org.aparejo.core.reports">
    <section id="firm-bays" methods="firm-2026" class="com.example.firm.BaysSection"/>
  </extension>
  <extension point="org.aparejo.core.importers">
    <importer id="firm-lot" extensions="lot" class="com.example.firm.LotImporter"/>
  </extension>
  <extension point="org.aparejo.core.commands">
    <command id="bays" class="com.example.firm.BaysCommand"/>
  </extension>
</plugin>
