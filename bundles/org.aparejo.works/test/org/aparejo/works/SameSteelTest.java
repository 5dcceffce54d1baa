package org.aparejo.works;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.aparejo.base.text.Language;
import org.aparejo.core.works.Bars;
import org.aparejo.core.works.Callout;
import org.aparejo.core.works.Detail;
import org.aparejo.core.works.Material;
import org.aparejo.core.works.PlanWork;
import org.aparejo.core.works.PriceItem;
import org.aparejo.testing.Houses;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The details, the bar schedule and the bill of the works above the ground hold the same steel. */
class SameSteelTest {
  private static final Pattern BAR = Pattern.compile("No\\. (\\d+) ");
  private static final Pattern LEG = Pattern.compile("(?:legs?|hook) of (\\d+) mm");
  private static final String HOUSE =
      Houses.storey(
              "P1",
              Houses.room("1")
                  .replace(
                      Houses.wall("N1", "4,4", "0,4"),
                      Houses.wall(
                          "N1",
                          "4,4",
                          "0,4",
                          Houses.door("D", 0.5, 0.9),
                          Houses.window("V", 2.5, 1))),
              Houses.wall("M", "2,0", "2,3"))
          + Houses.storey("P2", Houses.room("2").replace("kind='concrete'", "kind='light'"));
  private static final String SCHEME =
      """
      <jacket wall='S1' kind='mesh' faces='2' thickness='0.03'/>
      <jacket wall='S2' kind='mesh' faces='1' side='left' thickness='0.03'/>
      <jacket wall='E1' kind='concrete' faces='1' side='left' thickness='0.06'/>
      <jacket wall='M' kind='plaster' faces='2' thickness='0.015'/>
      <leaf wall='W1' side='left' masonry='b4' thickness='0.12'/>
      <lintel opening='D'/><infill opening='V'/><tieBeam wall='S2'/><tieBeam wall='M'/>
      <addition storey='P1'><column id='a' at='0,0'/><column id='c' at='4,4' bars='6' bar='4'/>
        <wall id='n' from='2,2' to='4,2' masonry='b4' thickness='0.12'/></addition>
      <addition storey='P2'><column id='b' at='0,0'/><column id='d' at='2,0'/></addition>
      """;

  @ParameterizedTest
  @ValueSource(strings = {"mesh", "concrete", "leaf", "lintel", "wall", "confine", "tie-beam"})
  void theBarsThatDetailsNameAreTheWorksBars(String kind) throws Exception {
    Designed house = Designed.of(HOUSE, SCHEME);
    Map<String, Set<Integer>> named = new HashMap<>();
    Map<String, Set<Integer>> built = new HashMap<>();
    for (Callout callout : house.callouts(kind)) {
      PlanWork work = house.work(callout.heading().orElseThrow().key(), callout.element());
      built.put(work.element(), work.bars().stream().map(Bars::number).collect(Collectors.toSet()));
      for (String note : notes(callout.detail())) {
        BAR.matcher(note)
            .results()
            .forEach(
                bar ->
                    named
                        .computeIfAbsent(work.element(), any -> new HashSet<>())
                        .add(Integer.valueOf(bar.group(1))));
        if (note.matches(".*(starters|corner bars|ties (at|of)).*")) {
          assertThat(
                  LEG.matcher(note).results().map(leg -> Integer.parseInt(leg.group(1)) / 1000.0))
              .isNotEmpty()
              .isSubsetOf(work.bars().stream().flatMap(bars -> bars.legsM().stream()).toList());
        }
      }
    }

    assertThat(named).isNotEmpty().isEqualTo(built);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "plaster",
        "mesh",
        "concrete",
        "leaf",
        "lintel",
        "infill",
        "wall",
        "confine",
        "tie-beam"
      })
  void eachWorkIsPlacedDetailedAndPricedByItsBars(String kind) throws Exception {
    Designed house = Designed.of(HOUSE, SCHEME);

    assertThat(house.callouts(kind))
        .isNotEmpty()
        .allSatisfy(
            callout -> {
              PlanWork work = house.work(callout.heading().orElseThrow().key(), callout.element());
              double kg = work.bars().stream().mapToDouble(Bars::kg).sum();
              assertThat(work.amount(PriceItem.STEEL)).isCloseTo(kg, within(1e-9));
              assertThat(work.amount(Material.STEEL)).isCloseTo(kg, within(1e-9));
              assertThat(work.bars()).allMatch(bars -> bars.cutLengthM() <= 6);
              assertThat(work.places()).isNotEmpty();
              assertThat(work.heading().omission()).isEmpty();
              assertThat(work.specification().orElseThrow().in(Language.SPANISH))
                  .hasSizeLessThan(60);
              assertThat(notes(callout.detail()))
                  .isNotEmpty()
                  .noneMatch(note -> note.matches(".*(240 MPa| 7\\.5 MPa|[!{]).*"));
            });
  }

  private static List<String> notes(Detail detail) {
    return detail.strokes().stream()
        .filter(Detail.Key.class::isInstance)
        .map(Detail.Key.class::cast)
        .map(key -> key.words().in(Language.ENGLISH).replace('\u00a0', ' '))
        .toList();
  }
}
