package org.aparejo.optimiser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Spans;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.text.Text;
import org.aparejo.core.engine.Planner;
import org.aparejo.core.finding.Evaluation;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.works.PriceItem;
import org.aparejo.cost.Bill;
import org.aparejo.cost.PriceList;
import org.aparejo.editing.Measures;
import org.aparejo.editing.NewColumns;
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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Tries every scheme of a small synthetic house, judged by the ordinary check and sums of its own.
 */
class ExhaustiveTest {
  private static final List<String> WALLS = List.of("S", "N", "W", "E");
  private static final double[] COAT_M = {0, 0.015, 0.03, 0.06};

  /** A pier, at a distance from the middle that is a share of the house's width. */
  private record Leg(int storey, Wall wall, Span span, double offset) {
    boolean isAlongX() {
      return "SN".contains(wall.getId().substring(0, 1));
    }

    boolean counts() {
      return span.length() >= 1;
    }
  }

  private House house;
  private Scheme scheme;
  private Plan found;
  private Brief brief;
  private String method;
  private double thicknessM;
  private List<int[]> coats;
  private List<Leg> asFound;
  private double cheapest = Double.POSITIVE_INFINITY;

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20})
  void itsCostEqualsThatOfExhaustiveSearch(int seed) throws Exception {
    draw(seed);
    Advice advice = Advised.advise(house, brief);
    double offered = advice.proposals().get(0).bill().knownCost();
    cheapest = offered * 1.02 + 1;

    scheme = CasaFactory.eINSTANCE.createScheme();
    scheme.setId("R");
    house.getSchemes().add(scheme);
    found = Planner.plan(house);
    asFound = legs(false);
    for (boolean filled :
        Houses.all(house, Opening.class).isEmpty() ? List.of(false) : List.of(false, true)) {
      for (int confined = 0; confined < 1 << 2 * house.getStoreys().size(); confined++) {
        List<Leg> legs = legs(filled);
        start(legs, filled, confined);
        double fixed = cost(write(legs, List.of()));
        tryAll(legs, extraCosts(legs, fixed), new ArrayList<>(), fixed);
      }
    }
    assertThat(offered).isCloseTo(cheapest, within(1.0));
    assertThat(advice.proposals()).allMatch(proposal -> proposal.gap() == 0);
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
    house = Houses.parse(Houses.xml(xml.toString()));
    house.setWorkmanship(random.nextBoolean() ? 1.35 : 1.7);
    Map<PriceItem, Double> prices = new EnumMap<>(PriceList.example().prices());
    prices.replaceAll((item, price) -> price * random.nextDouble(0.4, 2.5));
    brief =
        Advised.one()
            .method(method)
            .prices(new PriceList(Text.EMPTY, "", prices))
            .allowFilling("V")
            .without(Set.of(MeasureKind.ROOF));
    boolean bothFaces = seed % 4 == 2;
    for (Wall wall : Houses.all(house, Wall.class)) {
      wall.setThickness(thicknessM);
      if (!bothFaces) {
        brief.ruleOut(wall.getId(), OffLimits.RIGHT);
      }
    }
    coats = pairsOfCoats(bothFaces);
  }

  /** On one storey a treatment and its mirror image are the same, so only one of them is tried. */
  private static List<int[]> pairsOfCoats(boolean bothFaces) {
    return IntStream.range(0, 15)
        .mapToObj(i -> new int[] {i / 4, i % 4})
        .filter(pair -> pair[1] <= (bothFaces ? pair[0] : 0))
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
          legs.add(new Leg(storey, wall, span, "SW".contains(side) ? -0.5 : 0.5));
        }
      }
    }
    return legs;
  }

  /** The infill, and a column at each end of every confined pier, down to the ground. */
  private void start(List<Leg> legs, boolean filled, int confined) {
    scheme.getAdditions().clear();
    scheme.getInfills().clear();
    Houses.all(house, Opening.class).stream()
        .filter(opening -> filled)
        .forEach(new Measures(house, scheme)::infill);
    Set<List<Object>> built = new HashSet<>();
    NewColumns columns = new NewColumns(house, scheme);
    for (Leg leg : legs) {
      Segment line = Extents.line(leg.wall()).part(leg.span());
      for (int storey = 0;
          leg.counts()
              && (confined >> 2 * leg.storey() + (leg.isAlongX() ? 0 : 1) & 1) == 1
              && storey <= leg.storey();
          storey++) {
        for (Point end : List.of(line.from().rounded(), line.to().rounded())) {
          if (built.add(List.of(storey, end))) {
            columns.add(house.getStoreys().get(storey), NewColumns.tie(end, line, thicknessM));
          }
        }
      }
    }
  }

  /** Of each pair of coats on each pier alone. */
  private double[][] extraCosts(List<Leg> legs, double fixed) throws BadInputException {
    double[][] costs = new double[legs.size()][coats.size()];
    for (int leg = 0; leg < legs.size(); leg++) {
      for (int pair = 0; pair < coats.size(); pair++) {
        List<int[]> alone = new ArrayList<>(Collections.nCopies(leg, new int[2]));
        alone.add(coats.get(pair));
        costs[leg][pair] = cost(write(legs, alone)) - fixed;
      }
    }
    return costs;
  }

  private void tryAll(List<Leg> legs, double[][] costs, List<int[]> chosen, double cost)
      throws BadInputException {
    int next = chosen.size();
    if (next == legs.size()) {
      if (cost < cheapest && isBalanced(legs, chosen, true) && isBalanced(legs, chosen, false)) {
        judge(legs, chosen);
      }
      return;
    }
    for (int pair = 0; pair < coats.size(); pair++) {
      // An upper jacket needs one as strong under it.
      if (legs.get(next).storey() == 0
          || coats.get(pair)[0] <= chosen.get(next - WALLS.size())[0]) {
        chosen.add(coats.get(pair));
        tryAll(legs, costs, chosen, cost + costs[next][pair]);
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
                  JacketKind.get(chosen.get(i)[side.ordinal()] - 1),
                  Optional.of(side),
                  legs.get(i).span());
        }
      }
    }
    return Planner.plan(house, Optional.of("R"));
  }

  private double cost(Plan plan) {
    return Bill.of(found, plan, brief.prices()).knownCost();
  }

  private void judge(List<Leg> legs, List<int[]> chosen) throws BadInputException {
    Plan plan = write(legs, chosen);
    Evaluation evaluation = Advised.ENGINE.evaluate(plan, List.of(method));
    cheapest =
        Advised.passes(evaluation) && evaluation.findings(Verdict.FAIL).isEmpty()
            ? cost(plan)
            : cheapest;
  }

  private boolean isBalanced(List<Leg> legs, List<int[]> chosen, boolean alongX) {
    List<int[]> bare = Collections.nCopies(Math.max(legs.size(), asFound.size()), new int[2]);
    return IntStream.range(0, house.getStoreys().size())
        .allMatch(
            storey ->
                Math.max(
                        eccentricity(legs, chosen, storey, alongX),
                        eccentricity(legs, bare, storey, alongX))
                    <= Math.max(0.05, eccentricity(asFound, bare, storey, alongX)) + 1e-7);
  }

  private double eccentricity(List<Leg> legs, List<int[]> chosen, int storey, boolean alongX) {
    double area = 0;
    double moment = 0;
    for (int i = 0; i < legs.size(); i++) {
      Leg leg = legs.get(i);
      if (leg.counts() && leg.storey() == storey && leg.isAlongX() == alongX) {
        // A filled window counts as 0.095 m of wall, not as the wall's own thickness.
        double filledM = leg.wall().getOpenings().isEmpty() || leg.span().length() < 3 ? 0 : 0.8;
        double own =
            leg.span().length() * addedM(chosen.get(i))
                + ((leg.span().length() - filledM) * thicknessM + filledM * 0.095)
                    * (method.endsWith("2015") ? 1 : 1.21);
        area += own;
        moment += own * leg.offset();
      }
    }
    return Math.abs(moment / area);
  }

  /** m² a metre, from the two editions' tables of K. */
  private double addedM(int[] pair) {
    if (method.endsWith("2015")) {
      return 0.095 * IntStream.of(pair).map(coat -> coat == 3 ? 4 : Math.min(coat, 1)).sum();
    }
    if (pair[0] >= 2) {
      return pair[0] == 3 ? 0.095 * 4 * 0.317 / 0.261 : 0.11 * (pair[1] == 2 ? 1.8 : 1.3);
    }
    return COAT_M[pair[0]] + COAT_M[pair[1]] >= 0.03 ? 0.11 * 0.2 : 0;
  }
}
