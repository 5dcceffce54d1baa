package org.aparejo.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.text.Language;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.Members;
import org.aparejo.editing.Parts;
import org.aparejo.model.casa.Answer;
import org.aparejo.model.casa.AnswerVerdict;
import org.aparejo.model.casa.Column;
import org.aparejo.model.casa.Opening;
import org.aparejo.model.casa.Wall;
import org.aparejo.testing.TestFiles;
import org.aparejo.ui.Palette;
import org.aparejo.ui.Words;
import org.aparejo.ui.ide.editor.HouseEditor;
import org.aparejo.ui.ide.editor.HousePage;
import org.aparejo.ui.plan.ElevationPage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** With real X11 events. */
@EnabledOnOs(value = OS.LINUX, architectures = "amd64")
class MouseAndKeyboardTest extends OpenHouse {
  private static void typeLengths(String... steps) {
    for (String step : steps) {
      Screen.type(step.split(" ")[0]);
      Screen.key(step.split(" ")[1]);
    }
  }

  private static List<Point> ends(Wall wall) {
    return Parts.points(wall);
  }

  private static JsonObject check(Path file) throws IOException {
    Path launcher =
        TestFiles.ROOT.resolve(
            "releng/org.aparejo.product/target/products/org.aparejo.product/linux/gtk/x86_64/aparejo");
    Process process =
        new ProcessBuilder(
                launcher.toString(), "check", file.toString(), "--format", "json", "--lang", "en")
            .start();
    String json = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    return JsonParser.parseString(json)
        .getAsJsonObject()
        .getAsJsonArray("houses")
        .get(0)
        .getAsJsonObject();
  }

  @Test
  void aTwoStoreyHouseDrawnFromNothingGetsFromCheckWhatTheScreenShowed() throws Exception {
    Screen.page().getWorkbenchWindow().getShell().forceActive();
    Screen.point(Screen.page().getWorkbenchWindow().getShell(), 600, 300);
    Screen.answerNextDialog("Finish");
    Screen.key("ctrl+n");
    Screen.await(() -> Screen.page().getActiveEditor() instanceof HouseEditor);
    take((HouseEditor) Screen.page().getActiveEditor());

    pickTool("wall");
    typeLengths("0;0 Return", "6 Right", "8,5 Up", "600cm<180 Return", "8.5 Down");
    click(0, 4);
    point(3, 4.05);
    typeLengths("6 Return");
    Screen.key("Escape");
    pickTool("door");
    click(1.95, 0);
    pickTool("slab");
    typeLengths("0;0 Return", "6 Right", "8,5 Up", "6 Left");
    Screen.key("Return");
    fill("deadLoad", "3,5");
    Screen.point(viewer.getControl(), 5, 5);
    Screen.key("alt+d", "u");
    Screen.await(() -> session.house().getStoreys().size() == 2);
    editor.show(HousePage.SITE);
    fill("aa", "0,15");
    fill("av", "0,2");
    fill("fa", "1,6");
    Screen.key("ctrl+s");
    Screen.await(() -> !editor.isDirty());
    session.select(List.of());
    settle();

    JsonObject checked = check(session.keeper().stored().file());
    List<JsonObject> found =
        checked.getAsJsonArray("findings").asList().stream()
            .map(JsonElement::getAsJsonObject)
            .toList();
    assertThat(checked.get("verdict").getAsString()).isEqualTo("fail");
    assertThat(listedFindings())
        .extracting(each -> Palette.label(each.verdict()) + Words.of(each.rule().title()))
        .containsExactlyInAnyOrderElementsOf(
            found.stream().map(MouseAndKeyboardTest::asRow).toList());
    assertThat(session.outcome().findings())
        .extracting(finding -> finding.message().in(Language.ENGLISH))
        .isEqualTo(found.stream().map(finding -> finding.get("message").getAsString()).toList());
    // By hand: three walls of 6 m less a door, of block 4, under 51 m². AIS 410's minimum at Sa =
    // 0.6 is over 20.3·2·0.6·0.86.
    assertThat(found.get(1).get("provided").getAsDouble())
        .isCloseTo(100 * 17.1 * 0.095 * 1.28 / 51, within(1e-6));
    assertThat(found.get(1).get("required").getAsDouble()).isCloseTo(24.4, within(1e-6));
  }

  private static String asRow(JsonObject finding) {
    Verdict verdict =
        Stream.of(Verdict.values())
            .filter(each -> each.id().equals(finding.get("verdict").getAsString()))
            .findFirst()
            .orElseThrow();
    return Palette.label(verdict) + finding.get("title").getAsString();
  }

  @Test
  void draggingAWallStretchesThoseJoinedToItAsOneUndo() throws Exception {
    openExample("sound-brick");
    drag(6, 2, 7, 2.3);
    assertThat(ends(wall("C"))).containsExactly(new Point(7, 0), new Point(7, 7));
    assertThat(wall("2").getTo()).isEqualTo(new Point(7, 3.5));
    Screen.key("ctrl+z");
    assertThat(editor.isDirty()).isFalse();
    Screen.key("ctrl+y");
    assertThat(wall("3").getTo()).isEqualTo(new Point(7, 7));
  }

  @Test
  void anOpeningSlidesAndADimensionIsTypedOver() throws Exception {
    openExample("sound-brick");
    drag(4.4, 0, 4.9, 0.2);
    assertThat(wall("1").getOpenings().get(1).getOffset()).isEqualTo(4.3);
    click(1.5, 7.8);
    Screen.type("3,45");
    Screen.key("Return");
    assertThat(ends(wall("B"))).containsExactly(new Point(3.45, 0), new Point(3.45, 7));
    assertThat(wall("C").getFrom()).isEqualTo(new Point(6.45, 0));
  }

  @Test
  void severalWallsAreEditedTogetherCopiedAndDeleted() throws Exception {
    openExample("sound-brick");
    drag(2.5, -0.4, 6.6, 7.4);
    assertThat(selected()).contains("B", "C");
    click(0, 2);
    Screen.xdotool("keydown", "shift");
    click(6, 2);
    Screen.xdotool("keyup", "shift");
    fill("thickness", "15 cm");
    assertThat(Stream.of("A", "B", "C").map(id -> wall(id).getThickness()))
        .containsExactly(0.15, 0.12, 0.15);
    fill("thickness", "15");
    assertThat(wall("A").getThickness()).isEqualTo(0.15);

    click(6, 5);
    Screen.key("ctrl+c", "ctrl+v");
    click(8, 0);
    assertThat(ends((Wall) session.selection().get(0)))
        .containsExactly(new Point(8, 0), new Point(8, 7));
    Screen.key("Delete");
    assertThat(session.house().getStoreys().get(0).getWalls()).hasSize(6);
  }

  @Test
  void everyToolOfThePlanDraws() throws Exception {
    openExample("sound-brick");
    Map<String, Runnable> gestures = new LinkedHashMap<>();
    gestures.put("room", () -> typeLengths("8;0 Return", "2;3 Return"));
    gestures.put("window", () -> click(0, 5));
    gestures.put("tieColumn", () -> click(6, 3.5));
    gestures.put("freeColumn", () -> click(1.5, 2));
    gestures.put("beam", () -> typeLengths("0;2 Return", "3 Right"));
    gestures.put("roof", () -> typeLengths("8;0 Return", "2 Right", "3 Up", "2 Left", "3 Down"));
    gestures.put("void", () -> typeLengths("4;4 Return", "1;2 Return"));
    gestures.put("parapet", () -> typeLengths("0;7 Return", "6 Right"));
    gestures.put("split", () -> click(6, 5.5));
    gestures.put("measure", () -> typeLengths("0;0 Return", "3;4 Return"));
    gestures.forEach(
        (tool, gesture) -> {
          pickTool(tool);
          gesture.run();
        });
    settle();
    assertThat(session.stack().getCommands()).hasSize(9);
    Members members =
        session.outcome().evaluation().orElseThrow().plan().storeys().get(0).members();
    assertThat(
            Stream.of(
                    members.walls(),
                    members.columns(),
                    members.beams(),
                    members.slabs(),
                    members.parapets(),
                    members.slabs().get(0).voids())
                .map(List::size))
        .containsExactly(11, 2, 1, 2, 1, 1);
  }

  @Test
  void theElevationEditsOnTheSameStack() throws Exception {
    openExample("sound-brick");
    session.select(List.of(wall("3")));
    viewer = ((ElevationPage) editor.show(HousePage.ELEVATION)).viewer();
    Screen.idle(300);
    Opening window = wall("3").getOpenings().get(0);
    drag(1.5, 1.5, 2, 1.3);
    assertThat(List.of(window.getOffset(), window.getSill())).containsExactly(1.5, 0.8);
    drag(2.5, 1.9, 3, 2);
    assertThat(List.of(window.getWidth(), window.getHeight())).containsExactly(1.5, 1.2);
    pickTool("lintel");
    click(2, 1.5);
    pickTool("tieColumn");
    click(3.02, 0.4);
    assertThat(window.getLintel()).isFalse();
    assertThat(session.house().getStoreys().get(0).getColumns())
        .extracting(Column::getAt)
        .containsExactly(new Point(3, 7));
    Screen.key("ctrl+z", "ctrl+z", "ctrl+z", "ctrl+z");
    assertThat(editor.isDirty()).isFalse();
  }

  @Test
  void theChecklistAndTheMunicipalityAreTyped() throws Exception {
    openExample("corner-lot");
    editor.show(HousePage.CHECKLIST);
    Screen.point(Screen.page().getWorkbenchWindow().getShell(), 600, 300);
    Screen.key("1", "3", "2");
    assertThat(session.house().getAnswers())
        .extracting(Answer::getItem, Answer::getVerdict)
        .containsExactly(
            tuple("1.1", AnswerVerdict.PASS),
            tuple("1.3", AnswerVerdict.NOT_APPLICABLE),
            tuple("2.1", AnswerVerdict.FAIL));
    editor.show(HousePage.SITE);
    fill("municipality", "popayan");
    assertThat(session.house().getSite().getMunicipality()).isEqualTo("19001");
    Screen.await(() -> Screen.labels().contains("Sa = 2.5·Aa·Fa·I = 2.5·0.25·1.15·1"));
  }

  @Test
  void theWheelZoomsAtThePointerAndOneKeyFits() throws Exception {
    openExample("bogota-informal");
    Point onWall = new Point(0.2, 0);
    int x = viewer.lens().x(onWall);
    double scale = viewer.lens().pixelsPerM();
    point(0.2, 0);
    assertThat(viewer.getControl().getToolTipText())
        .contains("Wall 1-1", "does not count, being under 1 m");
    Screen.xdotool("click", "4");
    assertThat(viewer.lens().pixelsPerM()).isGreaterThan(scale);
    assertThat(viewer.lens().x(onWall)).isCloseTo(x, within(1));
    Screen.xdotool("mousedown", "2");
    Screen.xdotool("mousemove_relative", "40", "0");
    Screen.xdotool("mouseup", "2");
    assertThat(viewer.lens().x(onWall)).isCloseTo(x + 40, within(1));
    Screen.key("f");
    assertThat(viewer.lens().pixelsPerM()).isEqualTo(scale);
  }
}
