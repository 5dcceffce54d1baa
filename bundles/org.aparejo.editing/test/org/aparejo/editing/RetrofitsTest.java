package org.aparejo.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Optional;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.input.BadInputException;
import org.aparejo.core.engine.Planner;
import org.aparejo.core.plan.Direction;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.JacketKind;
import org.aparejo.model.casa.OffLimits;
import org.aparejo.model.casa.Scheme;
import org.aparejo.model.casa.Side;
import org.aparejo.model.casa.Wall;
import org.aparejo.model.file.HouseFile;
import org.aparejo.model.geometry.Extents;
import org.aparejo.testing.Houses;
import org.junit.jupiter.api.Test;

class RetrofitsTest {
  private final House house =
      Houses.of(
          Houses.storey(
              "P1", Houses.room("1"), Houses.wall("M", "2,0", "2,4", Houses.door("D", 1, 1))),
          Houses.storey("P2", Houses.room("2")),
          "<scheme id='R'><jacket wall='M' kind='mesh' faces='2' thickness='0.04'/></scheme>");
  private final Scheme scheme = house.getSchemes().get(0);
  private final Sheet ground = new Sheet(house, house.getStoreys().get(0), Optional.of(scheme));
  private final Wall wall = Houses.wall(house, "M");

  /** It must leave a sound house, with what was found untouched, and be undone whole. */
  private void make(Edit edit) throws BadInputException {
    String before = HouseFile.toXml(house);
    Change change = Change.make(house, edit);
    Planner.plan(house, Optional.of("R"));
    assertThat(HouseFile.toXml(house))
        .startsWith(before.substring(0, before.indexOf("<scheme")))
        .isNotEqualTo(before);
    change.reverse();
    assertThat(HouseFile.toXml(house)).isEqualTo(before);
    change.reverse();
  }

  @Test
  void aJacketTakesOnePiersFaceAndLeavesTheRest() throws Exception {
    Span pier = Retrofits.pierAt(wall, 3);
    make(Retrofits.jacket(ground, wall, JacketKind.CONCRETE, Side.LEFT, pier));
    assertThat(scheme.getJackets())
        .extracting(
            jacket ->
                jacket.getKind()
                    + " "
                    + (jacket.isSetSide() ? jacket.getSide() : "both")
                    + " "
                    + jacket.getThickness(),
            Extents::span)
        .containsExactlyInAnyOrder(
            tuple("mesh both 0.04", new Span(0, 2)),
            tuple("mesh right 0.04", new Span(2, 4)),
            tuple("concrete left 0.06", new Span(2, 4)));
    make(Retrofits.jacket(ground, wall, JacketKind.CONCRETE, Side.LEFT, pier));
    assertThat(scheme.getJackets())
        .hasSize(2)
        .allMatch(jacket -> jacket.getKind() == JacketKind.MESH);
  }

  @Test
  void everyToolTakesItsMeasureOutAgain() throws Exception {
    Sheet top = new Sheet(house, house.getStoreys().get(1), Optional.of(scheme));
    String before = HouseFile.toXml(house);
    for (Edit edit :
        List.of(
            Retrofits.infill(ground, wall.getOpenings().get(0)),
            Retrofits.repair(ground, wall),
            Retrofits.leaf(ground, wall, Side.RIGHT, new Span(0, 1)),
            Retrofits.lightRoof(top, top.storey().getSlabs().get(0)),
            Retrofits.demolish(ground, Houses.wall(house, "S1")))) {
      make(edit);
      make(edit);
      assertThat(HouseFile.toXml(house)).isEqualTo(before);
    }
  }

  @Test
  void whatCannotBeBuiltIsRefused() throws Exception {
    wall.setPlasterFaces(2);
    make(Retrofits.demolishTopStorey(ground));
    for (Edit edit :
        List.of(
            Retrofits.jacket(ground, wall, JacketKind.PLASTER, Side.LEFT, new Span(0, 1)),
            Retrofits.demolishTopStorey(ground))) {
      assertThatThrownBy(() -> Change.make(house, edit)).isInstanceOf(Refusal.class);
    }
  }

  @Test
  void aCopiedSchemeHasItsOwnIdsAndAMirrorKeepsTheFaceThatIsRuledOut() throws Exception {
    make(Frames.tieColumnsWhereNeeded(ground));
    make(Structure.copyScheme(house, scheme));
    assertThat(
            HouseFile.parse(HouseFile.toXml(house))
                .house()
                .getSchemes()
                .get(1)
                .getJackets()
                .get(0)
                .getWall()
                .getId())
        .isEqualTo("M");
    wall.setOffLimits(OffLimits.LEFT);
    Change.make(house, Turns.mirror(house, List.of(), Direction.X));
    assertThat(wall.getOffLimits()).isEqualTo(OffLimits.RIGHT);
  }
}
