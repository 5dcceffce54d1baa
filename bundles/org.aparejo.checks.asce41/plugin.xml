<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.aparejo.core.checks">
    <method id="asce41-urm" version="2" order="400" class="org.aparejo.checks.asce41.Asce41"/>
    <check id="asce41-house" methods="asce41-urm" order="100" class="org.aparejo.checks.asce41.HouseCheck"/>
    <wall id="asce41-urm" class="org.aparejo.checks.asce41.Asce41"/>
  </extension>
</plugin>
