package org.aparejo.editing.snap;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.Set;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.editing.Sheet;
import org.aparejo.model.casa.House;
import org.aparejo.testing.Houses;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SnapperTest {
  private final House house =
      Houses.of(
          Houses.storey("P1", Houses.wall("under", "7.03,0", "7.03,4")),
          Houses.storey(
              "P2",
              Houses.wall("a", "0,1.02", "4.01,1.02"),
              Houses.wall("b", "2.02,-1", "2.02,3")));
  private final Snapper snapper =
      new Snapper(new Sheet(house, house.getStoreys().get(1), Optional.empty()), Set.of());

  @ParameterizedTest
  @CsvSource({
    "4.05,1.05,4.01,1.02,END",
    "2.05,1.0,2.02,1.02,CROSSING",
    "3.02,1.06,3,1.02,WALL",
    "7.06,3.96,7.03,4,BELOW",
    "7.06,2.01,7.03,2,BELOW",
    "4.04,6.01,4.01,6,AXIS",
    "5.51,6.02,5.5,6,GRID"
  })
  void thePointerLandsOnTheStrongestThingInReach(
      double x, double y, double snappedX, double snappedY, Snap.Kind kind) {
    Snap snap = snapper.snap(new Point(x, y), 0.1);
    assertThat(new Snap(snap.at().rounded(), snap.kind()))
        .isEqualTo(new Snap(new Point(snappedX, snappedY), kind));
  }

  @Test
  void keptSquareItStopsAtAWallOrAnAxisWithoutLeavingItsLine() {
    Segment ray = new Segment(new Point(0, 2.5), new Point(1, 2.5));
    assertThat(snapper.snapAlong(ray, new Point(2.08, 3), 0.1).at().rounded())
        .isEqualTo(new Point(2.02, 2.5));
    assertThat(snapper.snapAlong(ray, new Point(4.08, 2), 0.1))
        .isEqualTo(new Snap(new Point(4.01, 2.5), Snap.Kind.AXIS));
  }
}
