package org.aparejo.cli;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.text.Text;
import org.aparejo.core.command.Command;
import org.aparejo.core.command.ExitStatus;
import org.aparejo.core.command.Invocation;
import org.aparejo.core.command.Operands;
import org.aparejo.core.command.Option;
import org.aparejo.core.engine.Planner;
import org.aparejo.core.finding.Evaluation;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.loader.Contribution;
import org.aparejo.core.loader.Contributions;
import org.aparejo.core.loader.Slot;
import org.aparejo.core.report.HouseResult;
import org.aparejo.core.report.ReportFormat;
import org.aparejo.core.runner.Reporting;
import org.aparejo.core.runner.Runner;

/** Assesses houses. */
public final class CheckCommand implements Command {
  static final Option METHOD =
      Option.repeated("--method", Text.verbatim("ID"), Texts.of("check.method"));
  private static final Option ACCEPT = Option.flag("--accept-readings", Texts.of("check.accept"));
  private static final Option EXPLAIN = Option.flag("--explain", Texts.of("check.explain"));

  @Override
  public Text summary() {
    return Texts.of("check.summary");
  }

  @Override
  public List<Option> options() {
    return List.of(METHOD, HouseFiles.SCHEME, ACCEPT, HouseFiles.FORMAT, EXPLAIN);
  }

  @Override
  public Optional<Operands> operands() {
    return Optional.of(HouseFiles.HOUSES);
  }

  @Override
  public ExitStatus run(Invocation invocation) throws BadInputException, IOException {
    Contributions contributions = Runner.behind(invocation.engine()).contributions();
    String formatId = invocation.value(HouseFiles.FORMAT).orElse("text");
    List<String> printed =
        contributions.all(Slot.FORMAT).stream()
            .filter(each -> each.words("documents").isEmpty())
            .map(Contribution::id)
            .toList();
    Contribution<ReportFormat> format =
        contributions
            .find(Slot.FORMAT, formatId)
            .filter(each -> printed.contains(formatId))
            .orElseThrow(() -> Shell.misuse("check.unknownFormat", formatId, Text.list(printed)));
    List<String> methods = methods(invocation);
    List<HouseFiles.Done<Evaluation>> all =
        HouseFiles.each(invocation, house -> evaluate(invocation, house, methods));
    DefaultMethod.warn(
        invocation, all.stream().flatMap(done -> done.result().stream()).map(Evaluation::plan));
    List<HouseResult> houses = all.stream().map(CheckCommand::result).toList();
    new Reporting(
            houses, invocation.language(), invocation.has(EXPLAIN), contributions.all(Slot.SECTION))
        .write(format, invocation.out());
    boolean passed =
        all.stream()
            .flatMap(done -> done.result().stream())
            .allMatch(evaluation -> evaluation.verdict() == Verdict.PASS);
    return HouseFiles.status(all).worse(passed ? ExitStatus.DONE : ExitStatus.NOT_PASSED);
  }

  /**
   * The acceptance stays in memory. It is repeated because one reading may lead a check to another.
   */
  private static Evaluation evaluate(
      Invocation invocation, HouseFiles.Opened house, List<String> methods)
      throws BadInputException {
    Evaluation evaluation = invocation.engine().evaluate(house.plan(), methods);
    while (invocation.has(ACCEPT) && !evaluation.awaitedReadings().isEmpty()) {
      evaluation
          .awaitedReadings()
          .forEach(reading -> house.model().getAcceptedReadings().add(reading.id()));
      evaluation =
          invocation
              .engine()
              .evaluate(Planner.plan(house.model(), invocation.value(HouseFiles.SCHEME)), methods);
    }
    return evaluation;
  }

  private static HouseResult result(HouseFiles.Done<Evaluation> done) {
    return done.result().isPresent()
        ? new HouseResult.Assessed(done.file(), done.result().get())
        : new HouseResult.Refused(done.file(), done.problems());
  }

  /** Those that the option names, which must all be installed. */
  static List<String> methods(Invocation invocation) throws BadInputException {
    List<String> installed = invocation.engine().methodIds();
    for (String method : invocation.values(METHOD)) {
      if (!installed.contains(method)) {
        throw Shell.misuse("check.unknownMethod", method, Text.list(installed));
      }
    }
    return invocation.values(METHOD);
  }
}
