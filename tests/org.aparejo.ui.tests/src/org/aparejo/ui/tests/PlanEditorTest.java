package org.aparejo.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Point;
import org.aparejo.drawing.Shape;
import org.aparejo.editing.fields.Units;
import org.aparejo.model.casa.OffLimits;
import org.aparejo.model.casa.Opening;
import org.aparejo.model.casa.Wall;
import org.aparejo.ui.Settings;
import org.aparejo.ui.Words;
import org.aparejo.ui.paint.Lens;
import org.aparejo.ui.retrofit.LimitsPlan;
import org.aparejo.ui.retrofit.OptimiseWizard;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** The plan's keys, its context menu and its units, with real X11 events. */
@EnabledOnOs(value = OS.LINUX, architectures = "amd64")
class PlanEditorTest extends OpenHouse {
  private static void enter(String text, String key) {
    Screen.type(text);
    Screen.key(key);
  }

  private List<String> figures() {
    return viewer.drawing().shapes().stream()
        .filter(Shape.Label.class::isInstance)
        .map(label -> Words.of(((Shape.Label) label).text()))
        .toList();
  }

  @Test
  void keysAloneDrawSelectAndNudge() throws Exception {
    openExample("sound-brick");
    click(8, 2);
    enter("p0;4/0,8", "Return");
    Screen.key("d", "b");
    enter("0;5,5", "Return");
    Screen.key("s", "Up");
    Screen.await(() -> wall("A").getOpenings().stream().anyMatch(door -> door.getOffset() == 5.55));
    assertThat(wall("A").getOpenings())
        .filteredOn(door -> door.getWidth() == 0.8)
        .hasSize(2)
        .allMatch(door -> Boolean.FALSE.equals(door.getLintel()))
        .extracting(Opening::isOpensRight)
        .containsExactly(true, false);
    enter("2,4", "Down");
    Screen.await(() -> figures().contains("Wall 2 runs into the opening"));
    Screen.key("plus", "y", "Tab");
    Screen.await(() -> session.selection().get(0) instanceof Wall);
    assertThat(session.house().getStoreys().get(1).getWalls()).hasSize(6);
    Screen.key("Next");
    Screen.await(() -> selected().equals(List.of(session.house().getStoreys().get(0).getId())));
  }

  @Test
  void theRightButtonSelectsAndOffersWhatApplies() throws Exception {
    openExample("sound-brick");
    session.select(List.of(wall("A"), wall("B")));
    assertThat(menuAt(0, 2)).contains("Keep the wall untouched").doesNotContain("Split here");
    assertThat(selected()).containsExactly("A", "B");
    assertThat(menuAt(6, 2)).contains("Split here", "No work on the face to the right");
    assertThat(selected()).containsExactly("C");
    Screen.key("k");
    click(6.3, 2);
    Screen.await(() -> wall("C").getOffLimits() == OffLimits.RIGHT);
    assertThat(meanings()).contains("Face with no work");
  }

  @Test
  void centimetresHoldOnThePlanAndARefusedValueSaysWhy() throws Exception {
    Settings.save(Units.KGF_CM, Settings.nextLanguage());
    try {
      openExample("sound-brick");
      assertThat(figures()).contains("300", "350");
      click(6, 2);
      enter("45", "Right");
      Screen.await(() -> figures().contains("345"));
      Screen.key("Return");
      Screen.await(
          () -> Screen.field(org.eclipse.swt.widgets.Text.class, "thickness").isFocusControl());
      enter("900", "Return");
      Screen.await(() -> Screen.labels().contains("✗ Thickness"));
    } finally {
      Settings.save(Units.SI, Settings.nextLanguage());
    }
  }

  @Test
  void theWizardsPlanTakesLimitsByMouseAndKeyAndKeepsThemOnlyIfApplied() throws Exception {
    openExample("sound-brick");
    Screen.converse(
        () -> OptimiseWizard.open(editor.getSite().getShell(), session),
        "Find the cheapest scheme",
        List.of(
            shell -> {
              Canvas canvas =
                  Screen.all(shell, Canvas.class).stream()
                      .filter(each -> each.getData() instanceof LimitsPlan)
                      .findFirst()
                      .orElseThrow();
              Lens lens = ((LimitsPlan) canvas.getData()).lens(0);
              // The lens is fitted when the plan is first painted.
              Screen.await(() -> lens.pixelsPerM() != new Lens().pixelsPerM());
              Screen.click(canvas, lens.x(new Point(6.25, 2)), lens.y(new Point(6.25, 2)));
              Screen.await(
                  () ->
                      Screen.words(shell)
                          .contains("C: take off \"No work on the face to the right"));
              Screen.key("Left", "space");
              Screen.await(
                  () ->
                      Screen.words(shell)
                          .contains("C: take off \"No work on the face to the left"));
              assertThat(shell.getSize().y).isLessThan(690);
              Screen.push(shell, "Cancel");
            }));
    assertThat(editor.isDirty()).isFalse();
  }

  private List<String> menuAt(double x, double y) {
    Menu menu = viewer.getControl().getMenu();
    point(x, y);
    Screen.xdotool("click", "3");
    Screen.await(menu::isVisible);
    List<String> items = Stream.of(menu.getItems()).map(MenuItem::getText).toList();
    Screen.key("Escape");
    Screen.await(() -> !menu.isVisible());
    return items;
  }
}
