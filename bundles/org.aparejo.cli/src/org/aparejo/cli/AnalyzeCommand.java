package org.aparejo.cli;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.aparejo.analysis.lateral.Lateral;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.text.Text;
import org.aparejo.checks.nsr10.ConfinedResponse;
import org.aparejo.core.command.Command;
import org.aparejo.core.command.ExitStatus;
import org.aparejo.core.command.Invocation;
import org.aparejo.core.command.Operands;
import org.aparejo.core.command.Option;
import org.aparejo.core.extension.Context;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Rule;
import org.aparejo.core.finding.Verdict;
import org.aparejo.report.output.LateralTables;

/**
 * Gives the lateral analysis of houses. It judges nothing, but says what keeps a house from being
 * solved.
 */
public final class AnalyzeCommand implements Command {
  private static final Option CONFINED = Option.flag("--confined", Texts.of("analyze.confined"));
  private static final Option EXPLAIN = Option.flag("--explain", Texts.of("analyze.explain"));
  private static final Rule DATA = new Rule("analysis", Texts.of("analyze.rule"), Text.EMPTY);

  /** With data missing there is no response, and an open finding. */
  record Analysed(Optional<Lateral> lateral, List<Finding> findings) {}

  @Override
  public Text summary() {
    return Texts.of("analyze.summary");
  }

  @Override
  public List<Option> options() {
    return List.of(HouseFiles.SCHEME, HouseFiles.FORMAT, CONFINED, EXPLAIN);
  }

  @Override
  public Optional<Operands> operands() {
    return Optional.of(HouseFiles.HOUSES);
  }

  @Override
  public ExitStatus run(Invocation invocation) throws BadInputException, IOException {
    return HouseFiles.print(
        invocation,
        house -> analyse(invocation.engine().analyse(house.plan()), invocation.has(CONFINED)),
        (result, document) -> {
          result
              .findings()
              .forEach(
                  finding ->
                      document.entry(
                          Text.join(
                              ": ", List.of(finding.rule().title(), finding.verdict().label())),
                          List.of(finding.message())));
          result
              .lateral()
              .ifPresent(
                  lateral -> LateralTables.write(lateral, document, invocation.has(EXPLAIN)));
        },
        LateralJson::write);
  }

  private static Analysed analyse(Context context, boolean confined) throws BadInputException {
    try {
      Lateral lateral =
          confined ? context.get(ConfinedResponse.class).lateral() : context.get(Lateral.class);
      return new Analysed(Optional.of(lateral), lateral.defects());
    } catch (MissingDataException e) {
      return new Analysed(Optional.empty(), List.of(DATA.finding(Verdict.OPEN, e.what()).build()));
    }
  }
}
