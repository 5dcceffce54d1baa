package org.aparejo.cli;

import java.io.IOException;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.text.Numbers;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.UnitSystem;
import org.aparejo.core.command.Command;
import org.aparejo.core.command.ExitStatus;
import org.aparejo.core.command.Invocation;
import org.aparejo.core.command.Option;
import org.aparejo.core.report.Document;
import org.aparejo.core.report.Dossier;
import org.aparejo.lab.Protocol;

/** Gives the levels of a cyclic test. */
public final class ProtocolCommand implements Command {
  private static final Option FIRST =
      Option.single("--first", Text.verbatim("PERCENT"), Texts.of("protocol.first"));
  private static final Option GREATEST =
      Option.single("--greatest", Text.verbatim("PERCENT"), Texts.of("protocol.greatest"));
  private static final Option CRACKING =
      Option.single("--cracking", Text.verbatim("kN"), Texts.of("protocol.cracking"));

  @Override
  public Text summary() {
    return Texts.of("protocol.summary");
  }

  @Override
  public List<Option> options() {
    return List.of(FIRST, GREATEST, CRACKING, HouseFiles.FORMAT, HouseFiles.OUTPUT);
  }

  @Override
  public ExitStatus run(Invocation invocation) throws BadInputException, IOException {
    double first = Studies.number(invocation, FIRST, 0.001, 10).orElse(0.15);
    double greatest = Studies.number(invocation, GREATEST, first, 10).orElse(Math.max(3, first));
    OptionalDouble cracking = Studies.number(invocation, CRACKING, 0.01, 10_000);
    List<Protocol.Level> levels =
        cracking.isPresent()
            ? Protocol.cenapred(cracking.getAsDouble(), first, greatest)
            : Protocol.fema461(first, greatest);
    Studies.give(
        invocation,
        Dossier.blank(invocation.engine(), List.of()),
        UnitSystem.SI,
        document -> {
          document.heading(
              Texts.of("protocol.title", cracking.isPresent() ? "CENAPRED" : "FEMA 461"));
          document.table(
              Stream.of("cycles", "drift", "force")
                  .map(key -> Document.TableColumn.figures(Texts.of("protocol." + key)))
                  .toList(),
              IntStream.range(0, levels.size())
                  .mapToObj(
                      i ->
                          List.of(
                              Text.verbatim((2 * i + 1) + ", " + (2 * i + 2)),
                              Numbers.fixed(levels.get(i).driftPercent(), 3),
                              levels.get(i).forceKn().stream()
                                  .mapToObj(force -> Numbers.fixed(force, 1))
                                  .findFirst()
                                  .orElse(Text.EMPTY)))
                  .toList());
        },
        (json, any) ->
            json.objects(
                "levels",
                levels,
                (each, level) -> {
                  each.number("drift", level.driftPercent());
                  each.number("force", level.forceKn());
                }));
    return ExitStatus.DONE;
  }
}
