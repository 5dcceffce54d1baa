package org.aparejo.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.aparejo.base.text.Language;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Verdict;
import org.aparejo.editing.Records;
import org.aparejo.editing.Structure;
import org.aparejo.editing.fields.Field;
import org.aparejo.model.casa.CasaPackage;
import org.aparejo.model.casa.House;
import org.aparejo.model.file.HouseFile;
import org.aparejo.model.validation.Places;
import org.aparejo.testing.Houses;
import org.aparejo.testing.SyntheticHouses;
import org.aparejo.testing.TestFiles;
import org.aparejo.ui.Palette;
import org.aparejo.ui.Words;
import org.aparejo.ui.forms.Deletion;
import org.aparejo.ui.ide.editor.HouseEditor;
import org.aparejo.ui.ide.editor.HousePage;
import org.aparejo.ui.ide.projects.Projects;
import org.aparejo.ui.ide.projects.ProjectsView;
import org.aparejo.ui.ide.projects.SavedFindings;
import org.aparejo.ui.views.VerdictView;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;

/** The views and the projects. */
class WorkbenchTest extends OpenHouse {
  @Test
  void aHouseShowsItsNameItsPlanToScaleAndItsFindings() throws Exception {
    openExample("bogota-informal");
    assertThat(title()).contains("bogota-informal.casa");
    Dimension slab =
        viewer.parts().stream()
            .filter(part -> part.sketch().element().equals("L1"))
            .findFirst()
            .orElseThrow()
            .getFigure()
            .getSize();
    assertThat((slab.height - 7) / (slab.width - 7.0)).isCloseTo(9 / 6.0, within(0.03));
    assertThat(listedFindings()).hasSize(1 + 4 + 28);
    assertThat(editor.isDirty()).isFalse();
  }

  @Test
  void aFindingSelectsItsElementsOnTheirStoreyAndAnElementFiltersTheFindings() throws Exception {
    openExample("bogota-informal");
    chooseFinding("Wall area");
    Screen.press("Calculation");
    Screen.await(() -> Screen.visible(StyledText.class).get(0).getText().contains("Steps"));
    assertThat(Screen.visible(StyledText.class).get(0).getText())
        .contains("3.312 %", "Sa = 2.5·Aa·Fa·I = 2.5·0.15·1.95·1");
    chooseFinding("4.3");
    assertThat(selected())
        .containsExactlyInAnyOrder("A-2", "B-2", "C-2", "1-2", "2-2", "3-2", "4-2");
    assertThat(session.sheet().orElseThrow().storey().getId()).isEqualTo("P2");
    session.select(List.of(wall("C-1")));
    assertThat(listedFindings())
        .extracting(finding -> Words.of(finding.rule().title()).substring(0, 4))
        .containsExactlyInAnyOrder("Wall", "3.7 ", "6.2 ");
  }

  @Test
  void aRemedyIsOneUndo() throws Exception {
    openExample("bogota-informal");
    String before = HouseFile.toXml(session.house());
    chooseFinding("4.3");
    Screen.converse(
        () -> Screen.press("Add tie beams…"),
        "Add tie beams",
        List.of(shell -> Screen.push(shell, "Apply")));
    settle();
    assertThat(session.scheme().orElseThrow().getTieBeams()).hasSize(7);
    assertThat(session.outcome().findings())
        .filteredOn(finding -> finding.rule().id().equals("item-4.3"))
        .extracting(Finding::verdict)
        .containsExactly(Verdict.OPEN);
    session.stack().undo();
    assertThat(HouseFile.toXml(session.house())).isEqualTo(before);
  }

  @Test
  void aSlowCheckNeverLeavesTheOldPassOnShow() throws Exception {
    openExample("sound-brick");
    assertThat(session.outcome().verdict()).contains(Verdict.PASS);
    session.apply(Structure.replace(session.house(), SyntheticHouses.withWalls(4000)));
    session.apply(Structure.replace(session.house(), Houses.example("bogota-informal")));
    assertThat(listedFindings())
        .extracting(each -> Palette.label(each.verdict()))
        .satisfiesAnyOf(
            rows -> assertThat(rows).isEmpty(), rows -> assertThat(rows.get(0)).contains("fails"));
    Screen.idle(1500);
    settle();
    assertThat(session.outcome().evaluation().orElseThrow().plan().name())
        .isEqualTo("Casa informal de dos pisos");
  }

  @Test
  void everyPageShowsAHouseWithEveryFeatureAndChangesNothing() throws Exception {
    open(Files.copy(TestFiles.fixture("format-1.casa"), folder.resolve("all.casa")));
    for (HousePage tab : HousePage.values()) {
      editor.show(tab);
      Screen.idle(50);
    }
    editor.showPlan();
    for (EObject part : Places.contents(session.house())) {
      session.select(List.of(part));
      Screen.idle(60);
      assertThat(Screen.labels()).doesNotContainPattern("![\\w.]+!");
    }
    assertThat(editor.isDirty()).isFalse();
  }

  @Test
  void aRecordedAssessmentShowsAsOutdatedAfterAnEdit() throws Exception {
    openExample("sound-brick");
    session.apply(
        Records.assessment(
            session.house(),
            session.outcome().evaluation().orElseThrow(),
            LocalDate.of(2026, 1, 2),
            Language.ENGLISH));
    assertThat(VerdictView.recorded(session.engine(), session.house()))
        .isEqualTo("Assessment of 2026-01-02: current");
    House older = EcoreUtil.copy(session.house());
    older.getAssessments().get(0).setMethodVersion("1");
    assertThat(VerdictView.recorded(session.engine(), older))
        .endsWith("made by an earlier version of the method")
        .doesNotContain("current");
    session.apply(Structure.delete(session.house(), List.of(wall("A"))));
    assertThat(VerdictView.recorded(session.engine(), session.house())).endsWith("OUTDATED");
  }

  @Test
  void deletingWhatASchemeUsesAsksFirst() throws Exception {
    openExample("bogota-informal");
    Screen.answerNextDialog("Cancel");
    Deletion.delete(session, List.of(wall("B-1")));
    assertThat(editor.isDirty()).isFalse();
    Screen.answerNextDialog("OK");
    Deletion.delete(session, List.of(wall("B-1")));
    assertThat(session.house().getSchemes().get(0).getJackets()).hasSize(9);
  }

  @Test
  void aProjectsHouseIsMarkedWithItsVerdictAndItsProblemsLeadToTheElement() throws Exception {
    IFile file = Projects.project("Barrio ñ").getFile("a.casa");
    file.create(
        new ByteArrayInputStream(exampleXml("bogota-informal").getBytes(StandardCharsets.UTF_8)),
        true,
        null);
    Screen.await(() -> SavedFindings.verdictOf(file).equals(Optional.of(Verdict.FAIL)));
    TreeViewer explorer =
        ((ProjectsView) Screen.page().showView(ProjectsView.ID)).getCommonViewer();
    Screen.await(
        () -> {
          explorer.expandAll();
          return explorer.testFindItem(file) instanceof TreeItem item
              && item.getText().equals("✗ a.casa");
        });
    IMarker[] markers = file.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO);
    assertThat(markers).hasSize(9);
    take(
        (HouseEditor)
            IDE.openEditor(
                Screen.page(),
                Stream.of(markers)
                    .filter(each -> each.getAttribute(IMarker.MESSAGE, "").startsWith("6.2"))
                    .findFirst()
                    .orElseThrow()));
    assertThat(selected()).containsExactlyInAnyOrder("C-1", "2-1");

    session.apply(Structure.replace(session.house(), Houses.example("sound-brick")));
    editor.doSave(new NullProgressMonitor());
    Screen.await(() -> SavedFindings.verdictOf(file).equals(Optional.of(Verdict.PASS)));
    assertThat(file.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO)).isEmpty();
  }

  @Test
  void anEditUnderAChosenFindingLeavesThePropertiesInFront() throws Exception {
    openExample("bogota-informal");
    chooseFinding("Wall area");
    IViewPart properties = Screen.page().showView("org.aparejo.ui.properties");
    session.apply(
        new Field(CasaPackage.Literals.WALL__THICKNESS, List.of(wall("1-1")))
            .set(Optional.of(0.12)));
    settle();
    Screen.idle(200);
    assertThat(session.finding()).isPresent();
    assertThat(Screen.page().isPartVisible(properties)).isTrue();
  }
}
