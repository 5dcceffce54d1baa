package org.aparejo.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.text.Unit;
import org.aparejo.drawing.Shape;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.Revision;
import org.aparejo.model.casa.Room;
import org.aparejo.model.casa.Slab;
import org.aparejo.model.casa.SoilPit;
import org.aparejo.model.casa.Stair;
import org.aparejo.model.casa.Storey;
import org.aparejo.model.file.HouseFile;
import org.aparejo.ui.Words;
import org.aparejo.ui.ide.editor.HousePage;
import org.eclipse.swt.custom.CLabel;
import org.junit.jupiter.api.Test;

/** Room names, stairs, roof slopes, pits and revisions, given by mouse. */
class ArchitectureToolsTest extends OpenHouse {
  @Test
  void eachIsDrawnFilledInMovedAndUndone() throws Exception {
    open(TypicalHouse.of(0.115));
    House house = session.house();
    Storey ground = house.getStoreys().get(0);
    Slab roof = house.getStoreys().get(1).getSlabs().get(0);
    String before = HouseFile.toXml(house);

    pickTool("roomName");
    click(1.5, 7.5);
    Screen.idle(400);
    Screen.key("Down", "Return");
    Screen.await(() -> !ground.getRooms().isEmpty());
    click(1, 6.5);
    assertThat(statusLine()).contains("already named \"Living room\"");
    click(8, 4);
    assertThat(statusLine()).contains("that point is in none");

    pickTool("stair");
    drag(5.95, 0.5, 5.95, 2.9);
    fill("width", "80 cm");
    pickTool("pit");
    click(1.5, 1.5);
    fill("allowableBearing", "1,2");
    assertThat(statusLine()).contains("10 kPa");
    fill("allowableBearing", "120");
    assertThat(Screen.words(editor.getSite().getShell())).contains("Add photographs");

    pickTool("select");
    drag(1.5, 7.5, 4.5, 4.5);
    assertThat(ground.getRooms())
        .singleElement()
        .returns("Living room", Room::getName)
        .matches(room -> room.getAt().distance(new Point(4.5, 4.5)) < 0.4);
    assertThat(ground.getStairs())
        .singleElement()
        .returns(0.8, Stair::getWidth)
        .matches(stair -> stair.getTo().y() - stair.getFrom().y() > 2.3);
    assertThat(house.getPits()).singleElement().returns(120.0, SoilPit::getAllowableBearing);
    assertThat(meanings()).contains("Stair, going up", "Soil pit");
    click(1.5, 1.5);
    Screen.key("Delete");
    assertThat(house.getPits()).isEmpty();

    session.select(List.of(house.getStoreys().get(1)));
    pickTool("slope");
    drag(1.5, 7.5, 1.7, 4.5);
    fill("pitch", "15");
    assertThat(roof).returns(270.0, Slab::getFall).returns(15.0, Slab::getPitch);
    assertThat(viewer.drawing().shapes())
        .filteredOn(Shape.Label.class::isInstance)
        .map(label -> Words.of(((Shape.Label) label).text()))
        .contains(Words.of(Unit.PERCENT.of(15)));

    editor.show(HousePage.TITLE);
    Screen.press("Add a revision");
    Screen.press("Add a revision");
    Screen.press("Remove");
    assertThat(house.getTitleBlock().getRevisions())
        .extracting(Revision::getMark)
        .containsExactly("B");

    while (session.stack().canUndo()) {
      session.stack().undo();
    }
    assertThat(HouseFile.toXml(house)).isEqualTo(before);
  }

  @Test
  void theChecklistGoesToTheNextOpenItemAndShowsItsCalculation() throws Exception {
    open(TypicalHouse.of(0.115));
    editor.show(HousePage.CHECKLIST);
    Screen.press("Next open item");
    assertThat(session.finding().map(finding -> Words.of(finding.rule().title())))
        .get()
        .asString()
        .startsWith("0.2");
  }

  private String statusLine() {
    return Screen.visible(CLabel.class).stream()
        .map(CLabel::getText)
        .collect(Collectors.joining(" "));
  }
}
