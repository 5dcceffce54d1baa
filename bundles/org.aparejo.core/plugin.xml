<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension-point id="analyses" name="Analyses" schema="schema/analyses.exsd"/>
  <extension-point id="checks" name="Checks" schema="schema/checks.exsd"/>
  <extension-point id="reports" name="Reports" schema="schema/reports.exsd"/>
  <extension-point id="importers" name="Importers" schema="schema/importers.exsd"/>
  <extension-point id="works" name="Kinds of work" schema="schema/works.exsd"/>
  <extension-point id="lessons" name="Lessons" schema="schema/lessons.exsd"/>
  <extension-point id="commands" name="Commands" schema="schema/commands.exsd"/>

  <extension point="org.aparejo.core.importers">
    <importer id="casa" extensions="casa" class="org.aparejo.core.internal.CasaImporter"/>
  </extension>
</plugin>
