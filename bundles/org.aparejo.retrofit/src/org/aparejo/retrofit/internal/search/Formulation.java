package org.aparejo.retrofit.internal.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.core.extension.Context;
import org.aparejo.core.plan.Direction;
import org.aparejo.core.plan.Level;
import org.aparejo.core.wallarea.WallAreaTerms;
import org.aparejo.retrofit.internal.choices.Piers;
import org.aparejo.retrofit.internal.choices.Site;
import org.aparejo.retrofit.internal.choices.Ties;
import org.aparejo.retrofit.internal.mip.Parts;
import org.aparejo.retrofit.internal.mip.Program;
import org.aparejo.retrofit.internal.mip.Row;
import org.aparejo.retrofit.internal.mip.Sum;

/**
 * One block as programs. The demand jumps with confinement and with the class of the finishes, so
 * there is one linear program for each regime: a choice of the lines to confine and of a weight
 * case.
 */
final class Formulation {
  /** A regime's lines are confined where the mask has their bits. */
  record Regime(int confined, WallAreaTerms.WeightCase weight) {
    boolean confines(int line) {
      return (confined >> line & 1) == 1;
    }
  }

  /** More levels in one block would give too many regimes. */
  private static final int MOST_LEVELS = 6;

  final Piers piers;
  final Ties ties;
  private final Site site;
  private final Parts parts;
  private final List<WallAreaTerms.WeightCase> cases;
  private final List<Line> lines = new ArrayList<>();
  private final List<Row> always = new ArrayList<>();
  private final List<Sum> floorsKpa;
  private final List<Sum> classesM = new ArrayList<>();

  Formulation(Site site, Context context, Balance balance)
      throws MissingDataException, BadInputException {
    if (site.block().levels().size() > MOST_LEVELS) {
      throw new MissingDataException(Texts.of("manyLevels", MOST_LEVELS));
    }
    this.site = site;
    parts = new Parts(site.costs());
    cases = site.terms().weightCases(site.block());
    int classes = cases.get(0).mostM().size();
    piers = new Piers(site, classes);
    ties = new Ties(site, piers);
    always.addAll(piers.rows());
    always.addAll(ties.rows());
    for (Level level : site.block().levels()) {
      for (Direction direction : Direction.values()) {
        lines.add(new Line(site, level, direction, piers, ties, balance));
      }
    }
    floorsKpa = FloorWeights.of(context, site.block(), piers, ties);
    IntStream.range(0, classes).forEach(finish -> classesM.add(lengthM(finish)));
  }

  List<Regime> regimes(Goal goal) throws MissingDataException, BadInputException {
    int all = (1 << lines.size()) - 1;
    int already =
        IntStream.range(0, lines.size())
            .filter(line -> lines.get(line).isConfinedAlready())
            .map(line -> 1 << line)
            .sum();
    int least = goal.isPartial() || site.terms().allowsStoreys(site.block(), false) ? already : all;
    return IntStream.rangeClosed(0, all)
        .filter(mask -> (mask & least) == least)
        .boxed()
        .flatMap(mask -> cases.stream().map(weight -> new Regime(mask, weight)))
        .toList();
  }

  Optional<Program> program(Regime regime, Goal goal)
      throws MissingDataException, BadInputException {
    List<Row> rows = new ArrayList<>(always);
    List<Row> linking = new ArrayList<>();
    BitSet barred = new BitSet();
    for (int i = 0; i < lines.size(); i++) {
      Line line = lines.get(i);
      WallAreaTerms.Need need = line.need(regime.confines(i), regime.weight());
      if (Double.isInfinite(need.areaM2())) {
        return Optional.empty();
      }
      rows.add(line.provides(goal.ratio() * need.areaM2()));
      rows.addAll(regime.confines(i) ? line.confinement() : List.of());
      rows.addAll(goal.aim() == Goal.Aim.UNBALANCED ? List.of() : line.balance());
      if (goal.aim() == Goal.Aim.WHOLE) {
        line.barThin(piers.cells(), need.thicknessM(), barred);
        floorsKpa.forEach(floor -> linking.add(line.bears(floor, need.perKpaM2())));
      }
    }
    for (int finish = 0; finish < classesM.size(); finish++) {
      double mostM = regime.weight().mostM().get(finish);
      linking.addAll(
          Double.isFinite(mostM) ? List.of(classesM.get(finish).atMost(mostM)) : List.of());
    }
    piers.barOutdone(regime.weight().mostM(), barred);
    return Program.of(parts, barred, rows, linking);
  }

  /**
   * Whether a line that came to be confined unasked needs no more for that. Some tabulated minima
   * are higher for confined walls, and then the scheme belongs to another regime.
   */
  boolean fits(Regime regime, BitSet chosen) throws MissingDataException, BadInputException {
    for (int i = 0; i < lines.size(); i++) {
      Line line = lines.get(i);
      if (!regime.confines(i)
          && line.isConfinedBy(chosen)
          && line.need(true, regime.weight()).areaM2()
              > line.need(false, regime.weight()).areaM2()) {
        return false;
      }
    }
    return true;
  }

  private Sum lengthM(int finish) {
    Sum sum = new Sum();
    site.block().walls().stream()
        .flatMap(wall -> wall.drawnStretches().stream())
        .filter(stretch -> site.terms().finishClass(stretch) == finish)
        .forEach(stretch -> sum.addConstant(stretch.lengthM()));
    piers.cells().forEach(cell -> sum.addConstant(-cell.untouched().classM()[finish]));
    piers
        .candidates()
        .forEach(
            candidate ->
                candidate
                    .options()
                    .forEach(option -> sum.add(option.variable(), option.classM()[finish])));
    return sum;
  }
}
