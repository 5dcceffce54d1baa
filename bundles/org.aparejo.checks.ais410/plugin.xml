<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.aparejo.core.checks">
    <method id="ais410-2023" version="2" order="50" class="org.aparejo.checks.ais410.Ais410"/>
    <check id="wall-area" screening="true" methods="ais410-2023" order="200" class="org.aparejo.checks.ais410.AreaCheck"/>
    <check id="checklist" methods="ais410-2023" order="300" class="org.aparejo.checks.ais410.ItemsCheck"/>
    <wallArea id="ais410-terms" methods="ais410-2023" class="org.aparejo.checks.ais410.AreaCheck"/>
  </extension>
  <extension point="org.aparejo.core.reports">
    <section id="order-of-works" order="690" methods="ais410-2023" class="org.aparejo.checks.ais410.Priorities"/>
  </extension>
</plugin>
