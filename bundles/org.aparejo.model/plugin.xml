<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:aparejo:casa:2" class="org.aparejo.model.casa.CasaPackage" genModel="model/casa.genmodel"/>
  </extension>
</plugin>
