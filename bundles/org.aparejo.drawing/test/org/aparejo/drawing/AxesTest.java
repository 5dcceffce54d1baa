package org.aparejo.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.text.Language;
import org.aparejo.core.engine.Planner;
import org.aparejo.model.casa.House;
import org.aparejo.testing.Houses;
import org.junit.jupiter.api.Test;

class AxesTest {
  /** The upper storey starts 0.8 m in front, and the scheme adds a wall at x = 2.5. */
  private final House house =
      Houses.of(
          Houses.storey("P1", Houses.room("1")),
          Houses.storey("P2", Houses.room("2").replace(",0'", ",-0.8'").replace(",0 ", ",-0.8 ")),
          "<scheme id='R'><addition storey='P1'>"
              + Houses.wall("n", "2.5,0", "2.5,4")
              + "</addition></scheme>");

  private static String place(Axes axes, double x, double y) {
    return axes.place(new Point(x, y)).in(Language.ENGLISH);
  }

  @Test
  void allStoreysShareOneGrid() throws Exception {
    Axes axes = Axes.of(Planner.plan(house));
    assertThat(place(axes, 0, -0.8)).isEqualTo("A/1");
    assertThat(place(axes, 4, 0)).isEqualTo("B/2");
    assertThat(place(axes, 0.45, 2.9)).isEqualTo("A+0.45/3−1.10");
  }

  @Test
  void aNewWallGetsAnAxisAndRenamesNone() throws Exception {
    Axes axes = Axes.of(Planner.plan(house, Optional.of("R")));
    assertThat(place(axes, 2.5, 4)).isEqualTo("A'/3");
    assertThat(place(axes, 4, 0)).isEqualTo("B/2");
    assertThat(axes.bays())
        .map(bay -> Math.round(100 * bay.length()))
        .containsExactly(250L, 150L, 80L, 400L);
  }

  @Test
  void bubblesOfNearAxesMoveApartAboutTheirMiddle() {
    AxisRow row =
        new AxisRow(
            new Point(0, 1),
            List.of(
                new AxisRow.Axis("1", 0), new AxisRow.Axis("2", 0.25), new AxisRow.Axis("3", 4)));
    // 0.125 ∓ 0.5 / 2.
    assertThat(row.bubblesM(0.5)).containsExactly(-0.125, 0.375, 4.0);
  }
}
