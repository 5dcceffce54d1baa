package org.aparejo.cli;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.text.Text;
import org.aparejo.core.command.Command;
import org.aparejo.core.command.ExitStatus;
import org.aparejo.core.command.Invocation;
import org.aparejo.core.command.Operands;
import org.aparejo.core.command.Option;
import org.aparejo.core.finding.MethodInfo;
import org.aparejo.core.report.Dossier;
import org.aparejo.report.studies.WallReport;

/** Studies one wall by finite elements and by the methods' predictions. */
public final class WallCommand implements Command {
  @Override
  public Text summary() {
    return Texts.of("wall.summary");
  }

  @Override
  public List<Option> options() {
    return List.of(
        Studies.WALL,
        HouseFiles.SCHEME,
        Studies.AXIAL,
        Studies.PUSH,
        Studies.DRIFT,
        HouseFiles.FORMAT,
        ReportCommand.UNITS,
        HouseFiles.OUTPUT);
  }

  @Override
  public Optional<Operands> operands() {
    return Optional.of(HouseFiles.HOUSE);
  }

  @Override
  public ExitStatus run(Invocation invocation) throws BadInputException, IOException {
    HouseFiles.required(invocation, Studies.WALL);
    List<HouseFiles.Done<Map.Entry<WallReport, Dossier>>> all =
        HouseFiles.each(
            invocation,
            house ->
                Map.entry(
                    Studies.wall(invocation, house.plan()),
                    invocation.has(HouseFiles.OUTPUT)
                        ? Dossier.of(
                            invocation.engine(),
                            house.model(),
                            house.folder(),
                            invocation.value(HouseFiles.SCHEME),
                            List.of())
                        : Dossier.blank(invocation.engine(), house.plan().methods())));
    if (all.get(0).result().isPresent()) {
      WallReport report = all.get(0).result().get().getKey();
      Dossier dossier = all.get(0).result().get().getValue();
      Studies.give(
          invocation,
          dossier,
          invocation
              .engine()
              .unitsOf(dossier.evaluation().methods().stream().map(MethodInfo::id).toList()),
          report::write,
          (json, any) -> report.json(json));
    }
    return HouseFiles.status(all);
  }
}
