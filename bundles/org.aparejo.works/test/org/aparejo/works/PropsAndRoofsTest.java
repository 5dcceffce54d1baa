package org.aparejo.works;

import static org.aparejo.works.DesignedRoom.ROOM;
import static org.aparejo.works.DesignedRoom.WIDE_LOT;
import static org.aparejo.works.DesignedRoom.pit;
import static org.aparejo.works.DesignedRoom.step;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.core.finding.Comparison;
import org.aparejo.core.finding.Defect;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.works.Bars;
import org.aparejo.core.works.PlanWork;
import org.aparejo.core.works.PriceItem;
import org.aparejo.core.works.Restrictions;
import org.aparejo.core.works.Worksite;
import org.aparejo.testing.Houses;
import org.junit.jupiter.api.Test;

/** Props, parapets, light roofs, and cuts and patches in slabs. */
class PropsAndRoofsTest {
  private static final String OVERHANG = ROOM.replace("0,0 4,0 4,4 0,4", "0,-1 4,-1 4,4 0,4");
  private static final String POST =
      "<column id='c%s' at='%<s,-1' width='0.25' depth='0.25' bars='4' bar='4'/>";
  private static final String PROP =
      "<addition storey='P1'>"
          + POST.formatted(0)
          + POST.formatted(4)
          + "<beam id='b' from='0,-1' to='4,-1' width='0.25' depth='0.3' bars='4' bar='4' stirrup='3' stirrupSpacing='0.1'/></addition>";
  private static final String TIED = ROOM.replace("<wall ", "<wall tieBeam='true' ");
  private static final String ROOF = "<lightRoof slab='L' deadLoad='0.3'/>";

  /**
   * The beam takes half of the overhang: wu = 1.2·(1.5 + 1.8) + 1.6·0.9 = 5.4 kN/m, and Mu = 10.8.
   * With d = 244.1 and a = 29.14 mm, φMn = 0.9·258·420·229.56 = 22.39 kN·m. A column takes
   * 1.25·2·2.4 + 3.6 = 9.6 kN, which needs 9.6/(40 − 12.1) = 0.344 m², so a pad of 0.6 m.
   */
  @Test
  void aPropCarriesItsShareOfTheOverhang() throws Exception {
    DesignedRoom room = DesignedRoom.of(WIDE_LOT + pit(40) + OVERHANG, PROP);
    Comparison figures = room.finding("prop-strength").comparison().orElseThrow();

    assertThat(figures.required()).isCloseTo(10.8, within(1e-6));
    assertThat(figures.provided()).isCloseTo(22.39, within(0.005));
    assertThat(room.work("pad", "c0").places().get(0).footprint().box().width())
        .isCloseTo(0.6, within(1e-9));
  }

  /**
   * Pu = 1.2·7.35 + 1.6·2.25 = 12.42 kN on the pad of 0.6 m, so Mu = 12.42/0.6·0.175²/2 = 0.317
   * kN·m. φVp = 0.75·330·√21·4·0.48·0.23 = 500.9 kN.
   */
  @Test
  void aPadIsCheckedForBendingAndPunching() throws Exception {
    Finding finding =
        DesignedRoom.of(WIDE_LOT + pit(40) + OVERHANG, PROP).finding("footing-strength");

    assertThat(step(finding, "Mu")).isCloseTo(0.317, within(5e-4));
    assertThat(step(finding, "φVp")).isCloseTo(500.9, within(0.05));
  }

  /**
   * φPn = 0.52·(14.875·51084 + 216720) = 507.8 kN. EI = 1062.2, so Pmax = 0.2143·π²·EI/2.4² = 390.
   */
  @Test
  void aFreeColumnIsLimitedByItsSteelAndItsSlenderness() throws Exception {
    Finding finding =
        DesignedRoom.of(
                WIDE_LOT + OVERHANG, "<addition storey='P1'>" + POST.formatted(2) + "</addition>")
            .finding("prop-strength");

    assertThat(step(finding, "φPn")).isCloseTo(507.8, within(0.05));
    assertThat(finding.comparison().orElseThrow().provided()).isCloseTo(390, within(0.05));
  }

  /** 4·71 = 284 mm², against 0.005·62500. */
  @Test
  void aFreeColumnWithTooLittleSteelFails() throws Exception {
    String post = POST.formatted(2).replace("bar='4'", "bar='3'");
    Finding finding =
        DesignedRoom.of(WIDE_LOT + OVERHANG, "<addition storey='P1'>" + post + "</addition>")
            .finding("prop-strength");

    assertThat(finding.verdict()).isEqualTo(Verdict.FAIL);
    assertThat(finding.comparison().orElseThrow().required()).isCloseTo(312.5, within(1e-6));
  }

  @Test
  void theSlabOverAPropIsAQuestion() throws Exception {
    String answer = "<answer checklist='building' item='prop-slab-1-100' verdict='pass'/>";

    assertThat(DesignedRoom.of(WIDE_LOT + OVERHANG, PROP).finding("prop-slab").verdict())
        .isEqualTo(Verdict.OPEN);
    assertThat(DesignedRoom.of(WIDE_LOT + OVERHANG + answer, PROP).finding("prop-slab").verdict())
        .isEqualTo(Verdict.PASS);
  }

  /** This tower rocks by more than the usual allowance, which the engineer must raise. */
  @Test
  void thePropThatIsOfferedUnderAFacadeIsSizedForIt() throws Exception {
    String upper =
        Houses.storey("P2", Houses.room("2").replace("0,0", "0,-1").replace("4,0", "4,-1"));
    DesignedRoom room =
        DesignedRoom.of(
            "<lot outline='0,-3 4,-3 4,4 0,4' street='270'/>" + pit(100) + OVERHANG + upper, "");
    Defect defect =
        Defect.of(Defect.UNPROPPED, "P2", List.of("S2"))
            .at(new Segment(new Point(0, -1), new Point(4, -1)))
            .by(0.25);
    DesignedRoom.ENGINE
        .workKinds()
        .offers("support", defect, new Worksite(room.plan(), Restrictions.of(room.house())))
        .get(0)
        .edit()
        .apply(room.house(), room.house().getSchemes().get(0));

    assertThat(room.finding("soil-bearing").verdict()).isEqualTo(Verdict.FAIL);
    room.practising("footingQuake", "150");
    for (String rule : List.of("prop-strength", "soil-bearing", "footing-strength")) {
      assertThat(room.finding(rule).verdict()).as("%s", room.finding(rule)).isEqualTo(Verdict.PASS);
    }
    assertThat(room.works("pad"))
        .hasSize(3)
        .flatMap(PlanWork::places)
        .allSatisfy(place -> assertThat(place.footprint().box().minX()).isGreaterThan(-0.126));
  }

  /**
   * p = 2.79 kPa, and the band and a column weigh 0.576 kN/m, so Mu = α·(1.971·s + 0.288). Two No.
   * 3 at mid-depth give 0.9·142·420·(50 − 6.68) = 2.325 kN·m. For Sa = 1.25, α = 1.389 and s ≤ 0.70
   * m: six spans. At the site α = 0.5556, and Mu = 0.890.
   */
  @Test
  void aParapetsColumnsAreSpacedForTheirAnchorage() throws Exception {
    DesignedRoom room = topped("parapet", 1, ROOM);
    Comparison figures = room.finding("parapet-strength").comparison().orElseThrow();

    assertThat(room.work("post", "A").places()).hasSize(7);
    assertThat(figures.provided()).isCloseTo(2.325, within(5e-4));
    assertThat(figures.required()).isCloseTo(0.890, within(5e-4));
    assertThat(topped("parapet", 2.2, ROOM).finding("parapet-strength").verdict())
        .isEqualTo(Verdict.FAIL);
  }

  @Test
  void aGableHasAColumnUnderItsPeakThatGoesDownIntoTheWall() throws Exception {
    DesignedRoom room = topped("gable", 1.2, TIED.replace("kind='concrete'", "kind='light'"));

    assertThat(room.finding("parapet-strength").verdict()).isEqualTo(Verdict.PASS);
    assertThat(room.work("post", "A").places())
        .filteredOn(place -> Math.abs(place.centre().x() - 2) < 1e-6)
        .singleElement()
        .satisfies(
            place ->
                assertThat(place.levelsM().length()).isCloseTo(1.2 + 0.46 + 0.05, within(1e-9)));
  }

  /**
   * Six purlins, 0.95·√1.0225 = 0.9606 m apart, span 4 m under 0.36 + 1.6 + 0.6 kPa: Mu = 4.918. S
   * = 0.95·(60·120³ − 56·116³)/720 = 21467 mm³, so φMn = 6.086. Uplift is 1.25·1.2·0.9606·4.
   */
  @Test
  void aLightRoofIsHeldDown() throws Exception {
    DesignedRoom room = DesignedRoom.of(TIED, ROOF);
    Finding finding = room.finding("roof-fixing");

    assertThat(finding.comparison().orElseThrow().required()).isCloseTo(4.918, within(1e-3));
    assertThat(finding.comparison().orElseThrow().provided()).isCloseTo(6.086, within(1e-3));
    assertThat(step(finding, "Tu")).isCloseTo(5.764, within(1e-3));
    assertThat(room.work("light-roof", "L").amount(PriceItem.ROOF_ANCHOR))
        .isCloseTo(24, within(1e-9));
  }

  @Test
  void aRoofFailsWithNoTieBeamOrInAGaleAndALighterWindIsOnTheEngineersWord() throws Exception {
    assertThat(DesignedRoom.of(ROOM, ROOF).finding("roof-fixing").verdict())
        .isEqualTo(Verdict.FAIL);
    assertThat(
            DesignedRoom.of(TIED, ROOF)
                .practising("roofWind", "3")
                .finding("roof-fixing")
                .verdict())
        .isEqualTo(Verdict.FAIL);
    assertThat(
            DesignedRoom.of(TIED, ROOF)
                .practising("roofWind", "0.6")
                .finding("roof-fixing")
                .onWord())
        .hasSize(1);
  }

  /** wu = 1.2·3.4 + 1.6·1.8 = 6.96 kPa over 1 m; φMn = 0.9·355·420·(50 − 5.01) = 6.037 kN·m. */
  @Test
  void aPatchSpansBetweenItsDowels() throws Exception {
    String holed = ROOM.replace("</slab>", "<void outline='1,1 3,1 3,2 1,2'/></slab>");
    DesignedRoom room = DesignedRoom.of(holed, "<patch slab='L' outline='1,1 2,1 2,2 1,2'/>");
    Comparison figures = room.finding("slab-patch").comparison().orElseThrow();

    assertThat(figures.required()).isCloseTo(0.87, within(1e-6));
    assertThat(figures.provided()).isCloseTo(6.037, within(5e-4));
    assertThat(room.work("patch", "L").amount(PriceItem.ANCHOR)).isCloseTo(15, within(1e-9));
    assertThat(
            DesignedRoom.of(holed, "<patch slab='L' outline='1,1 2,1 2,1.5 1,1.5'/>")
                .finding("slab-patch")
                .verdict())
        .isEqualTo(Verdict.OPEN);
  }

  /** 4·0.5·0.1 m³ is carted, bulked by 1.3. */
  @Test
  void aCutSlabGetsOneNewEdge() throws Exception {
    DesignedRoom room =
        DesignedRoom.of(OVERHANG, "<cut element='L' outline='-1,-2 5,-2 5,-0.5 -1,-0.5'/>");

    assertThat(room.work("demolition", "L").amount(PriceItem.CART)).isCloseTo(0.26, within(1e-9));
    assertThat(room.works("edge"))
        .flatMap(PlanWork::bars)
        .extracting(Bars::legsM, Bars::count)
        .containsExactly(tuple(List.of(4.0), 2));
  }

  private static DesignedRoom topped(String kind, double heightM, String storey) {
    String wall =
        "<%s id='A' from='0,0' to='4,0' masonry='m' thickness='0.12' height='%s'/>"
            .formatted(kind, heightM);
    return DesignedRoom.of(
        storey.replace("</storey>", wall + "</storey>"),
        "<parapetChange parapet='A' braced='true'/>");
  }
}
