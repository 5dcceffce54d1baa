package org.aparejo.portfolio;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Numbers;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Verdict;

/** Screened houses, ranked from the weakest, with those that a budget mends. */
public final class Portfolio {
  private static final int CLASSES = 11;
  private static final double CLASS_WIDTH = 0.2;
  private static final Text YES = Texts.of("yes");
  private static final List<Text> WORDS = Stream.of(Verdict.values()).map(Portfolio::word).toList();

  private final List<Screened> houses;
  private final List<Text> notes;
  private final int[] ranks;
  private final BitSet funded = new BitSet();
  private double spent;

  /**
   * The budget goes to the weakest first, and passes over a house that it can no longer pay for.
   */
  public Portfolio(List<Screened> houses, OptionalDouble budget, List<Text> notes) {
    this.houses = houses;
    this.notes = notes;
    ranks = new int[houses.size()];
    double[] ratios = houses.stream().mapToDouble(Screened::ratio).toArray();
    int rank = 0;
    for (int index :
        IntStream.range(0, ratios.length)
            .filter(i -> !Double.isNaN(ratios[i]))
            .boxed()
            .sorted((one, other) -> Double.compare(ratios[one], ratios[other]))
            .toList()) {
      ranks[index] = ++rank;
      Screened house = houses.get(index);
      if (house.needsWork() && spent + house.cost() <= budget.orElse(-1)) {
        funded.set(index);
        spent += house.cost();
      }
    }
  }

  public List<Screened> houses() {
    return houses;
  }

  /** From 1 for the weakest; 0 for a house with no ratio. */
  public int rank(int index) {
    return ranks[index];
  }

  public boolean isFunded(int index) {
    return funded.get(index);
  }

  /** How many have a ratio in each fifth up to 2, and then how many have more. */
  public int[] histogram() {
    int[] counts = new int[CLASSES];
    houses.stream()
        .mapToDouble(Screened::ratio)
        .filter(ratio -> !Double.isNaN(ratio))
        .forEach(ratio -> counts[(int) Math.min(CLASSES - 1, ratio / CLASS_WIDTH)]++);
    return counts;
  }

  public List<Text> summary() {
    Map<Verdict, Long> counts =
        houses.stream()
            .collect(
                Collectors.groupingBy(
                    Screened::wallArea, () -> new EnumMap<>(Verdict.class), Collectors.counting()));
    List<Text> lines =
        new ArrayList<>(
            List.of(
                Texts.of(
                    "summary",
                    houses.size(),
                    Text.join(
                        "; ",
                        counts.entrySet().stream()
                            .map(
                                each ->
                                    Texts.of(
                                        "summary.count", each.getKey().label(), each.getValue()))
                            .toList()))));
    if (!funded.isEmpty()) {
      lines.add(Texts.of("summary.funded", funded.cardinality(), Numbers.money(spent)));
    }
    lines.addAll(notes);
    return lines;
  }

  public Listing listing() {
    return new Listing(
        List.of(
            "house",
            "wall_area",
            "ratio",
            "storey",
            "direction",
            "scope",
            "checklist",
            "rank",
            "cost",
            "cost_basis",
            "funded",
            "latitude",
            "longitude",
            "remark"),
        houses.size(),
        index -> {
          Screened house = houses.get(index);
          return List.of(
              house.house(),
              WORDS.get(house.wallArea().ordinal()),
              house.ratio(),
              house.storey(),
              house.direction(),
              WORDS.get(house.scope().ordinal()),
              WORDS.get(house.checklist().ordinal()),
              ranks[index] == 0 ? Double.NaN : ranks[index],
              house.cost(),
              house.costing().label(),
              funded.get(index) ? YES : Text.EMPTY,
              house.latitude(),
              house.longitude(),
              house.remark());
        });
  }

  /** In English it is the id that JSON has. */
  private static Text word(Verdict verdict) {
    return language ->
        language.code().equals(Language.ENGLISH.code())
            ? verdict.id()
            : verdict.label().in(language);
  }
}
