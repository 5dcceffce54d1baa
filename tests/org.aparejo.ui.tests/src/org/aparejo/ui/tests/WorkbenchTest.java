package org.aparejo.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Point;
import org.aparejo.testing.TestFiles;
import org.aparejo.ui.plan.PlanViewer;
import org.aparejo.ui.plan.SketchPart;
import org.aparejo.ui.session.HouseInput;
import org.aparejo.ui.session.HouseSession;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.gef.EditPart;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PartInitException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class WorkbenchTest {
  private final List<IStatus> logged = new CopyOnWriteArrayList<>();
  private final ILogListener log = (status, plugin) -> logged.add(status);
  private HouseSession session;
  private PlanViewer viewer;

  @BeforeEach
  void listen() {
    Platform.addLogListener(log);
  }

  @AfterEach
  void nothingWentWrong() {
    Screen.page().closeAllEditors(false);
    Platform.removeLogListener(log);
    assertThat(logged).noneMatch(status -> status.matches(IStatus.ERROR));
    assertThat(title()).isEqualTo("Aparejo");
  }

  private static String title() {
    return Screen.page().getWorkbenchWindow().getShell().getText();
  }

  private void open(Path file) throws PartInitException {
    IEditorPart editor = new HouseInput(file).open(Screen.page());
    session = editor.getAdapter(HouseSession.class);
    viewer = editor.getAdapter(PlanViewer.class);
    Screen.await(() -> session.result().isPresent());
  }

  private List<String> selected() {
    return viewer.parts().stream()
        .filter(part -> part.getSelected() != EditPart.SELECTED_NONE)
        .map(SketchPart::element)
        .toList();
  }

  private static void choose(String title) {
    Table table = Screen.visible(Table.class).get(0);
    table.setSelection(
        Stream.of(table.getItems())
            .filter(row -> row.getText(1).startsWith(title))
            .findFirst()
            .orElseThrow());
    table.notifyListeners(SWT.Selection, new Event());
  }

  @Test
  void aHouseShowsItsNameItsPlanToScaleAndItsFindings() throws Exception {
    open(TestFiles.example("bogota-informal"));
    assertThat(title()).contains("bogota-informal.casa");
    Dimension slab =
        viewer.parts().stream()
            .filter(part -> part.element().equals("L1"))
            .findFirst()
            .orElseThrow()
            .getFigure()
            .getSize();
    assertThat(slab.height / (double) slab.width).isCloseTo(9 / 6.0, within(0.03));
    Table findings = Screen.visible(Table.class).get(0);
    assertThat(findings.getItemCount()).isEqualTo(1 + 4 + 28);
    assertThat(findings.getItem(0).getText(3)).contains("3.312 %", "9.441 %");
  }

  @Test
  void aFindingShowsItsStepsAndSelectsItsElementsOnTheirStorey() throws Exception {
    open(TestFiles.example("bogota-informal"));
    choose("Wall area");
    assertThat(Screen.visible(StyledText.class).get(0).getText())
        .contains("Sa = 2.5·Aa·Fa·I = 2.5·0.15·1.95·1");
    choose("4.3");
    assertThat(selected())
        .containsExactlyInAnyOrder("A-2", "B-2", "C-2", "1-2", "2-2", "3-2", "4-2");
  }

  @Test
  void anotherSchemeNeverShowsTheOldFindings() throws Exception {
    open(TestFiles.example("bogota-informal"));
    session.chooseScheme(Optional.of("R1"));
    Table findings = Screen.visible(Table.class).get(0);
    assertThat(findings.getItemCount()).isZero();
    Screen.await(() -> findings.getItemCount() > 0);
    assertThat(findings.getItem(0).getText(3)).contains("9.937 %", "18.25 %");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void theMouseSelectsAWallAndZoomsAtThePointer() throws Exception {
    open(TestFiles.example("bogota-informal"));
    Point onWall = new Point(0, 4.5);
    int x = viewer.lens().x(onWall);
    double scale = viewer.lens().pixelsPerM();
    Screen.point(viewer.getControl(), x, viewer.lens().y(onWall));
    Screen.xdotool("click", "1");
    Screen.await(() -> selected().equals(List.of("A-1")));
    Screen.xdotool("click", "4");
    Screen.await(() -> viewer.lens().pixelsPerM() > scale);
    assertThat(viewer.lens().x(onWall)).isCloseTo(x, within(1));
  }

  @Test
  void aBadFileSaysWhereAndWhy(@TempDir Path folder) throws Exception {
    open(
        Files.writeString(
            folder.resolve("cut.casa"),
            TestFiles.text(TestFiles.example("corner-lot")).substring(0, 200)));
    assertThat(Screen.visible(Text.class))
        .anyMatch(text -> text.getText().contains("cut.casa:4: the file is cut short"));
  }
}
