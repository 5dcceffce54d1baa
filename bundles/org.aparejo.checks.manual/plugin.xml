<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.aparejo.core.analyses">
    <analysis id="appraisals" result="org.aparejo.checks.manual.area.Appraisals" class="org.aparejo.checks.manual.area.Appraisals$Maker"/>
  </extension>
  <extension point="org.aparejo.core.checks">
    <method id="manual-2015" version="2" order="100" class="org.aparejo.checks.manual.methods.Manual2015"/>
    <method id="manual-2019" version="2" order="110" class="org.aparejo.checks.manual.methods.Manual2019"/>
    <check id="wall-area" screening="true" methods="manual-2015 manual-2019" order="200" class="org.aparejo.checks.manual.methods.ManualCheck"/>
    <check id="checklist" methods="manual-2015 manual-2019" order="300" class="org.aparejo.checks.manual.methods.ManualCheck$Items"/>
    <wallArea id="manual-terms" methods="manual-2015 manual-2019" class="org.aparejo.checks.manual.methods.ManualCheck"/>
  </extension>
</plugin>
