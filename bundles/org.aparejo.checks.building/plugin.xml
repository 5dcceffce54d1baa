<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.aparejo.core.analyses">
    <analysis id="building-flaws" result="org.aparejo.checks.building.Flaws" class="org.aparejo.checks.building.FlawAnalysis"/>
  </extension>
  <extension point="org.aparejo.core.checks">
    <check id="building" screening="true" methods="*" order="0" class="org.aparejo.checks.building.BuildingCheck"/>
  </extension>
</plugin>
