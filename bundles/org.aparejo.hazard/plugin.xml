<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.aparejo.core.analyses">
    <analysis id="seismicity" result="org.aparejo.hazard.Seismicity" class="org.aparejo.hazard.internal.SeismicityAnalysis"/>
    <analysis id="spectrum" result="org.aparejo.hazard.Spectrum" class="org.aparejo.hazard.internal.SpectrumAnalysis"/>
  </extension>
</plugin>
