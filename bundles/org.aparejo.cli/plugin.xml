<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.aparejo.cli.Application"/></application>
  </extension>
  <extension point="org.aparejo.core.commands">
    <command id="check" order="100" class="org.aparejo.cli.CheckCommand"/>
    <command id="analyze" order="200" class="org.aparejo.cli.AnalyzeCommand"/>
    <command id="where" order="250" class="org.aparejo.cli.WhereCommand"/>
    <command id="retrofit" order="300" class="org.aparejo.cli.RetrofitCommand"/>
    <command id="cost" order="310" class="org.aparejo.cli.CostCommand"/>
    <command id="prices" order="320" class="org.aparejo.cli.PricesCommand"/>
    <command id="report" order="350" class="org.aparejo.cli.ReportCommand"/>
    <command id="form" order="360" class="org.aparejo.cli.FormCommand"/>
    <command id="import" order="400" class="org.aparejo.cli.ImportCommand"/>
    <command id="wall" order="500" class="org.aparejo.cli.WallCommand"/>
    <command id="lab" order="510" class="org.aparejo.cli.LabCommand"/>
    <command id="protocol" order="520" class="org.aparejo.cli.ProtocolCommand"/>
    <command id="portfolio" order="600" class="org.aparejo.cli.PortfolioCommand"/>
    <command id="survey" order="610" class="org.aparejo.cli.SurveyCommand"/>
    <command id="methods" order="900" class="org.aparejo.cli.MethodsCommand"/>
  </extension>
</plugin>
