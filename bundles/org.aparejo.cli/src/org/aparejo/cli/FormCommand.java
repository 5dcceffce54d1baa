package org.aparejo.cli;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.UnitSystem;
import org.aparejo.core.command.Command;
import org.aparejo.core.command.ExitStatus;
import org.aparejo.core.command.Invocation;
import org.aparejo.core.command.Option;
import org.aparejo.core.report.Dossier;
import org.aparejo.core.report.Printing;

/** Writes the blank form for a site visit. */
public final class FormCommand implements Command {
  @Override
  public Text summary() {
    return Texts.of("form.summary");
  }

  @Override
  public List<Option> options() {
    return List.of(CheckCommand.METHOD, ReportCommand.PAPER, ReportCommand.LOGO, HouseFiles.OUTPUT);
  }

  @Override
  public ExitStatus run(Invocation invocation) throws BadInputException, IOException {
    ReportCommand.Order.of(invocation, Optional.of(Printing.FORM))
        .publish(
            Dossier.blank(invocation.engine(), CheckCommand.methods(invocation)),
            UnitSystem.SI,
            List.of());
    if (!invocation.has(CheckCommand.METHOD)) {
      DefaultMethod.warn(invocation);
    }
    return ExitStatus.DONE;
  }
}
