<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.aparejo.core.reports">
    <format id="text" order="100" class="org.aparejo.report.TextFormat"/>
    <format id="json" order="200" class="org.aparejo.report.JsonFormat"/>
    <section id="verdict" order="100" class="org.aparejo.report.VerdictSection"/>
    <section id="directions" order="200" class="org.aparejo.report.DirectionsSection"/>
    <section id="findings" order="300" class="org.aparejo.report.FindingsSection"/>
    <section id="calculation" order="700" class="org.aparejo.report.CalculationSection"/>
    <section id="methods" order="800" class="org.aparejo.report.MethodsSection"/>
  </extension>
</plugin>
