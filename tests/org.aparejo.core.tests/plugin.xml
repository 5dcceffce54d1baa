<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.aparejo.core.checks">
    <check id="firm-sa" methods="manual-2019" class="org.aparejo.core.tests.FirmCheck"/>
    <check id="firm-gone" methods="manual-2019" class="org.aparejo.core.tests.Gone"/>
  </extension>
</plugin>
