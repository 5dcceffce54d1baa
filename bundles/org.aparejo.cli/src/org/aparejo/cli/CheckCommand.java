package org.aparejo.cli;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.Problem;
import org.aparejo.base.text.Text;
import org.aparejo.core.command.Command;
import org.aparejo.core.command.ExitStatus;
import org.aparejo.core.command.Invocation;
import org.aparejo.core.command.Operands;
import org.aparejo.core.command.Option;
import org.aparejo.core.engine.Engine;
import org.aparejo.core.extension.Contribution;
import org.aparejo.core.extension.ContributionException;
import org.aparejo.core.extension.Contributions;
import org.aparejo.core.extension.Slot;
import org.aparejo.core.finding.Evaluation;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.report.HouseResult;
import org.aparejo.core.report.Report;
import org.aparejo.core.report.ReportFormat;

/** Assesses houses. One bad file does not stop the others. */
public final class CheckCommand implements Command {
  private static final Option METHOD =
      Option.repeated("--method", Text.verbatim("ID"), Texts.of("check.method"));
  private static final Option SCHEME =
      Option.single("--scheme", Text.verbatim("ID"), Texts.of("check.scheme"));
  private static final Option FORMAT =
      Option.single("--format", Text.verbatim("text|json"), Texts.of("check.format"));
  private static final Option EXPLAIN = Option.flag("--explain", Texts.of("check.explain"));

  @Override
  public Text summary() {
    return Texts.of("check.summary");
  }

  @Override
  public List<Option> options() {
    return List.of(METHOD, SCHEME, FORMAT, EXPLAIN);
  }

  @Override
  public Optional<Operands> operands() {
    return Optional.of(new Operands(Texts.of("check.house"), Texts.of("check.houses"), true));
  }

  @Override
  public ExitStatus run(Invocation invocation) throws BadInputException, IOException {
    Contributions contributions = invocation.engine().contributions();
    String formatId = invocation.value(FORMAT).orElse("text");
    Contribution<ReportFormat> format =
        contributions
            .find(Slot.FORMAT, formatId)
            .orElseThrow(
                () ->
                    Shell.misuse(
                        "check.unknownFormat",
                        formatId,
                        Text.list(contributions.ids(Slot.FORMAT))));
    for (String method : invocation.values(METHOD)) {
      if (!contributions.ids(Slot.METHOD).contains(method)) {
        throw Shell.misuse(
            "check.unknownMethod", method, Text.list(contributions.ids(Slot.METHOD)));
      }
    }

    List<HouseResult> houses = new ArrayList<>();
    ExitStatus status = ExitStatus.DONE;
    for (String file : invocation.operands()) {
      try {
        Evaluation evaluation = evaluate(file, invocation);
        houses.add(new HouseResult.Assessed(file, evaluation));
        status =
            status.worse(
                evaluation.verdict() == Verdict.PASS ? ExitStatus.DONE : ExitStatus.NOT_PASSED);
      } catch (BadInputException e) {
        houses.add(refuse(file, e.problems(), invocation));
        status = status.worse(ExitStatus.BAD_INPUT);
      } catch (RuntimeException e) {
        Text cause =
            Texts.of(
                "check.broke",
                e instanceof ContributionException fault ? fault.text() : e.toString());
        houses.add(refuse(file, List.of(Problem.onLine(0, cause)), invocation));
        status = ExitStatus.INTERNAL_ERROR;
      }
    }
    Report report =
        new Report(
            List.copyOf(houses),
            invocation.language(),
            invocation.has(EXPLAIN),
            contributions.all(Slot.SECTION));
    report.write(format, invocation.out());
    return status;
  }

  private static Evaluation evaluate(String file, Invocation invocation) throws BadInputException {
    Path path;
    try {
      path = Path.of(file);
    } catch (InvalidPathException e) {
      throw Shell.misuse("check.badPath");
    }
    Engine engine = invocation.engine();
    return engine.evaluate(engine.open(path), invocation.value(SCHEME), invocation.values(METHOD));
  }

  private static HouseResult refuse(String file, List<Problem> problems, Invocation invocation) {
    problems.forEach(problem -> invocation.tell(problem.in(file)));
    return new HouseResult.Refused(file, problems);
  }
}
