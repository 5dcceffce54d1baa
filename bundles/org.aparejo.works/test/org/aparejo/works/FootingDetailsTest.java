package org.aparejo.works;

import static org.aparejo.works.DesignedRoom.ROOM;
import static org.aparejo.works.DesignedRoom.WIDE_LOT;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.aparejo.base.text.Language;
import org.aparejo.core.works.PlanWork;
import org.junit.jupiter.api.Test;

class FootingDetailsTest {
  @Test
  void eachBeamCitesItsOwnSteel() throws Exception {
    Designed house =
        Designed.of(
            "<section id='big' width='0.4' depth='0.3' bars='6' bar='4'/>" + WIDE_LOT + ROOM,
            "<footing wall='S'/><footing wall='N' section='big'/>");

    assertThat(titles(house, "N"))
        .anyMatch(title -> title.contains("400 × 300, 6 No. 4"))
        .noneMatch(title -> title.contains("No. 3,"));
    assertThat(titles(house, "S"))
        .anyMatch(title -> title.contains("4 No. 3"))
        .noneMatch(title -> title.contains("No. 4"));
  }

  @Test
  void startersHaveADetailAndFollowTheirTrench() throws Exception {
    Designed house =
        Designed.of(
            WIDE_LOT + ROOM,
            "<footing wall='S'/><addition storey='P1'><column id='c' at='2,0' width='0.2' depth='0.12' bars='4' bar='3'/></addition>");
    PlanWork seat = house.work("seat", "c");

    assertThat(titles(house, "c"))
        .containsExactly("Starters No. 3 of a column in a foundation beam");
    assertThat(seat.heading().order()).isGreaterThan(house.work("footing", "S").heading().order());
  }

  private static List<String> titles(Designed house, String element) {
    return house.callouts("footing").stream()
        .filter(callout -> callout.element().equals(element))
        .map(callout -> callout.detail().title().in(Language.ENGLISH))
        .toList();
  }
}
