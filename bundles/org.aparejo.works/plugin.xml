<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.aparejo.core.works">
    <kind id="plaster" order="10" aliases="jacket" class="org.aparejo.works.jacket.Jackets$OfPlaster"/>
    <kind id="mesh" order="20" aliases="jacket" class="org.aparejo.works.jacket.Jackets$OfMesh"/>
    <kind id="concrete" order="30" aliases="jacket" class="org.aparejo.works.jacket.Jackets$OfConcrete"/>
    <kind id="leaf" order="40" class="org.aparejo.works.leaf.Leaves"/>
    <kind id="lintel" order="50" remedy="true" class="org.aparejo.works.lintel.Lintels"/>
    <kind id="infill" order="60" class="org.aparejo.works.infill.Infills"/>
    <kind id="opening" order="70" class="org.aparejo.works.opening.OpeningChanges"/>
    <kind id="wall" order="80" class="org.aparejo.works.wall.NewWalls"/>
    <kind id="confine" order="90" class="org.aparejo.works.tiecolumn.TieColumns"/>
    <kind id="tie-beam" order="100" remedy="true" class="org.aparejo.works.tiebeam.TieBeams"/>
    <kind id="footing" order="110" remedy="true" class="org.aparejo.works.footing.Footings"/>
    <kind id="support" order="120" remedy="true" class="org.aparejo.works.support.Supports"/>
    <kind id="facade" order="130" class="org.aparejo.works.facade.Facades"/>
    <kind id="own-wall" order="140" class="org.aparejo.works.ownwall.OwnWalls"/>
    <kind id="joint" order="150" class="org.aparejo.works.joint.Joints"/>
    <kind id="slab" order="160" class="org.aparejo.works.slab.SlabChanges"/>
    <kind id="roof" order="170" class="org.aparejo.works.roof.LightRoofs"/>
    <kind id="repair" order="180" remedy="true" class="org.aparejo.works.repair.Repairs"/>
    <kind id="removal" order="190" remedy="true" class="org.aparejo.works.demolition.Demolitions"/>
    <kind id="parapet" order="200" remedy="true" class="org.aparejo.works.parapet.Parapets"/>
    <kind id="storey" order="210" class="org.aparejo.works.demolition.StoreyRemoval"/>
  </extension>
</plugin>
