package org.aparejo.cli;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.input.Problem;
import org.aparejo.base.text.Text;
import org.aparejo.checks.nsr10.Siting;
import org.aparejo.core.command.Command;
import org.aparejo.core.command.ExitStatus;
import org.aparejo.core.command.Invocation;
import org.aparejo.core.command.Operands;
import org.aparejo.core.command.Option;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.report.Document;
import org.aparejo.hazard.Municipality;
import org.aparejo.report.output.Json;
import org.aparejo.report.output.LateralTables;

/** Says where houses can be built by Title E. */
public final class WhereCommand implements Command {
  private static final List<Verdict> LISTED = List.of(Verdict.PASS, Verdict.OPEN);

  @Override
  public Text summary() {
    return Texts.of("where.summary");
  }

  @Override
  public List<Option> options() {
    return List.of(HouseFiles.SCHEME, HouseFiles.FORMAT);
  }

  @Override
  public Optional<Operands> operands() {
    return Optional.of(HouseFiles.HOUSES);
  }

  @Override
  public ExitStatus run(Invocation invocation) throws BadInputException, IOException {
    return HouseFiles.print(
        invocation,
        house -> {
          try {
            return Siting.of(invocation.engine(), house.plan());
          } catch (MissingDataException e) {
            throw new BadInputException(Problem.onLine(0, e.what()));
          }
        },
        WhereCommand::text,
        WhereCommand::json);
  }

  private static void text(Siting siting, Document document) {
    siting.summary().forEach(document::paragraph);
    document.heading(Texts.of("where.steps"));
    siting.steps().forEach(step -> document.paragraph(LateralTables.line(step)));
    for (Verdict verdict : LISTED) {
      Map<String, List<Municipality>> departments = siting.byDepartment(verdict);
      if (!departments.isEmpty()) {
        document.heading(Texts.of("where." + verdict.id()));
      }
      departments.forEach(
          (department, towns) ->
              document.entry(
                  Text.verbatim(department + " (" + towns.size() + ")"),
                  List.of(Text.list(towns.stream().map(Municipality::name).toList()))));
    }
  }

  private static void json(Json json, Siting siting) throws IOException {
    json.number("mo", siting.limit().mo());
    json.number("aa", siting.limit().aa());
    json.number("balancedMo", siting.balanced().stream().mapToDouble(Siting.Limit::mo).findFirst());
    json.number(
        "balancedAa", siting.balanced().map(Siting.Limit::aa).orElse(OptionalDouble.empty()));
    json.objects(
        "leaveOut",
        siting.leaveOut().entrySet(),
        (out, storey) -> {
          out.string("storey", storey.getKey());
          out.strings("piers", storey.getValue());
        });
    json.texts("summary", siting.summary());
    json.objects("steps", siting.steps(), Json::step);
    for (Verdict verdict : LISTED) {
      json.objects(
          verdict.id(),
          siting.byDepartment(verdict).entrySet(),
          (out, department) -> {
            out.string("department", department.getKey());
            out.objects("municipalities", department.getValue(), WhereCommand::town);
          });
    }
  }

  private static void town(Json json, Municipality town) throws IOException {
    json.string("code", town.code());
    json.string("name", town.name());
    json.number("aa", town.aa());
    json.number("av", town.av());
  }
}
