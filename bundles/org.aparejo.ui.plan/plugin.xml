<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.aparejo.ui.editor" name="%editor" extensions="casa" default="true" class="org.aparejo.ui.plan.PlanEditor"/>
  </extension>
</plugin>
