package org.aparejo.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.SpatialIndex;
import org.aparejo.core.plan.Direction;
import org.aparejo.editing.snap.Snap;
import org.aparejo.editing.snap.Snapper;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.Underlay;
import org.aparejo.model.file.Fingerprint;
import org.aparejo.testing.Houses;
import org.junit.jupiter.api.Test;

class UnderlaysTest {
  private final House house = Houses.of(Houses.rooms(1, false));
  private final Underlay underlay = Underlays.of("a.jpg", 0.01, new Point(1, 1));

  private void assertAt(Point own, double x, double y) {
    assertThat(Underlays.placing(underlay).apply(own).distance(new Point(x, y))).isLessThan(1e-3);
  }

  @Test
  void itIsScaledSquaredAndMovedByTwoPointsAndFollowsTheHouse() {
    String fingerprint = Fingerprint.of(house);
    Change.make(house, Underlays.set(house.getStoreys().get(0), Optional.of(underlay)));
    // The pixels (100, 0) and (500, 300) lie at (2, 1) and (6, 4), and are truly 10 m apart.
    Change.make(
        house, Underlays.scale(underlay, new Segment(new Point(2, 1), new Point(6, 4)), 10));
    assertAt(new Point(500, 300), 10, 7);
    Change.make(house, Underlays.square(underlay, new Segment(new Point(2, 1), new Point(10, 7))));
    Change.make(house, Underlays.move(underlay, new Point(-2, 0)));
    assertAt(new Point(100, 0), 0, 1);
    assertAt(new Point(500, 300), 10, 1);
    assertThat(Fingerprint.of(house)).isEqualTo(fingerprint);

    Change.make(house, Turns.mirror(house, List.of(), Direction.X));
    assertAt(new Point(500, 300), -6, 1);
    assertThatThrownBy(
            () ->
                Change.make(
                    house,
                    Underlays.scale(underlay, new Segment(new Point(0, 0), new Point(1, 0)), 0)))
        .isInstanceOf(Refusal.class);
  }

  @Test
  void thePointerSnapsToItsEndsAndCrossings() {
    List<Segment> lines =
        List.of(
            new Segment(new Point(1.013, 1), new Point(1.013, 3.007)),
            new Segment(new Point(0.5, 2.011), new Point(3, 2.011)));
    Snapper snapper =
        new Snapper(
            new Sheet(
                house,
                house.getStoreys().get(0),
                Optional.empty(),
                new SpatialIndex<>(lines, Segment::box)),
            Set.of());
    assertThat(snapper.snap(new Point(1.05, 3.05), 0.1))
        .isEqualTo(new Snap(new Point(1.013, 3.007), Snap.Kind.UNDERLAY));
    assertThat(snapper.snap(new Point(1.05, 2.05), 0.1).at().rounded())
        .isEqualTo(new Point(1.013, 2.011));
  }
}
