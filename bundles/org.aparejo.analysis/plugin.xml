<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.aparejo.core.analyses">
    <analysis id="weights" result="org.aparejo.analysis.Weights" class="org.aparejo.analysis.internal.WeightAnalysis"/>
    <analysis id="tributary-areas" result="org.aparejo.analysis.TributaryAreas" class="org.aparejo.analysis.internal.TributaryAnalysis"/>
  </extension>
</plugin>
