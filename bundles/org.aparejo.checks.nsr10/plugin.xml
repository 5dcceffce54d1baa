<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.aparejo.core.analyses">
    <analysis id="framed-piers" result="org.aparejo.checks.nsr10.ties.FramedPiers" class="org.aparejo.checks.nsr10.ties.Framing"/>
    <analysis id="confined-lengths" result="org.aparejo.checks.nsr10.titlee.ConfinedLengths" class="org.aparejo.checks.nsr10.titlee.LengthAnalysis"/>
    <analysis id="confined-response" result="org.aparejo.checks.nsr10.ConfinedResponse" class="org.aparejo.checks.nsr10.d10.ResponseAnalysis"/>
  </extension>
  <extension point="org.aparejo.core.checks">
    <method id="nsr10-e" version="2" order="200" class="org.aparejo.checks.nsr10.titlee.TitleE"/>
    <method id="nsr10-d10" version="2" order="210" class="org.aparejo.checks.nsr10.d10.TitleD10"/>
    <check id="nsr10-scope" methods="nsr10-e nsr10-d10" order="100" class="org.aparejo.checks.nsr10.common.ScopeCheck"/>
    <check id="nsr10-e-length" methods="nsr10-e" order="200" class="org.aparejo.checks.nsr10.titlee.LengthCheck"/>
    <check id="nsr10-e-layout" methods="nsr10-e" order="210" class="org.aparejo.checks.nsr10.titlee.LayoutCheck"/>
    <check id="nsr10-d10-storeys" methods="nsr10-d10" order="200" class="org.aparejo.checks.nsr10.d10.StoreyCheck"/>
    <check id="nsr10-d10-piers" methods="nsr10-d10" order="210" class="org.aparejo.checks.nsr10.d10.PierCheck"/>
    <check id="nsr10-walls" methods="nsr10-e nsr10-d10" order="300" class="org.aparejo.checks.nsr10.common.WallCheck"/>
    <check id="nsr10-ties" methods="nsr10-e nsr10-d10" order="310" class="org.aparejo.checks.nsr10.ties.DetailCheck"/>
    <check id="nsr10-e-slabs" methods="nsr10-e" order="320" class="org.aparejo.checks.nsr10.titlee.SlabAndGroundCheck"/>
    <check id="nsr10-questions" methods="nsr10-e nsr10-d10" order="400" class="org.aparejo.checks.nsr10.common.QuestionCheck"/>
  </extension>
</plugin>
