package com.example.firm;

import static com.example.firm.FirmMethod.TEXTS;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.command.Command;
import org.aparejo.core.command.ExitStatus;
import org.aparejo.core.command.Invocation;
import org.aparejo.core.command.Operands;
import org.aparejo.core.engine.Engine;
import org.aparejo.core.engine.Planner;
import org.aparejo.core.plan.Plan;

/** Prints the bays of a house. */
public final class BaysCommand implements Command {
  @Override
  public Text summary() {
    return TEXTS.text("section");
  }

  @Override
  public Optional<Operands> operands() {
    return Optional.of(new Operands(TEXTS.text("house"), TEXTS.text("house.help"), false));
  }

  @Override
  public ExitStatus run(Invocation invocation) throws BadInputException, IOException {
    Engine engine = invocation.engine();
    Plan plan = Planner.plan(engine.open(Path.of(invocation.operands().get(0))).house());
    for (Bays.Bay bay : new BayAnalysis().compute(engine.analyse(plan)).all()) {
      invocation.print(
          Text.join(": ", List.of(Text.list(bay.walls()), Unit.METRE.of(bay.lengthM()))));
    }
    return ExitStatus.DONE;
  }
}
