package org.aparejo.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.UnitSystem;
import org.aparejo.core.command.Command;
import org.aparejo.core.command.ExitStatus;
import org.aparejo.core.command.Invocation;
import org.aparejo.core.command.Operands;
import org.aparejo.core.command.Option;
import org.aparejo.core.loader.Contribution;
import org.aparejo.core.report.Document;
import org.aparejo.core.report.Dossier;
import org.aparejo.core.report.Printing;
import org.aparejo.core.report.ReportFormat;
import org.aparejo.core.runner.Runner;
import org.aparejo.model.casa.Scheme;
import org.aparejo.report.budget.BudgetDocuments;
import org.aparejo.report.output.Publisher;
import org.aparejo.report.pages.Heads;

/** Writes one document on a house. */
public final class ReportCommand implements Command {
  private static final Option DOCUMENT =
      Option.single(
          "--document",
          Text.verbatim("calculation|drawings|budget|quantities|owner"),
          Texts.of("report.document"));
  static final Option UNITS =
      Option.single("--units", Text.verbatim("si|kgf"), Texts.of("report.units"));
  static final Option PAPER =
      Option.single("--paper", Text.verbatim("letter|a4"), Texts.of("report.paper"));
  static final Option LOGO =
      Option.single("--logo", Texts.of("label.file"), Texts.of("report.logo"));

  @Override
  public Text summary() {
    return Texts.of("report.summary");
  }

  @Override
  public List<Option> options() {
    return List.of(
        CheckCommand.METHOD,
        HouseFiles.SCHEME,
        DOCUMENT,
        PAPER,
        UNITS,
        LOGO,
        CostCommand.PRICES,
        HouseFiles.OUTPUT);
  }

  @Override
  public Optional<Operands> operands() {
    return Optional.of(HouseFiles.HOUSE);
  }

  @Override
  public ExitStatus run(Invocation invocation) throws BadInputException, IOException {
    List<String> methods = CheckCommand.methods(invocation);
    UnitSystem asked = HouseFiles.choice(invocation, UNITS, UnitSystem.ofDocuments());
    Order order = Order.of(invocation, invocation.value(DOCUMENT));
    Optional<Path> prices =
        invocation.has(CostCommand.PRICES)
            ? Optional.of(HouseFiles.path(invocation.values(CostCommand.PRICES).get(0)))
            : Optional.empty();
    List<HouseFiles.Done<Dossier>> all =
        HouseFiles.each(
            invocation,
            house -> {
              BudgetDocuments.requireScheme(
                  order.document(),
                  invocation.value(HouseFiles.SCHEME),
                  house.model().getSchemes().stream().map(Scheme::getId).toList());
              return Dossier.of(
                  invocation.engine(),
                  house.model(),
                  house.folder(),
                  invocation.value(HouseFiles.SCHEME),
                  methods);
            });
    if (all.get(0).result().isPresent()) {
      Dossier dossier = all.get(0).result().get();
      order.publish(
          prices.map(dossier::pricedBy).orElse(dossier),
          invocation.has(UNITS)
              ? asked
              : invocation.engine().unitsOf(methods.isEmpty() ? dossier.plan().methods() : methods),
          List.of());
      DefaultMethod.warn(invocation, Stream.of(dossier.plan()));
      invocation.tell(Heads.standing(dossier));
    }
    return HouseFiles.status(all);
  }

  /** What the options ask to have written, checked before any work is done. */
  record Order(
      Publisher publisher,
      Contribution<ReportFormat> format,
      String document,
      Printing.Paper paper,
      Optional<Path> logo,
      Path file) {
    /** With no document named, the first that the file's format writes. */
    static Order of(Invocation invocation, Optional<String> document)
        throws BadInputException, WriteFailure {
      Publisher publisher =
          new Publisher(Runner.behind(invocation.engine()).contributions(), invocation.language());
      List<Contribution<ReportFormat>> formats =
          publisher.formats().stream()
              .filter(format -> document.map(format.words("documents")::contains).orElse(true))
              .toList();
      if (formats.isEmpty()) {
        throw HouseFiles.badValue(invocation, DOCUMENT);
      }
      Path file = Outputs.of(invocation, formats.stream().map(Contribution::id).toList());
      Contribution<ReportFormat> format =
          formats.stream()
              .filter(each -> file.toString().toLowerCase(Locale.ROOT).endsWith("." + each.id()))
              .findFirst()
              .orElseThrow();
      return new Order(
          publisher,
          format,
          document.orElse(format.words("documents").get(0)),
          HouseFiles.choice(invocation, PAPER, Printing.Paper.values()),
          invocation.has(LOGO)
              ? Optional.of(HouseFiles.path(invocation.values(LOGO).get(0)))
              : Optional.empty(),
          file);
    }

    void publish(Dossier dossier, UnitSystem units, List<Consumer<Document>> annexes)
        throws BadInputException, WriteFailure {
      try {
        new Publisher(publisher.contributions(), publisher.language().with(units))
            .publish(new Printing(dossier, document, paper, logo, annexes), format, file);
      } catch (IOException e) {
        throw new WriteFailure(file, e);
      }
    }
  }
}
