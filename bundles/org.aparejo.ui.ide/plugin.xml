<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.aparejo.ui.ide.window.Application"/></application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Aparejo" application="org.aparejo.ui.ide.application">
      <property name="appName" value="Aparejo"/>
      <property name="windowImages" value="platform:/plugin/org.aparejo.ui/icons/aparejo.svg,platform:/plugin/org.aparejo.ui/icons/logo.svg"/>
      <property name="preferenceCustomization" value="preferences.ini"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.aparejo.ui.perspective" name="%perspective" class="org.aparejo.ui.ide.window.Perspective"/>
    <perspective id="org.aparejo.ui.perspective.design" name="%perspective.design" class="org.aparejo.ui.ide.window.Perspective"/>
    <perspective id="org.aparejo.ui.perspective.screening" name="%perspective.screening" class="org.aparejo.ui.ide.window.Perspective"/>
    <perspective id="org.aparejo.ui.perspective.laboratory" name="%perspective.laboratory" class="org.aparejo.ui.ide.window.Perspective"/>
    <perspective id="org.aparejo.ui.perspective.lessons" name="%perspective.lessons" class="org.aparejo.ui.ide.window.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.aparejo.ui.editor" name="%editor" extensions="casa" default="true"
        icon="platform:/plugin/org.aparejo.ui/icons/house.svg" class="org.aparejo.ui.ide.editor.HouseEditor"/>
    <editor id="org.aparejo.ui.portfolio" name="%portfolio"
        icon="platform:/plugin/org.aparejo.ui/icons/aparejo.svg" class="org.aparejo.ui.ide.portfolio.PortfolioEditor"/>
    <editor id="org.aparejo.ui.wall" name="%wall"
        icon="platform:/plugin/org.aparejo.ui/icons/diagram.svg" class="org.aparejo.ui.ide.lab.WallEditor"/>
    <editor id="org.aparejo.ui.testData" name="%testData"
        icon="platform:/plugin/org.aparejo.ui/icons/diagram.svg" class="org.aparejo.ui.ide.lab.TestsEditor"/>
    <editor id="org.aparejo.ui.guide" name="%guide"
        icon="platform:/plugin/org.aparejo.ui/icons/aparejo.svg" class="org.aparejo.ui.ide.help.GuideEditor"/>
    <editor id="org.aparejo.ui.start" name="%start"
        icon="platform:/plugin/org.aparejo.ui/icons/aparejo.svg" class="org.aparejo.ui.ide.window.StartEditor"/>
  </extension>

  <extension point="org.eclipse.ui.views">
    <view id="org.aparejo.ui.projects" name="%view.projects" icon="platform:/plugin/org.aparejo.ui/icons/house.svg" class="org.aparejo.ui.ide.projects.ProjectsView"/>
    <view id="org.aparejo.ui.lessons" name="%view.lessons" icon="platform:/plugin/org.aparejo.ui/icons/findings.svg" class="org.aparejo.ui.ide.help.LessonsView"/>
    <view id="org.aparejo.ui.problems" name="%view.problems" icon="platform:/plugin/org.aparejo.ui/icons/problems.svg" class="org.aparejo.ui.ide.projects.ProblemsView"/>
    <view id="org.aparejo.ui.properties" name="%view.properties" icon="platform:/plugin/org.aparejo.ui/icons/properties.svg" class="org.aparejo.ui.ide.editor.PropertiesView"/>
  </extension>
  <extension point="org.eclipse.ui.ide.markerSupport">
    <markerContentGenerator id="org.aparejo.ui.houseProblems" name="%view.problems">
      <markerTypeReference id="org.aparejo.ui.ide.finding"/>
      <markerFieldReference id="org.eclipse.ui.ide.resourceField"/>
      <markerFieldReference id="org.eclipse.ui.ide.severityAndDescriptionField"/>
      <markerFieldReference id="org.eclipse.ui.ide.locationField"/>
    </markerContentGenerator>
  </extension>

  <extension id="finding" name="%marker" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <persistent value="false"/>
  </extension>
  <extension point="org.eclipse.ui.decorators">
    <decorator id="org.aparejo.ui.verdicts" label="%decorator" lightweight="true" state="true" class="org.aparejo.ui.ide.projects.VerdictDecorator">
      <enablement><objectClass name="org.eclipse.core.resources.IFile"/></enablement>
    </decorator>
  </extension>
  <extension point="org.eclipse.ui.navigator.navigatorContent">
    <!-- The platform's own resource content brings along menus for refactoring and teams. -->
    <navigatorContent id="org.aparejo.ui.files" name="%view.projects" activeByDefault="true"
        contentProvider="org.aparejo.ui.ide.projects.ProjectsContent" labelProvider="org.eclipse.ui.model.WorkbenchLabelProvider">
      <enablement><instanceof value="org.eclipse.core.resources.IResource"/></enablement>
    </navigatorContent>
    <actionProvider id="org.aparejo.ui.explorerActions" class="org.aparejo.ui.ide.projects.ExplorerActions">
      <enablement><and/></enablement>
    </actionProvider>
  </extension>
  <extension point="org.eclipse.ui.navigator.viewer">
    <viewer viewerId="org.aparejo.ui.projects">
      <popupMenu allowsPlatformContributions="false"><insertionPoint name="group.new"/></popupMenu>
    </viewer>
    <viewerContentBinding viewerId="org.aparejo.ui.projects">
      <includes>
        <contentExtension pattern="org.aparejo.ui.files" isRoot="true"/>
      </includes>
    </viewerContentBinding>
    <viewerActionBinding viewerId="org.aparejo.ui.projects">
      <includes><actionExtension pattern="org.aparejo.ui.explorerActions"/></includes>
    </viewerActionBinding>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <!-- The menus name these, and handle them. -->
    <command id="org.aparejo.ui.step1" name="step1"/>
    <command id="org.aparejo.ui.step2" name="step2"/>
    <command id="org.aparejo.ui.step3" name="step3"/>
    <command id="org.aparejo.ui.step4" name="step4"/>
    <command id="org.aparejo.ui.step5" name="step5"/>
    <command id="org.aparejo.ui.nextPage" name="nextPage"/>
    <command id="org.aparejo.ui.previousPage" name="previousPage"/>
    <command id="org.aparejo.ui.nextPart" name="nextPart"/>
    <command id="org.aparejo.ui.editor" name="editor"/>
    <command id="org.aparejo.ui.maximise" name="maximise"/>
    <command id="org.aparejo.ui.editPrices" name="%prices.edit"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.aparejo.ui.editPrices" class="org.aparejo.ui.ide.prices.EditPrices">
      <activeWhen><with variable="activeEditorId"><equals value="org.aparejo.ui.editor"/></with></activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu">
      <menu id="org.aparejo.ui.prices" label="%prices.menu"><command commandId="org.aparejo.ui.editPrices"/></menu>
    </menuContribution>
  </extension>

  <!-- A scheme of its own, so that no other key of the platform's is bound. -->
  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.aparejo.keys" name="%keys"/>
    <key schemeId="org.aparejo.keys" sequence="F1" commandId="org.eclipse.ui.help.helpContents"/>
    <key schemeId="org.aparejo.keys" sequence="M1+N" commandId="org.eclipse.ui.newWizard"/>
    <key schemeId="org.aparejo.keys" sequence="M1+O" commandId="org.eclipse.ui.edit.text.openLocalFile"/>
    <key schemeId="org.aparejo.keys" sequence="M1+S" commandId="org.eclipse.ui.file.save"/>
    <key schemeId="org.aparejo.keys" sequence="M1+Q" commandId="org.eclipse.ui.file.exit"/>
    <key schemeId="org.aparejo.keys" sequence="M1+W" commandId="org.eclipse.ui.file.close"/>
    <key schemeId="org.aparejo.keys" sequence="M1+Z" commandId="org.eclipse.ui.edit.undo"/>
    <key schemeId="org.aparejo.keys" sequence="M1+Y" commandId="org.eclipse.ui.edit.redo"/>
    <key schemeId="org.aparejo.keys" sequence="M1+M2+S" commandId="org.eclipse.ui.file.saveAs"/>
    <key schemeId="org.aparejo.keys" sequence="M1+1" commandId="org.aparejo.ui.step1"/>
    <key schemeId="org.aparejo.keys" sequence="M1+2" commandId="org.aparejo.ui.step2"/>
    <key schemeId="org.aparejo.keys" sequence="M1+3" commandId="org.aparejo.ui.step3"/>
    <key schemeId="org.aparejo.keys" sequence="M1+4" commandId="org.aparejo.ui.step4"/>
    <key schemeId="org.aparejo.keys" sequence="M1+5" commandId="org.aparejo.ui.step5"/>
    <key schemeId="org.aparejo.keys" sequence="M1+PAGE_DOWN" commandId="org.aparejo.ui.nextPage"/>
    <key schemeId="org.aparejo.keys" sequence="M1+PAGE_UP" commandId="org.aparejo.ui.previousPage"/>
    <key schemeId="org.aparejo.keys" sequence="F6" commandId="org.aparejo.ui.nextPart"/>
    <key schemeId="org.aparejo.keys" sequence="F12" commandId="org.aparejo.ui.editor"/>
    <key schemeId="org.aparejo.keys" sequence="M1+M" commandId="org.aparejo.ui.maximise"/>
  </extension>

  <extension point="org.eclipse.ui.activities">
    <activity id="org.aparejo.hidden" name="%hidden">
      <!-- An expression keeps it off, where a plain activity could be turned on by use. -->
      <enabledWhen><with variable="activeWorkbenchWindow"><equals value="never"/></with></enabledWhen>
    </activity>
    <activityPatternBinding activityId="org.aparejo.hidden" pattern="org\.eclipse\.ui\.ide/.*[aA]ctionSet.*"/>
    <activityPatternBinding activityId="org.aparejo.hidden" pattern="org\.eclipse\.ui\.editors/.*(goto|[aA]ctionSet).*"/>
  </extension>
</plugin>
