package org.aparejo.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.aparejo.base.geometry.Point;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.summary.DefectList;
import org.aparejo.editing.Parts;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.Wall;
import org.aparejo.model.file.HouseFile;
import org.aparejo.testing.Houses;
import org.aparejo.testing.TestFiles;
import org.aparejo.ui.Words;
import org.aparejo.ui.ide.editor.HouseEditor;
import org.aparejo.ui.ide.projects.Projects;
import org.aparejo.ui.plan.canvas.DrawingViewer;
import org.aparejo.ui.session.HouseSession;
import org.aparejo.ui.views.FindingList;
import org.aparejo.ui.views.FindingsView;
import org.eclipse.core.runtime.Platform;
import org.eclipse.gef.GraphicalEditPart;
import org.eclipse.gef.palette.PaletteDrawer;
import org.eclipse.gef.palette.PaletteEntry;
import org.eclipse.gef.ui.palette.PaletteViewer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;

/** What the workbench's tests share: a house in its editor, and an empty log afterwards. */
abstract class OpenHouse {
  @TempDir Path folder;
  HouseEditor editor;
  HouseSession session;
  DrawingViewer viewer;

  @AfterEach
  void thePlatformLogHoldsNoError() throws IOException {
    Screen.idle(200);
    Screen.page().closeAllEditors(false);
    Screen.restoreLayout();
    Path log = Platform.getLogFileLocation().toPath();
    assertThat(Files.exists(log) ? Files.readString(log) : "")
        .doesNotContainPattern("!ENTRY \\S+ 4 ");
    assertThat(title()).isEqualTo("Aparejo");
  }

  static String title() {
    return Screen.page().getWorkbenchWindow().getShell().getText();
  }

  /**
   * An example's text. One that names AIS 410 is taken by the manual, whose figures these tests
   * hold.
   */
  static String exampleXml(String name) {
    return TestFiles.text(TestFiles.example(name)).replace(" methods=\"ais410-2023\"", "");
  }

  /** Opens a copy. */
  Path openExample(String name) throws IOException {
    return open(Files.writeString(folder.resolve(name + ".casa"), exampleXml(name)));
  }

  Path open(House house) throws IOException {
    return open(Files.writeString(folder.resolve("casa.casa"), HouseFile.toXml(house)));
  }

  /** What the legend says of the sketches that have a meaning of their own. */
  List<String> meanings() {
    return viewer.drawing().sketches().stream()
        .flatMap(sketch -> sketch.meaning().stream())
        .map(Words::of)
        .toList();
  }

  Path open(Path file) {
    take(Projects.open(Screen.page(), file).orElseThrow());
    return file;
  }

  void take(HouseEditor opened) {
    editor = opened;
    session = editor.session();
    viewer = editor.plan().viewer();
    editor.getSite().getShell().forceActive();
    settle();
    Screen.idle(200);
  }

  void settle() {
    Screen.await(() -> session.outcome().verdict().isPresent());
  }

  Wall wall(String id) {
    return Houses.wall(session.house(), id);
  }

  List<String> selected() {
    return session.selection().stream().map(Parts::nameOf).toList();
  }

  static FindingList findings() {
    return ((FindingsView) Screen.raise(FindingsView.ID)).list();
  }

  /** Those that the list holds, folded or not. */
  static List<Finding> listedFindings() {
    return findings().lines().stream()
        .flatMap(line -> line.rows().stream())
        .map(DefectList.Row::finding)
        .distinct()
        .toList();
  }

  /** By the start of its line, which for a failure stands for all of its defects. */
  static void chooseFinding(String title) {
    List<String> lines = findings().lines().stream().map(line -> Words.of(line.words())).toList();
    findings()
        .choose(
            lines.indexOf(
                lines.stream().filter(line -> line.startsWith(title)).findFirst().orElseThrow()));
  }

  void point(double x, double y) {
    Point at = new Point(x, y);
    Screen.point(viewer.getControl(), viewer.lens().x(at), viewer.lens().y(at));
  }

  void click(double x, double y) {
    point(x, y);
    Screen.xdotool("click", "1");
  }

  void drag(double fromX, double fromY, double toX, double toY) {
    point(fromX, fromY);
    Screen.xdotool("mousedown", "1");
    point((fromX + toX) / 2, (fromY + toY) / 2);
    point(toX, toY);
    Screen.xdotool("mouseup", "1");
  }

  /** Clicks it in the palette, and before that its drawer if that is shut. */
  void pickTool(String name) {
    PaletteViewer palette = viewer.getEditDomain().getPaletteViewer();
    Map<?, ?> parts = palette.getEditPartRegistry();
    PaletteEntry entry =
        parts.keySet().stream()
            .filter(
                each ->
                    each instanceof org.eclipse.gef.palette.ToolEntry tool
                        && tool.getId().equals(name))
            .map(PaletteEntry.class::cast)
            .findFirst()
            .orElseThrow();
    if (entry.getParent() instanceof PaletteDrawer drawer && !palette.isExpanded(drawer)) {
      clickTop(palette, drawer);
      Screen.idle(400);
    }
    clickTop(palette, entry);
  }

  private static void clickTop(PaletteViewer palette, PaletteEntry entry) {
    org.eclipse.draw2d.geometry.Point top =
        ((GraphicalEditPart) palette.getEditPartRegistry().get(entry))
            .getFigure()
            .getBounds()
            .getTop();
    Screen.click(palette.getControl(), top.x, top.y + 9);
  }

  void fill(String feature, String value) {
    Screen.click(Screen.field(org.eclipse.swt.widgets.Text.class, feature), 8, 8);
    Screen.key("ctrl+a");
    Screen.type(value);
    Screen.key("Return");
  }
}
