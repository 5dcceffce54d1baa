package org.aparejo.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.aparejo.base.text.Catalog;
import org.aparejo.core.finding.Verdict;
import org.aparejo.editing.steps.StepState;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.Storey;
import org.aparejo.testing.Houses;
import org.aparejo.testing.TestFiles;
import org.aparejo.ui.Words;
import org.aparejo.ui.ide.editor.HouseEditor;
import org.aparejo.ui.ide.editor.HousePage;
import org.aparejo.ui.retrofit.OptimiseWizard;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;

/** A self-built house, from an empty workbench to its documents, by real mouse and keys. */
class WholeJobTest extends OpenHouse {
  private static final String NAME = "patio";

  @Test
  void aHouseIsDrawnVisitedRetrofittedAndHandedIn() throws Exception {
    House measured = Houses.parse(TestFiles.text(TestFiles.fixture("self-built/casa-patio.casa")));
    List<Integer> actions = new ArrayList<>();
    User.does(
        user -> {
          start(user);
          giveTheSite(user);
          actions.add(user.takeCount());
          drawTheGroundFloor(user);
          drawTheUpperFloor(user);
          giveTheMasonryAndTheFront(user);
          assertThat(user.see(() -> survey(session.house()))).hasSameElementsAs(survey(measured));
          actions.add(user.takeCount());
          visit(user);
          actions.add(user.takeCount());
          retrofit(user);
          actions.add(user.takeCount());
          export(user);
          actions.add(user.takeCount());
        });

    House saved = Houses.parse(Files.readString(session.folder().resolve(NAME + ".casa")));
    assertThat(survey(saved)).containsExactlyInAnyOrderElementsOf(survey(measured));
    assertThat(session.scheme()).isPresent();
    assertThat(session.outcome().verdict()).contains(Verdict.PASS);
    assertThat(session.outcome().evaluation().orElseThrow().plan().storeys()).hasSize(2);
    assertThat(editor.tracker().states()).allMatch(StepState::done);
    assertTheSetIsWritten();
    assertThat(actions).as("actions in each of the five steps").containsExactly(8, 74, 22, 5, 3);

    Screen.page().closeAllEditors(false);
    for (Path file : files(NAME)) {
      Files.delete(file);
    }
    ResourcesPlugin.getWorkspace().getRoot().refreshLocal(IResource.DEPTH_INFINITE, null);
  }

  private void start(User user) {
    user.press("ctrl+n");
    awaitWizard(user);
    user.enter(NAME);
    editor =
        user.find(
            "the new house",
            () ->
                Optional.ofNullable(Screen.page().getActiveEditor())
                    .filter(open -> open instanceof HouseEditor && wizard().isEmpty())
                    .map(HouseEditor.class::cast));
    session = editor.session();
    viewer = user.see(() -> editor.plan().viewer());
    user.awaitFocus(viewer.getControl());
  }

  private void giveTheSite(User user) {
    user.press("ctrl+1");
    user.awaitFocus(user.field(Text.class, "municipality"));
    user.complete("Bogot");
    user.pick(user.field(Combo.class, "microzone"), "Bogotá: Aluvial-200");
    fill(user, "slope", "5");
    awaitStep(user, 1);
  }

  private void drawTheGroundFloor(User user) {
    user.press("ctrl+2");
    user.awaitFocus(viewer.getControl());
    user.press("m");
    user.enter("0;0");
    go(user, "6 Right", "9 Up", "3 Left", "3 Up", "3 Left", "12 Down");
    user.enter("0;5");
    go(user, "6 Right");
    user.press("Return");
    user.enter("3;0");
    go(user, "9 Up", "3 Left");
    user.press("p");
    user.enter("3,45;0");
    user.press("d");
    user.enter("3,45;9", "4,45;5", "3;5,3", "1;9", "0,3;0/2,4");
    user.press("v");
    user.enter("4,7;0", "4,6;9", "3;9,9");
    user.press("k");
    user.enter("6,2;3", "1,5;12,2", "-0,2;3", "5,3;0", "5,2;9");
    cover(user, "l", "3,5", "1,8", "0,1");
    user.press("h");
    user.enter("5;6", "0,9;2,6");
  }

  private void drawTheUpperFloor(User user) {
    user.press("plus", "y");
    cover(user, "u", "0,5", "0,5");
    user.enter("1;0");
    go(user, "0,6 Down");
    user.press("v");
    user.enter("0,85;-0,6", "3,9;-0,6", "3,9;9", "3;9,9");
    user.press("p");
    user.enter("1,75;5/0,9", "3,35;5", "3;5,4", "1,6;9");
    user.press("k");
    user.enter("3,2;11,5");
    awaitStep(user, 2);
  }

  private void giveTheMasonryAndTheFront(User user) {
    turnTo(user, HousePage.MATERIALS);
    user.click(user.field(Text.class, "strength"));
    user.type("1,1", "Tab");
    user.awaitFocus(user.field(Text.class, "density"));
    user.enter("7,6");
    turnTo(user, HousePage.TITLE);
    fill(user, "front", "270");
  }

  private void visit(User user) {
    user.press("ctrl+3");
    user.await("the visit's 21 questions", () -> step(3).left() == 21);
    // Item 1.6, the ninth, is of retaining walls, and this house has none.
    "111111113111111111111".chars().forEach(key -> user.press(Character.toString(key)));
    awaitStep(user, 3);
    user.await("a failure", () -> session.outcome().verdict().equals(Optional.of(Verdict.FAIL)));
  }

  private void retrofit(User user) {
    user.press("ctrl+4");
    Shell wizard = awaitWizard(user);
    user.press("Return");
    String accept = Words.of(new Catalog(OptimiseWizard.class).text("accept"));
    user.click(
        user.find(
            "a scheme",
            () ->
                Screen.all(wizard, Button.class).stream()
                    .filter(
                        each ->
                            each.getText().equals(accept) && each.isVisible() && each.isEnabled())
                    .findFirst()));
    user.await("a question on the soil under the new footings", () -> step(3).left() == 1);
    user.awaitFocus(viewer.getControl());
    user.press("ctrl+3");
    user.await("that question", () -> Screen.labels().contains("80 kPa"));
    user.press("1");
    awaitStep(user, 4);
  }

  private void export(User user) {
    user.press("ctrl+5");
    awaitWizard(user);
    user.press("Return");
    awaitStep(user, 5);
    user.await(
        "the window", () -> wizard().isEmpty() && Display.getCurrent().getFocusControl() != null);
    user.press("ctrl+s");
    user.await("the save", () -> !editor.isDirty());
  }

  private void assertTheSetIsWritten() throws IOException {
    List<Path> set = files(NAME + "-R1-");
    assertThat(set)
        .map(file -> file.toString().replaceFirst(".*\\.", ""))
        .containsExactlyInAnyOrder("pdf", "pdf", "pdf", "pdf", "dxf", "xlsx");
    for (Path file : set) {
      String name = file.toString();
      assertThat(file)
          .content(StandardCharsets.ISO_8859_1)
          .contains(
              name.endsWith("pdf")
                  ? "%%EOF"
                  : name.endsWith("dxf") ? "ENTITIES" : "xl/workbook.xml");
    }
  }

  private List<Path> files(String start) throws IOException {
    try (Stream<Path> all = Files.list(session.folder())) {
      return all.filter(file -> file.getFileName().toString().startsWith(start)).toList();
    }
  }

  /** Each is a length and an arrow key. */
  private static void go(User user, String... legs) {
    Stream.of(legs).map(leg -> leg.split(" ")).forEach(leg -> user.type(leg[0], leg[1]));
  }

  /** Puts a slab or roof on the outer walls, and types its figures from the dead load on. */
  private void cover(User user, String tool, String... figures) {
    user.press(tool, "Return", "s", "Return");
    user.awaitFocus(user.field(Text.class, "deadLoad"));
    for (int i = 0; i < figures.length; i++) {
      user.type(figures[i], i < figures.length - 1 ? "Tab" : "Return");
    }
    user.press("F12");
    user.awaitFocus(viewer.getControl());
  }

  private static void fill(User user, String feature, String value) {
    Text field = user.field(Text.class, feature);
    user.click(field);
    user.awaitFocus(field);
    user.enter(value);
  }

  private static void turnTo(User user, HousePage page) {
    user.click(
        user.see(
            () -> {
              CTabFolder tabs =
                  Screen.visible(CTabFolder.class).stream()
                      .filter(each -> each.getItemCount() == HousePage.values().length)
                      .findFirst()
                      .orElseThrow();
              Rectangle tab = tabs.getItem(page.ordinal()).getBounds();
              return tabs.toDisplay(tab.x + tab.width / 2, tab.y + tab.height / 2);
            }));
  }

  private StepState step(int number) {
    return editor.tracker().states().get(number - 1);
  }

  private void awaitStep(User user, int number) {
    user.await("step " + number, () -> !editor.tracker().states().isEmpty() && step(number).done());
  }

  private static Optional<Shell> wizard() {
    return Stream.of(Display.getCurrent().getShells())
        .filter(shell -> shell.isVisible() && shell.getData() instanceof WizardDialog)
        .findFirst();
  }

  private static Shell awaitWizard(User user) {
    return user.find(
        "a wizard", () -> wizard().filter(shell -> shell == Display.getCurrent().getActiveShell()));
  }

  /** A line for each part of the house as found, whatever its name and its place in the file. */
  private static List<String> survey(House house) {
    List<String> lines = new ArrayList<>();
    Stream.of(house.getSite(), house.getTitleBlock(), house.getMasonries().get(0))
        .forEach(part -> lines.add(figures(part)));
    for (Storey storey : house.getStoreys()) {
      storey
          .eAllContents()
          .forEachRemaining(
              part -> lines.add(storey.getId() + figures(part.eContainer()) + figures(part)));
    }
    return lines;
  }

  /** An outline may start at any corner and go either way round, so its corners are sorted. */
  private static String figures(EObject part) {
    return part.eClass().getName()
        + part.eClass().getEAllAttributes().stream()
            .filter(each -> !each.getName().equals("id") && part.eIsSet(each))
            .map(
                each -> {
                  String value =
                      EcoreUtil.convertToString(each.getEAttributeType(), part.eGet(each));
                  return each.getName() + Stream.of(value.split(" ")).sorted().toList();
                })
            .toList();
  }
}
