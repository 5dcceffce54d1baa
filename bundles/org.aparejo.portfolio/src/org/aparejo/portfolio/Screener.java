package org.aparejo.portfolio;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.input.Problem;
import org.aparejo.base.text.Text;
import org.aparejo.core.engine.Engine;
import org.aparejo.core.engine.Planner;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.loader.ContributionException;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.runner.Runner;
import org.aparejo.core.runner.Screening;
import org.aparejo.core.wallarea.Inventory;
import org.aparejo.cost.PriceList;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.TitleBlock;
import org.aparejo.optimiser.Advice;
import org.aparejo.optimiser.Brief;
import org.aparejo.optimiser.Optimiser;

/** Screens one house at a time by a method's own checks. It is safe on any thread. */
public final class Screener {
  private static final Duration SEARCH = Duration.ofSeconds(5);

  private static final int MOST_REMARKS = 10_000;

  private final Engine engine;
  private final String method;
  private final Screening checks;
  private final PriceList prices;
  private final Estimator estimator;

  /** A million houses have few different remarks, and could not each keep their own. */
  private final Map<Text, Text> remarks = new ConcurrentHashMap<>();

  public Screener(Engine engine, String method, PriceList prices) throws BadInputException {
    this.engine = engine;
    this.method = method;
    this.prices = prices;
    checks = Runner.behind(engine).screening(method);
    if (checks.isEmpty()) {
      throw new BadInputException(
          Problem.onLine(0, Texts.of("noScreening", method, Text.list(methods(engine)))));
    }
    estimator = new Estimator(this, engine.workKinds(), prices);
  }

  /** The installed ones that can screen. */
  public static List<String> methods(Engine engine) {
    return engine.methodIds().stream().filter(id -> canScreen(engine, id)).toList();
  }

  private static boolean canScreen(Engine engine, String method) {
    try {
      return !Runner.behind(engine).screening(method).isEmpty();
    } catch (ContributionException broken) {
      return false;
    }
  }

  /** What a reader of the results must be told. */
  public List<Text> notes() {
    return Stream.concat(
            Stream.of(Texts.of("note.screening", method), Texts.of("note.cost", prices.source())),
            engine.method(method).stream().flatMap(info -> info.notices().stream()))
        .toList();
  }

  List<Finding> findings(Plan plan) throws BadInputException {
    return checks.of(plan);
  }

  List<Finding> findings(Inventory house) throws BadInputException {
    return checks.of(house, StatedPlan::of);
  }

  Screened screen(SurveyRows rows) {
    try {
      OptionalDouble north = rows.number(Column.LATITUDE, -90, 90);
      OptionalDouble east = rows.number(Column.LONGITUDE, -180, 180);
      try {
        return screen(rows, Surveyed.of(rows)).at(north, east);
      } catch (MissingDataException e) {
        return Screened.without(rows.house(), Verdict.OPEN, e.what()).at(north, east);
      }
    } catch (BadInputException e) {
      return Screened.refused(rows.house(), e, rows.rows().get(0).line());
    }
  }

  private Screened screen(SurveyRows rows, Inventory house) throws BadInputException {
    List<Finding> findings = findings(house);
    Screened screened = Screened.of(rows.house(), findings);
    if (screened.wallArea() == Verdict.PASS) {
      screened =
          screened.remarking(
              Text.join(
                  " ",
                  Stream.of(screened.remark(), Surveyed.assumptions(rows, house))
                      .filter(each -> each != Text.EMPTY)
                      .toList()));
    }
    if (screened.remark() != Text.EMPTY && remarks.size() < MOST_REMARKS) {
      screened = screened.remarking(remarks.computeIfAbsent(screened.remark(), remark -> remark));
    }
    return screened.needsWork()
        ? screened.costing(
            estimator.cost(house, findings, screened.scope() != Verdict.OUT_OF_SCOPE),
            Screened.Costing.ESTIMATE)
        : screened;
  }

  Screened screen(Path file, String name, boolean optimise) {
    try {
      House house = engine.open(file).house();
      Screened screened = Screened.of(name, findings(Planner.plan(house)));
      TitleBlock block = house.getTitleBlock();
      if (block != null && block.getLatitude() != null && block.getLongitude() != null) {
        screened =
            screened.at(
                OptionalDouble.of(block.getLatitude()), OptionalDouble.of(block.getLongitude()));
      }
      if (optimise && screened.needsWork()) {
        Advice advice =
            new Optimiser(engine)
                .advise(
                    house,
                    new Brief(house).method(method).prices(prices).schemes(1).timeLimit(SEARCH),
                    () -> false);
        return screened.costing(
            advice.proposals().stream()
                .filter(each -> advice.isWhole() && each.bill().unpriced().isEmpty())
                .mapToDouble(each -> each.bill().knownCost())
                .findFirst(),
            Screened.Costing.OPTIMISED);
      }
      return screened;
    } catch (BadInputException e) {
      return Screened.refused(name, e, 0);
    } catch (ContributionException e) {
      return Screened.without(name, Verdict.ERROR, e.text());
    }
  }

  public String method() {
    return method;
  }
}
