<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.aparejo.core.reports">
    <format id="text" order="100" class="org.aparejo.report.TextFormat"/>
    <format id="json" order="200" class="org.aparejo.report.JsonFormat"/>
    <format id="pdf" order="300" documents="calculation drawings budget quantities owner form study" class="org.aparejo.report.pages.PdfFormat"/>
    <format id="html" order="400" documents="calculation drawings budget quantities owner form study" class="org.aparejo.report.pages.HtmlFormat"/>
    <format id="xlsx" order="500" documents="workbook budget quantities" class="org.aparejo.report.workbook.XlsxFormat"/>
    <format id="dxf" order="600" documents="drawings" class="org.aparejo.report.cad.DxfFormat"/>

    <section id="verdict" order="100" documents="summary" class="org.aparejo.report.VerdictSection"/>
    <section id="directions" order="200" documents="summary" class="org.aparejo.report.DirectionsSection"/>
    <section id="factors" order="250" class="org.aparejo.report.FactorsSection"/>
    <section id="findings" order="300" documents="summary" class="org.aparejo.report.FindingsSection"/>
    <section id="grounds" order="400" documents="summary" class="org.aparejo.report.GroundsSection"/>
    <section id="calculation" order="700" documents="summary" class="org.aparejo.report.CalculationSection"/>
    <section id="methods" order="800" documents="summary" class="org.aparejo.report.MethodsSection"/>

    <section id="cover" order="0" documents="calculation" class="org.aparejo.report.sections.CoverSection"/>
    <section id="site" order="100" documents="calculation" class="org.aparejo.report.sections.SiteSection"/>
    <section id="building" order="200" documents="calculation" class="org.aparejo.report.sections.BuildingSection"/>
    <section id="feasibility" order="210" documents="calculation" class="org.aparejo.report.sections.FeasibilitySection"/>
    <section id="checklist" order="220" documents="calculation" class="org.aparejo.report.sections.ChecklistSection$Before"/>
    <section id="scheme" order="230" documents="calculation" class="org.aparejo.report.sections.SchemeSection"/>
    <section id="design" order="240" documents="calculation" class="org.aparejo.report.sections.DesignSection"/>
    <section id="walls" order="400" documents="calculation" class="org.aparejo.report.sections.WallsSection"/>
    <section id="lateral" order="500" documents="calculation" methods="nsr10-d10" class="org.aparejo.report.sections.LateralSection"/>
    <section id="checks" order="600" documents="calculation" class="org.aparejo.report.sections.ChecksSection"/>
    <section id="checklist-after" order="650" documents="calculation" class="org.aparejo.report.sections.ChecklistSection$After"/>
    <section id="evidence" order="700" documents="calculation" class="org.aparejo.report.sections.EvidenceSection"/>
    <section id="cost" order="750" documents="calculation" class="org.aparejo.report.sections.CostSection"/>
    <section id="annexes" order="800" documents="calculation study" class="org.aparejo.report.sections.AnnexSection"/>
    <section id="readings" order="8000" documents="calculation" class="org.aparejo.report.sections.ReadingsSection"/>
    <section id="closing" order="9000" documents="calculation" class="org.aparejo.report.sections.ClosingSection"/>

    <section id="owner" order="100" documents="owner" class="org.aparejo.report.sections.OwnerSection"/>
    <section id="sheets" order="100" documents="drawings" class="org.aparejo.report.sections.SheetsSection"/>
    <section id="budget" order="100" documents="budget" class="org.aparejo.report.budget.BudgetSection"/>
    <section id="quantities" order="100" documents="quantities" class="org.aparejo.report.budget.QuantitiesSection"/>
    <section id="form" order="100" documents="form" class="org.aparejo.report.sections.FormSection"/>
  </extension>
</plugin>
