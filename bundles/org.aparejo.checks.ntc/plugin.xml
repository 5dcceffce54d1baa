<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.aparejo.core.checks">
    <method id="ntc-2020" version="2" order="300" units="kgf" class="org.aparejo.checks.ntc.Ntc"/>
    <check id="ntc-house" methods="ntc-2020" order="100" class="org.aparejo.checks.ntc.HouseCheck"/>
    <wall id="ntc-2020" class="org.aparejo.checks.ntc.Ntc"/>
  </extension>
</plugin>
