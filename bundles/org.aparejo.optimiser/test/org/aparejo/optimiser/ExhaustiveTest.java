package org.aparejo.optimiser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Spans;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.text.Text;
import org.aparejo.core.engine.Planner;
import org.aparejo.core.finding.Comparison;
import org.aparejo.core.finding.Evaluation;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.works.PriceItem;
import org.aparejo.cost.Bill;
import org.aparejo.cost.PriceList;
import org.aparejo.editing.Measures;
import org.aparejo.model.casa.CasaFactory;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.JacketKind;
import org.aparejo.model.casa.OffLimits;
import org.aparejo.model.casa.Opening;
import org.aparejo.model.casa.Scheme;
import org.aparejo.model.casa.Side;
import org.aparejo.model.casa.Wall;
import org.aparejo.model.geometry.Extents;
import org.aparejo.testing.Houses;
import org.aparejo.works.tiecolumn.Columns;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tries every scheme of a small synthetic house, judged by the ordinary checks. */
class ExhaustiveTest {
  private static final List<String> WALLS = List.of("S", "N", "W", "E");

  /** A coat's number is its place here: none, plaster, two coats of it, mesh and concrete. */
  private static final List<String> KINDS = List.of("", "plaster", "plaster", "mesh", "concrete");

  private static final double[] COAT_M = {0, 0.015, 0.03, 0.03, 0.06};
  private static final int THICK = 2;

  /** A pier. */
  private record Leg(int storey, Wall wall, Span span) {
    boolean isAlongX() {
      return "SN".contains(wall.getId().substring(0, 1));
    }

    boolean counts() {
      return span.length() >= 1;
    }
  }

  /** A cost, and a wall area for each storey and direction. */
  private record Effect(double cost, double[] areas) {
    Effect plus(Effect other, int sign) {
      return new Effect(
          cost + sign * other.cost,
          IntStream.range(0, areas.length)
              .mapToDouble(i -> areas[i] + sign * other.areas[i])
              .toArray());
    }
  }

  private House house;
  private Scheme scheme;
  private Plan found;
  private Brief brief;
  private String method;
  private double thicknessM;
  private List<int[]> coats;

  private double cheapest = Double.POSITIVE_INFINITY;

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 52})
  void itsCostEqualsThatOfExhaustiveSearch(int seed) throws Exception {
    draw(seed);
    Advice advice = Advised.advise(house, brief);
    double offered = advice.proposals().get(0).bill().knownCost();
    cheapest = offered * 1.02 + 1;

    scheme = CasaFactory.eINSTANCE.createScheme();
    scheme.setId("R");
    house.getSchemes().add(scheme);
    found = Planner.plan(house);
    // Walls share their corners, so many choices of what to confine give the same columns.
    Set<List<Object>> seen = new HashSet<>();

    for (boolean filled :
        Houses.all(house, Opening.class).isEmpty() ? List.of(false) : List.of(false, true)) {
      for (int confined = 0; confined < 1 << 2 * house.getStoreys().size(); confined++) {
        List<Leg> legs = legs(filled);
        Set<List<Object>> columns = start(legs, filled, confined);
        Plan bare = write(legs, List.of());
        if (seen.add(List.of(filled, columns)) && cost(bare) < cheapest) {
          tryAll(
              legs,
              effects(legs, bare),
              new ArrayList<>(),
              new Effect(
                  cost(bare), areas(bare, figures -> figures.provided() - figures.required())));
        }
      }
    }
    assertThat(offered).isCloseTo(cheapest, within(1.0));
    assertThat(advice.isWhole()).isTrue();
  }

  /** One room of block 4; on two storeys for every fourth seed. The walls run anticlockwise. */
  private void draw(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double x = random.nextInt(300, 401) / 100.0;
    double y = random.nextInt(300, 401) / 100.0;
    int storeys = seed % 4 == 0 ? 2 : 1;
    thicknessM = random.nextBoolean() ? 0.105 : 0.12;
    method = seed % 3 == 0 ? "manual-2019" : "manual-2015";
    String window = seed % 4 == 1 ? Houses.window("V", 1.1, 0.8) : "";
    String outline = "0,0 %s,0 %s,%s 0,%s".formatted(x, x, y, y);
    StringBuilder xml =
        new StringBuilder(
            "<site aa='%s' av='0.2' soil='D'/><masonry id='m' unit='block4' density='%s'/>"
                .formatted(
                    storeys == 1 ? random.nextInt(15, 36) / 100.0 : 0.1, random.nextInt(7, 13)));
    for (int i = 1; i <= storeys; i++) {
      xml.append(
          Houses.storey(
              "P" + i,
              Houses.slab("L" + i, outline),
              Houses.wall("S" + i, "0,0", x + ",0", window),
              Houses.wall("E" + i, x + ",0", x + "," + y),
              Houses.wall("N" + i, x + "," + y, "0," + y),
              Houses.wall("W" + i, "0," + y, "0,0")));
    }
    house = Advised.detached(Houses.parse(Houses.xml(xml.toString())));
    house.setWorkmanship(random.nextBoolean() ? 1.35 : 1.7);
    writeBrief(seed, storeys, random);
  }

  private void writeBrief(int seed, int storeys, SplittableRandom random) {
    // In a fixed order, or the same seed would give other prices in each run.
    Map<PriceItem, Double> prices = new TreeMap<>(Comparator.comparing(PriceItem::key));
    prices.putAll(PriceList.example().prices());
    prices.replaceAll((item, price) -> price * random.nextDouble(0.4, 2.5));
    brief =
        Advised.one()
            .method(method)
            .prices(new PriceList(Text.EMPTY, "", prices))
            .allowFilling("V")
            .only(Advised.COATS_AND_TIES)
            .without(Set.of("roof"));
    boolean bothFaces = seed % 4 == 2;
    for (Wall wall : Houses.all(house, Wall.class)) {
      wall.setThickness(thicknessM);
      if (!bothFaces) {
        brief.ruleOut(wall.getId(), OffLimits.RIGHT);
      }
    }
    // With eight walls, or both faces of four, every kind of coat would take minutes.
    String leftOut = storeys == 2 || bothFaces ? seed % 8 == 6 ? "mesh" : "plaster" : "no kind";
    brief.without(Set.of(leftOut));
    coats =
        pairsOfCoats(bothFaces).stream()
            .filter(pair -> IntStream.of(pair).mapToObj(KINDS::get).noneMatch(leftOut::equals))
            .toList();
  }

  /** On one storey a treatment and its mirror image are the same, so only one of them is tried. */
  private static List<int[]> pairsOfCoats(boolean bothFaces) {
    return IntStream.range(0, 24)
        .mapToObj(i -> new int[] {i / 5, i % 5})
        .filter(
            pair -> pair[1] <= (bothFaces && pair[0] != THICK ? pair[0] : 0) && pair[1] != THICK)
        .toList();
  }

  private List<Leg> legs(boolean filled) {
    List<Leg> legs = new ArrayList<>();
    for (int storey = 0; storey < house.getStoreys().size(); storey++) {
      for (String side : WALLS) {
        Wall wall = Houses.wall(house, side + (storey + 1));
        for (Span span :
            Spans.of(
                    wall.getOpenings().stream()
                        .filter(opening -> !filled)
                        .map(Extents::span)
                        .toList())
                .gapsWithin(Extents.line(wall).span())) {
          legs.add(new Leg(storey, wall, span));
        }
      }
    }
    return legs;
  }

  /** The infill, and a column at each end of every confined pier, down to the ground. */
  private Set<List<Object>> start(List<Leg> legs, boolean filled, int confined) {
    scheme.getAdditions().clear();
    scheme.getInfills().clear();
    Houses.all(house, Opening.class).stream()
        .filter(opening -> filled)
        .forEach(new Measures(house, scheme)::infill);
    Set<List<Object>> built = new HashSet<>();
    Columns columns = new Columns(new Measures(house, scheme));
    for (Leg leg : legs) {
      Segment line = Extents.line(leg.wall()).part(leg.span());
      for (int storey = 0;
          leg.counts()
              && (confined >> 2 * leg.storey() + (leg.isAlongX() ? 0 : 1) & 1) == 1
              && storey <= leg.storey();
          storey++) {
        for (Point end : List.of(line.from().rounded(), line.to().rounded())) {
          if (built.add(List.of(storey, end))) {
            columns.add(house.getStoreys().get(storey), Columns.tie(end, line, thicknessM));
          }
        }
      }
    }
    return built;
  }

  /** Of each pair of coats on each pier alone. */
  private Effect[][] effects(List<Leg> legs, Plan bare) throws BadInputException {
    Effect none = new Effect(cost(bare), areas(bare, Comparison::provided));
    Effect[][] effects = new Effect[legs.size()][coats.size()];
    for (int leg = 0; leg < legs.size(); leg++) {
      for (int pair = 0; pair < coats.size(); pair++) {
        List<int[]> alone = new ArrayList<>(Collections.nCopies(leg, new int[2]));
        alone.add(coats.get(pair));
        Plan plan = write(legs, alone);
        effects[leg][pair] =
            new Effect(cost(plan), areas(plan, Comparison::provided)).plus(none, -1);
      }
    }
    return effects;
  }

  private double[] areas(Plan plan, ToDoubleFunction<Comparison> figure) throws BadInputException {
    return Advised.ENGINE.evaluate(plan, List.of(method)).findings().stream()
        .filter(finding -> finding.rule().id().equals("wall-area"))
        .flatMap(finding -> finding.comparison().stream())
        .mapToDouble(figure)
        .toArray();
  }

  /**
   * Coats only raise the demand, so a scheme that lacks the bare house's wall area needs no check.
   */
  private void tryAll(List<Leg> legs, Effect[][] effects, List<int[]> chosen, Effect soFar)
      throws BadInputException {
    int next = chosen.size();
    if (next == legs.size()) {
      if (DoubleStream.of(soFar.areas()).allMatch(spare -> spare > -1e-6)) {
        judge(legs, chosen);
      }
      return;
    }
    for (int pair = 0; pair < coats.size(); pair++) {
      // An upper jacket needs one as strong under it.
      boolean carried =
          legs.get(next).storey() == 0
              || (coats.get(pair)[0] == THICK ? 1 : coats.get(pair)[0])
                  <= chosen.get(next - WALLS.size())[0];
      if (carried && soFar.cost() + effects[next][pair].cost() < cheapest) {
        chosen.add(coats.get(pair));
        tryAll(legs, effects, chosen, soFar.plus(effects[next][pair], 1));
        chosen.remove(next);
      }
    }
  }

  private Plan write(List<Leg> legs, List<int[]> chosen) throws BadInputException {
    scheme.getJackets().clear();
    for (int i = 0; i < chosen.size(); i++) {
      for (Side side : Side.values()) {
        if (chosen.get(i)[side.ordinal()] > 0) {
          new Measures(house, scheme)
              .jacket(
                  legs.get(i).wall(),
                  JacketKind.get(KINDS.get(chosen.get(i)[side.ordinal()])),
                  Optional.of(side),
                  legs.get(i).span())
              .setThickness(COAT_M[chosen.get(i)[side.ordinal()]]);
        }
      }
    }
    return Planner.plan(house, "R", found);
  }

  private double cost(Plan plan) {
    return Bill.of(Advised.ENGINE.workKinds(), plan, brief.prices()).knownCost();
  }

  private void judge(List<Leg> legs, List<int[]> chosen) throws BadInputException {
    Plan plan = write(legs, chosen);
    Evaluation evaluation = Advised.ENGINE.evaluate(plan, List.of(method));
    cheapest =
        Advised.passes(evaluation) && evaluation.findings(Verdict.FAIL).isEmpty()
            ? cost(plan)
            : cheapest;
  }
}
