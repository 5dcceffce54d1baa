package org.aparejo.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.aparejo.core.finding.Fix;
import org.aparejo.core.finding.Verdict;
import org.aparejo.editing.Structure;
import org.aparejo.editing.steps.StepState;
import org.aparejo.model.casa.Answer;
import org.aparejo.model.casa.AnswerVerdict;
import org.aparejo.model.casa.CasaFactory;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.Scheme;
import org.aparejo.testing.Houses;
import org.aparejo.ui.ide.editor.HousePage;
import org.aparejo.ui.ide.window.Perspective;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.IViewPart;
import org.junit.jupiter.api.Test;

/** The window around the plan: its layout, its toolbar and its steps. */
class FrameTest extends OpenHouse {
  private static boolean isOnShow(String view) {
    IViewPart part = Screen.page().findView("org.aparejo.ui." + view);
    return part != null && Screen.page().isPartVisible(part);
  }

  /** By the start of its text or its tip. */
  private static ToolItem tool(String start) {
    return Screen.visible(ToolBar.class).stream()
        .flatMap(bar -> Stream.of(bar.getItems()))
        .filter(
            item ->
                item.getText().startsWith(start)
                    || String.valueOf(item.getToolTipText()).startsWith(start))
        .findFirst()
        .orElseThrow();
  }

  private static void push(String start) {
    assertThat(tool(start).getEnabled()).isTrue();
    tool(start).notifyListeners(SWT.Selection, new Event());
  }

  private List<Boolean> done() {
    return editor.tracker().states().stream().map(StepState::done).toList();
  }

  @Test
  void thePlanHasOverHalfOfTheWindowAndMaximisingItLeavesTheVerdictInSight() throws Exception {
    openExample("bogota-informal");
    Shell shell = editor.getSite().getShell();
    assertThat(shell.getSize()).isEqualTo(new Point(1366, 768));
    Rectangle window = shell.getClientArea();
    int heightWithMenus = window.height + shell.toDisplay(0, 0).y - shell.getLocation().y;
    Point canvas = viewer.getControl().getSize();
    assertThat(canvas.x * canvas.y).isGreaterThan(window.width * heightWithMenus / 2);
    assertThat(List.of("verdict", "findings")).allMatch(FrameTest::isOnShow);

    Screen.key("ctrl+m");
    Screen.await(() -> viewer.getControl().getSize().x > canvas.x + 250);
    session.select(List.of(wall("A-1")));
    assertThat(Screen.page().isPageZoomed()).isTrue();
    assertThat(Screen.visible(CLabel.class))
        .filteredOn(label -> label.getText().equals("✗ fails"))
        .anyMatch(label -> label.getSize().x >= label.computeSize(SWT.DEFAULT, SWT.DEFAULT).x);
    Screen.key("ctrl+m");
    Screen.await(() -> isOnShow("verdict"));
  }

  @Test
  void anElementBringsUpItsFieldsAndTheToolbarUndoesSavesAndShowsTheProjects() throws Exception {
    openExample("sound-brick");
    session.select(List.of(wall("A")));
    assertThat(isOnShow("properties")).isTrue();
    session.apply(Structure.delete(session.house(), List.of(wall("A"))));
    Screen.await(() -> isOnShow("findings"));

    push("Undo");
    assertThat(tool("Save").getEnabled()).isFalse();
    push("Redo");
    push("Save");
    assertThat(folder.resolve("sound-brick.casa")).content().doesNotContain("<wall id=\"A\"");
    push("Show or hide the projects");
    assertThat(isOnShow("projects")).isTrue();
    push("Show or hide the projects");
    assertThat(isOnShow("projects")).isFalse();
  }

  @Test
  void theStepsLeadToTheirPagesAndAnEditOutdatesTheDocuments() throws Exception {
    openExample("sound-brick");
    Screen.await(() -> done().equals(List.of(true, true, true, true, false)));
    Screen.key("ctrl+1");
    Screen.await(() -> editor.shownPage() == HousePage.SITE);
    push("3 Visit");
    assertThat(editor.shownPage()).isEqualTo(HousePage.CHECKLIST);
    Screen.key("ctrl+2");
    Screen.await(() -> editor.shownPage() == HousePage.PLAN);
    assertThat(editor.isDirty()).isFalse();

    Screen.answerNextDialog("Finish");
    push("5 Documents");
    assertThat(done()).containsOnly(true);
    session.apply(Structure.delete(session.house(), List.of(session.house().getAnswers().get(0))));
    Screen.await(() -> tool("3 Visit").getText().equals("3 Visit: 1 left"));
    assertThat(done()).containsExactly(true, true, false, false, false);
    session.stack().undo();
    Screen.await(() -> !done().contains(false));
  }

  @Test
  void theFourthStepOfANewHouseLeadsToAFailureThatCanBeSized() throws Exception {
    House house = Houses.example("confined-design");
    house.getStoreys().get(0).getWalls().forEach(wall -> wall.setThickness(0.08));
    open(house);
    Screen.await(() -> !done().isEmpty());
    push("4 Sizing: ");
    assertThat(Screen.page().getPerspective().getId()).isEqualTo(Perspective.DESIGN);
    assertThat(session.finding().orElseThrow().fixes()).anyMatch(Fix::isSizing);
    assertThat(editor.isDirty()).isFalse();
  }

  @Test
  void theFourthStepKnowsOfASchemeThatPassesWhileTheHouseIsShownAsFound() throws Exception {
    House house = Houses.parse(exampleXml("sound-brick"));
    Answer failed =
        house.getAnswers().stream()
            .filter(each -> each.getItem().equals("3.9"))
            .findFirst()
            .orElseThrow();
    Scheme scheme = CasaFactory.eINSTANCE.createScheme();
    scheme.setId("R1");
    scheme.getAnswers().add(EcoreUtil.copy(failed));
    house.getSchemes().add(scheme);
    failed.setVerdict(AnswerVerdict.FAIL);
    open(house);
    assertThat(session.outcome().verdict()).contains(Verdict.FAIL);
    Screen.await(() -> editor.tracker().passingScheme().isPresent());
    assertThat(done().get(3)).isTrue();
    push("4 Retrofit");
    assertThat(session.scheme().map(Scheme::getId)).contains("R1");
  }

  @Test
  void everyPerspectiveShowsWhatItIsForAndThe3dViewStillOpens() throws Exception {
    openExample("sound-brick");
    Screen.choose("View", "Perspective", "Design");
    assertThat(List.of("verdict", "diagram")).allMatch(FrameTest::isOnShow);
    Screen.choose("View", "Perspective", "Screening");
    assertThat(isOnShow("projects")).isTrue();
    Perspective.show(Screen.page(), Perspective.LESSONS);
    assertThat(List.of("verdict", "lessons")).allMatch(FrameTest::isOnShow);
    Perspective.show(Screen.page(), Perspective.ASSESS);
    Screen.page().showView("org.aparejo.ui.space");
    assertThat(isOnShow("space")).isTrue();
    Screen.choose("View", "Reset");
    assertThat(isOnShow("space")).isFalse();
    assertThat(isOnShow("verdict")).isTrue();
  }
}
