<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.aparejo.core.analyses">
    <analysis id="weights" result="org.aparejo.analysis.Weights" class="org.aparejo.analysis.internal.WeightAnalysis"/>
    <analysis id="tributary-areas" result="org.aparejo.analysis.TributaryAreas" class="org.aparejo.analysis.internal.TributaryAnalysis"/>
    <analysis id="pier-stacks" result="org.aparejo.analysis.Stacks" class="org.aparejo.analysis.internal.StackAnalysis"/>
    <analysis id="gravity-loads" result="org.aparejo.analysis.GravityLoads" class="org.aparejo.analysis.internal.GravityAnalysis"/>
    <analysis id="plan-shapes" result="org.aparejo.analysis.lateral.PlanShapes" class="org.aparejo.analysis.internal.lateral.ShapeAnalysis"/>
    <analysis id="lateral" result="org.aparejo.analysis.lateral.Lateral" class="org.aparejo.analysis.internal.lateral.LateralAnalysis"/>
  </extension>
</plugin>
