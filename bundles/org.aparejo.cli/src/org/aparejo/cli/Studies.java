package org.aparejo.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.UnitSystem;
import org.aparejo.core.command.Invocation;
import org.aparejo.core.command.Option;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.report.Document;
import org.aparejo.core.report.Dossier;
import org.aparejo.core.report.Printing;
import org.aparejo.fem.WallStudy;
import org.aparejo.report.output.Json;
import org.aparejo.report.output.TextDocument;
import org.aparejo.report.studies.WallReport;

/** What the commands for walls and tests share: their options, and the ways out for a result. */
final class Studies {
  static final Option WALL = Option.single("--wall", Text.verbatim("ID"), Texts.of("wall.wall"));
  static final Option AXIAL = Option.single("--axial", Text.verbatim("kN"), Texts.of("wall.axial"));
  static final Option PUSH = Option.flag("--push", Texts.of("wall.push"));
  static final Option DRIFT =
      Option.single("--drift", Text.verbatim("PERCENT"), Texts.of("wall.drift"));

  private Studies() {}

  /** Empty if the option is not given. */
  static OptionalDouble number(Invocation invocation, Option option, double least, double most)
      throws BadInputException {
    Optional<String> text = invocation.value(option).map(given -> given.replace(',', '.'));
    if (text.isPresent()
        && !(text.get().matches("-?\\d{1,9}(\\.\\d{1,12})?")
            && new Span(least, most).contains(Double.parseDouble(text.get())))) {
      throw Shell.misuse("usage.range", option.name(), least, most);
    }
    return text.stream().mapToDouble(Double::parseDouble).findFirst();
  }

  static WallReport wall(Invocation invocation, Plan plan) throws BadInputException {
    double drift = number(invocation, DRIFT, -5, 5).orElse(WallStudy.USUAL_DRIFT_PERCENT);
    WallStudy study =
        WallStudy.of(
            invocation.engine(),
            plan,
            HouseFiles.required(invocation, WALL),
            number(invocation, AXIAL, 0, 100_000));
    return new WallReport(
        study,
        invocation.has(PUSH) || invocation.has(DRIFT)
            ? Optional.of(study.push(drift, step -> true))
            : Optional.empty());
  }

  /** Prints it, and with an output file writes it there too. */
  static void give(
      Invocation invocation,
      Dossier dossier,
      UnitSystem usual,
      Consumer<Document> study,
      Json.Members<Invocation> json)
      throws BadInputException, IOException {
    UnitSystem units =
        invocation.has(ReportCommand.UNITS)
            ? HouseFiles.choice(invocation, ReportCommand.UNITS, UnitSystem.ofDocuments())
            : usual;
    if (invocation.has(HouseFiles.OUTPUT)) {
      ReportCommand.Order.of(invocation, Optional.of(Printing.STUDY))
          .publish(dossier, units, List.of(study));
    }
    switch (invocation.value(HouseFiles.FORMAT).orElse("text")) {
      case "json" -> Json.object(invocation.out(), invocation.language(), invocation, json);
      case "text" -> {
        TextDocument document = new TextDocument(invocation.language().with(units));
        study.accept(document);
        invocation.out().write(document.toString().stripLeading().getBytes(StandardCharsets.UTF_8));
      }
      default -> throw HouseFiles.badValue(invocation, HouseFiles.FORMAT);
    }
  }
}
