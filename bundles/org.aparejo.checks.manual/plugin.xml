<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.aparejo.core.analyses">
    <analysis id="counted-piers" result="org.aparejo.checks.manual.piers.CountedPiers" class="org.aparejo.checks.manual.piers.PierCounting"/>
    <analysis id="manual-scope" result="org.aparejo.checks.manual.scope.Scope" class="org.aparejo.checks.manual.scope.ScopeAnalysis"/>
    <analysis id="wall-areas" result="org.aparejo.checks.manual.area.WallAreas" class="org.aparejo.checks.manual.area.WallAreaAnalysis"/>
  </extension>
  <extension point="org.aparejo.core.checks">
    <method id="manual-2015" version="1" order="100" class="org.aparejo.checks.manual.methods.Manual2015"/>
    <method id="manual-2019" version="1" order="110" class="org.aparejo.checks.manual.methods.Manual2019"/>
    <check id="scope" screening="true" methods="manual-2015 manual-2019" order="100" class="org.aparejo.checks.manual.scope.ScopeCheck"/>
    <check id="wall-area" screening="true" methods="manual-2015 manual-2019" order="200" class="org.aparejo.checks.manual.area.WallAreaCheck"/>
    <check id="checklist" methods="manual-2015 manual-2019" order="300" class="org.aparejo.checks.manual.checklist.ChecklistCheck"/>
    <wallArea id="manual-terms" methods="manual-2015 manual-2019" class="org.aparejo.checks.manual.methods.ManualTerms$Method"/>
  </extension>
</plugin>
