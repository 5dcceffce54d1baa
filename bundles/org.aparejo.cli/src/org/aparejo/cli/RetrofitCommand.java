package org.aparejo.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.text.Text;
import org.aparejo.core.command.Command;
import org.aparejo.core.command.ExitStatus;
import org.aparejo.core.command.Invocation;
import org.aparejo.core.command.Operands;
import org.aparejo.core.command.Option;
import org.aparejo.core.engine.SchemeName;
import org.aparejo.core.works.WorkKinds;
import org.aparejo.editing.Records;
import org.aparejo.model.file.HouseFile;
import org.aparejo.optimiser.Advice;
import org.aparejo.optimiser.Brief;
import org.aparejo.optimiser.Optimiser;
import org.aparejo.report.output.AdviceText;

/** Adds the optimiser's schemes to a house. */
public final class RetrofitCommand implements Command, Help.WithKinds {
  @Override
  public Text summary() {
    return Texts.of("retrofit.summary");
  }

  @Override
  public List<Option> options() {
    return Stream.of(
            List.of(HouseFiles.OUTPUT, CostCommand.PRICES),
            BriefOptions.ALL,
            List.of(HouseFiles.FORMAT))
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public Optional<Operands> operands() {
    return Optional.of(HouseFiles.HOUSE);
  }

  @Override
  public ExitStatus run(Invocation invocation) throws BadInputException, IOException {
    HouseOutput output =
        new HouseOutput(
            Outputs.orInPlace(invocation, List.of(HouseFile.EXTENSION)),
            HouseFiles.path(invocation.operands().get(0)));
    WorkKinds kinds = invocation.engine().workKinds();
    AtomicBoolean whole = new AtomicBoolean();
    ExitStatus status =
        HouseFiles.<Advice>print(
            invocation,
            house -> {
              Brief brief =
                  BriefOptions.read(invocation, house)
                      .prices(CostCommand.prices(invocation, house));
              Advice advice =
                  new Optimiser(invocation.engine()).advise(house.model(), brief, () -> false);
              if (!advice.proposals().isEmpty()) {
                save(invocation, advice, house.folder(), output);
              }
              if (!invocation.has(BriefOptions.METHOD)
                  && !house.plan().methods().contains(advice.method())) {
                DefaultMethod.warn(invocation);
              }
              whole.set(advice.isWhole());
              return advice;
            },
            (advice, document) -> new AdviceText(kinds, document).write(advice),
            (json, advice) -> BillJson.advice(json, advice, kinds));
    return status.worse(whole.get() ? ExitStatus.DONE : ExitStatus.NOT_PASSED);
  }

  /**
   * The house names the prices that its schemes were found with, so that it shows the same costs.
   */
  private static void save(Invocation invocation, Advice advice, Path from, HouseOutput output)
      throws BadInputException, WriteFailure {
    Path folder = output.folder();
    advice
        .proposals()
        .forEach(
            proposal ->
                SchemeName.give(
                    proposal.scheme(), Optimiser.name(proposal), invocation.language()));
    Records.rebase(advice.house(), from, folder).change().get();
    invocation
        .value(CostCommand.PRICES)
        .ifPresent(file -> advice.house().setPrices(Records.relative(Path.of(file), folder)));
    output.save(advice.house(), invocation);
  }
}
