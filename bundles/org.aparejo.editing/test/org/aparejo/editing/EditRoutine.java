package org.aparejo.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.text.Language;
import org.aparejo.core.engine.Planner;
import org.aparejo.core.plan.Plan;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.Scheme;
import org.aparejo.model.file.HouseFile;
import org.aparejo.model.validation.Places;
import org.aparejo.testing.Houses;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.AfterEach;

/**
 * Every edit goes through {@link #make}: execute, undo, redo, comparing the whole house each time.
 */
abstract class EditRoutine {
  static final WallStyle ON_AXIS = new WallStyle(0.12, WallStyle.Trace.AXIS);

  final House house;
  final Sheet sheet;
  final Scheme scheme;
  final Sheet works;
  final String original;
  final Deque<Change> made = new ArrayDeque<>();

  EditRoutine() {
    this(
        Houses.of(
            Houses.storey(
                "P1",
                Houses.room("").replaceFirst("</wall>", Houses.door("v", 2.5, 1) + "</wall>"),
                Houses.wall("T", "2,0", "2,4"),
                Houses.columns("k", "0,0")),
            "<scheme id='R'><jacket wall='S' side='left' offset='0.5' length='3' kind='mesh' faces='1' thickness='0.03'/><tieBeam wall='S'/></scheme>"));
  }

  /** The house must have a storey and a scheme. */
  EditRoutine(House house) {
    this.house = house;
    sheet = new Sheet(house, house.getStoreys().get(0), Optional.empty());
    scheme = house.getSchemes().get(0);
    works = new Sheet(house, sheet.storey(), Optional.of(scheme));
    original = HouseFile.toXml(house);
  }

  List<EObject> make(Edit edit) {
    String before = HouseFile.toXml(house);
    Change change = Change.make(house, edit);
    String after = HouseFile.toXml(house);
    assertThat(after).isNotEqualTo(before);
    assertThat(edit.label().in(Language.SPANISH)).doesNotContain("!");
    for (int round = 0; round < 2; round++) {
      change.reverse();
      assertThat(HouseFile.toXml(house)).isEqualTo(before);
      change.reverse();
      assertThat(HouseFile.toXml(house)).isEqualTo(after);
    }
    assertThat(EcoreUtil.equals(Houses.parse(after), house))
        .as("it saves and opens whole")
        .isTrue();
    made.push(change);
    return change.selection();
  }

  @AfterEach
  void undoingEverythingGivesTheFirstHouse() {
    made.forEach(Change::reverse);
    assertThat(HouseFile.toXml(house)).isEqualTo(original);
  }

  void assertRefused(Edit edit, String reason) {
    String before = HouseFile.toXml(house);
    assertThatThrownBy(() -> Change.make(house, edit))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(reason);
    assertThat(HouseFile.toXml(house)).isEqualTo(before);
  }

  static Point at(double x, double y) {
    return new Point(x, y);
  }

  EObject part(String id) {
    return Places.find(house, id).orElseThrow();
  }

  List<Point> points(String id) {
    return Parts.points(part(id));
  }

  Plan plan(String schemeId) throws BadInputException {
    return Planner.plan(house, Optional.ofNullable(schemeId));
  }
}
