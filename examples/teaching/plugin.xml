<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.aparejo.core.lessons">
    <folder id="weight" path="lessons"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="com.example.teaching.factors" name="%view" class="com.example.teaching.FactorsView"/>
  </extension>
</plugin>
