<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.aparejo.ui.application.Application"/></application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Aparejo" application="org.aparejo.ui.application">
      <property name="appName" value="Aparejo"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.aparejo.ui.perspective" name="%perspective" class="org.aparejo.ui.application.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.aparejo.ui.findings" name="%view.findings" class="org.aparejo.ui.views.FindingsView"/>
    <view id="org.aparejo.ui.calculation" name="%view.calculation" class="org.aparejo.ui.views.CalculationView"/>
  </extension>
</plugin>
