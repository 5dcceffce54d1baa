<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.aparejo.ui.verdict" name="%view.verdict" icon="icons/verdict.svg" class="org.aparejo.ui.views.VerdictView"/>
    <view id="org.aparejo.ui.findings" name="%view.findings" icon="icons/findings.svg" class="org.aparejo.ui.views.FindingsView"/>
    <view id="org.aparejo.ui.calculation" name="%view.calculation" icon="icons/calculation.svg" class="org.aparejo.ui.views.CalculationView"/>
    <view id="org.aparejo.ui.diagram" name="%view.diagram" icon="icons/diagram.svg" class="org.aparejo.ui.design.DiagramView"/>
    <view id="org.aparejo.ui.where" name="%view.where" icon="icons/where.svg" class="org.aparejo.ui.design.WhereView"/>
  </extension>
  <extension point="org.eclipse.ui.views.properties.tabbed.propertyContributor">
    <propertyContributor contributorId="org.aparejo.ui.properties">
      <propertyCategory category="house"/>
    </propertyContributor>
  </extension>
  <extension point="org.eclipse.ui.views.properties.tabbed.propertyTabs">
    <propertyTabs contributorId="org.aparejo.ui.properties">
      <propertyTab id="data" label="%tab.data" category="house"/>
      <propertyTab id="geometry" label="%tab.geometry" category="house" afterTab="data"/>
      <propertyTab id="practice" label="%tab.practice" category="house" afterTab="geometry"/>
    </propertyTabs>
  </extension>
  <extension point="org.eclipse.ui.views.properties.tabbed.propertySections">
    <propertySections contributorId="org.aparejo.ui.properties">
      <propertySection id="data" tab="data" class="org.aparejo.ui.views.PropertiesSection">
        <input type="org.aparejo.ui.session.HouseSession"/>
      </propertySection>
      <propertySection id="geometry" tab="geometry" class="org.aparejo.ui.views.PropertiesSection$Geometry">
        <input type="org.aparejo.ui.session.HouseSession"/>
      </propertySection>
      <propertySection id="practice" tab="practice" class="org.aparejo.ui.views.PracticeSection">
        <input type="org.aparejo.ui.session.HouseSession"/>
      </propertySection>
    </propertySections>
  </extension>
</plugin>
