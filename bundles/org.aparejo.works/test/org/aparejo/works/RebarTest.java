package org.aparejo.works;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.aparejo.base.text.Text;
import org.aparejo.core.works.Bars;
import org.aparejo.works.concrete.Rebar;
import org.aparejo.works.concrete.WeldedMesh;
import org.junit.jupiter.api.Test;

/** NSR-10 C.7 and C.12, worked by hand. */
class RebarTest {
  private static final Rebar TIE_BAR = Rebar.of(3, 17.5);

  @Test
  void aStraightBarIsDevelopedAndLapped() {
    // 420·9.525/(2.1·4.183) = 455, and 1.3 times that is 592.
    assertThat(TIE_BAR.developmentM()).isEqualTo(0.46);
    assertThat(TIE_BAR.lap().value()).isEqualTo(600);
    // From No. 7 on: 420·22.225/(1.7·4.583) = 1198.
    assertThat(Rebar.of(7, 21).developmentM()).isEqualTo(1.20);
    // 420·6.35/(2.1·5.292) = 240. The lap is 1.3·240 = 312, and not 1.3·300.
    assertThat(Rebar.of(2, 28).developmentM()).isEqualTo(0.30);
    assertThat(Rebar.of(2, 28).lapM()).isEqualTo(0.32);
  }

  @Test
  void hooksAndBends() {
    // 0.24·420·9.525/4.183 = 229.5. In 21 MPa, 0.7·209.5 = 147 is under the least.
    assertThat(TIE_BAR.hookedM()).isEqualTo(0.23);
    assertThat(Rebar.of(3, 21).coveredHookM()).isEqualTo(0.15);
    // 0.7·0.24·420·12.7/4.583 = 196.
    assertThat(Rebar.of(4, 21).coveredHookM()).isEqualTo(0.20);
    // 12·9.525 = 114; with half of a bend of 6·db and the bar itself, 16·9.525 = 152.
    assertThat(TIE_BAR.extensionM()).isEqualTo(0.12);
    assertThat(TIE_BAR.hookLegM()).isEqualTo(0.16);
    assertThat(TIE_BAR.bendM()).isCloseTo(0.05715, within(1e-9));
    // 6·6.35 = 38 is under 75.
    assertThat(Rebar.of(2, 17.5).stirrupHookM()).isEqualTo(0.08);
  }

  @Test
  void aMeshLapsAsDeformedWireDoes() {
    // 1.3·485·4/(2.1·3.162) = 380, over the 200 that plain wire needs.
    assertThat(new WeldedMesh(4, 150).lapM(10)).isEqualTo(0.38);
    // The trade's tables give 0.84 cm²/m and 1.32 kg/m².
    assertThat(new WeldedMesh(4, 150).mm2PerM()).isCloseTo(84, within(0.5));
    assertThat(new WeldedMesh(4, 150).kgPerM2()).isCloseTo(1.32, within(0.01));
  }

  @Test
  void aBarLongerThanTheStockIsSpliced() {
    assertThat(TIE_BAR.cut(Text.EMPTY, 4, 0, 6, 0))
        .extracting(Bars::count, Bars::legsM)
        .containsExactly(tuple(4, List.of(6.0)));
    // (11 + 0.6)/2.
    assertThat(TIE_BAR.cut(Text.EMPTY, 4, 0, 11, 0))
        .extracting(Bars::count, Bars::legsM)
        .containsExactly(tuple(8, List.of(5.8)));
    // Two pieces reach 11.4 m, so 11.2 + 2·0.16 takes three of (11.52 + 1.2)/3 = 4.24.
    assertThat(TIE_BAR.cut(Text.EMPTY, 4, 0.16, 11.2, 0.16))
        .extracting(Bars::count, Bars::legsM)
        .containsExactly(tuple(8, List.of(4.08, 0.16)), tuple(4, List.of(4.24)));
  }
}
