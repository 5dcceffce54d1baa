package org.aparejo.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Outline;
import org.aparejo.base.geometry.Point;
import org.aparejo.core.plan.PlanLot;
import org.aparejo.model.casa.DamageGrade;
import org.aparejo.model.casa.Gable;
import org.aparejo.model.casa.Wall;
import org.aparejo.ui.ide.editor.HouseEditor;
import org.aparejo.ui.ide.projects.NewHouseWizard;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.junit.jupiter.api.Test;

/** The lot, the gables and the state of the walls, given by mouse. */
class AsBuiltTest extends OpenHouse {
  @Test
  void anInferredLotIsRedrawnGivenItsStreetsAndReshaped() throws Exception {
    open(TypicalHouse.of(0.115));
    assertThat(meanings()).containsExactly("Edge of the lot, inferred from the walls");

    pickTool("lot");
    Stream.of("-1;-1", "9;0", "0;10", "-9;0")
        .forEach(
            step -> {
              Screen.type(step);
              Screen.key("Return");
            });
    Screen.key("Return");
    settle();
    pickTool("street");
    click(8, 4);
    settle();
    Screen.xdotool("keydown", "shift");
    click(3, -1);
    Screen.xdotool("keyup", "shift");
    pickTool("select");
    click(4.5, 4.5);
    click(-1, 1);
    drag(8, -1, 7, -1);
    settle();

    assertThat(session.outcome().evaluation().orElseThrow().plan().lot())
        .contains(
            new PlanLot(
                new Outline(
                    List.of(
                        new Point(-1, -1), new Point(7, -1), new Point(8, 9), new Point(-1, 9))),
                List.of(0.0, 270.0),
                false));
    assertThat(meanings()).containsExactly("Edge of the lot");
    Screen.key("Delete");
    assertThat(session.house().getLot()).isNull();
  }

  @Test
  void aGableIsDrawnAndAWallsStateIsGivenInProperties() throws Exception {
    open(TypicalHouse.of(0.115));
    session.select(List.of(session.house().getStoreys().get(1)));
    pickTool("gable");
    click(0, 9);
    click(6.5, 9);
    Screen.key("Escape", "Escape");
    fill("height", "1,2");

    session.select(List.of(wall("A-1")));
    Button shared = Screen.field(Button.class, "shared");
    shared.setSelection(true);
    shared.notifyListeners(SWT.Selection, new Event());
    Combo damage = Screen.field(Combo.class, "damage");
    damage.select(3);
    damage.notifyListeners(SWT.Selection, new Event());
    Screen.field(org.eclipse.swt.widgets.Text.class, "lean").setFocus();
    Screen.type("2 cm");
    Screen.key("Return");

    assertThat(session.house().getStoreys().get(1).getGables())
        .singleElement()
        .returns(1.2, Gable::getHeight)
        .returns(new Point(6.5, 9), Gable::getTo);
    assertThat(wall("A-1"))
        .returns(true, Wall::isShared)
        .returns(DamageGrade.MODERATE, Wall::getDamage)
        .returns(0.02, Wall::getLean);
  }

  @Test
  void aNewHouseNamesTheCodeInForce() {
    Screen.inNextDialog(List.of("Finish"));
    NewHouseWizard.open(Screen.page(), Optional.of(folder));
    assertThat(((HouseEditor) Screen.page().getActiveEditor()).session().house().getMethods())
        .containsExactly("ais410-2023");
  }
}
