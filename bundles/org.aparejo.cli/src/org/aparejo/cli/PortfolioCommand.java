package org.aparejo.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.aparejo.base.files.UserFiles;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.text.Text;
import org.aparejo.core.command.Command;
import org.aparejo.core.command.ExitStatus;
import org.aparejo.core.command.Invocation;
import org.aparejo.core.command.Operands;
import org.aparejo.core.command.Option;
import org.aparejo.core.engine.Engine;
import org.aparejo.core.finding.Verdict;
import org.aparejo.cost.Money;
import org.aparejo.cost.PriceList;
import org.aparejo.model.casa.House;
import org.aparejo.model.file.HouseFile;
import org.aparejo.portfolio.Folder;
import org.aparejo.portfolio.Listing;
import org.aparejo.portfolio.Output;
import org.aparejo.portfolio.Portfolio;
import org.aparejo.portfolio.Screener;
import org.aparejo.portfolio.Survey;

/** Screens and ranks the houses of a survey or a folder. */
public final class PortfolioCommand implements Command {
  private static final String CATALOGUE = "nsr10-e";
  private static final int TOLD_EVERY = 50_000;
  private static final Option METHOD =
      Option.single("--method", Text.verbatim("ID"), Texts.of("portfolio.method"));
  private static final Option BUDGET =
      Option.single("--budget", Text.verbatim("SUM"), Texts.of("portfolio.budget"));
  private static final Option OPTIMISE = Option.flag("--optimise", Texts.of("portfolio.optimise"));
  private static final Option TILES = Option.flag("--tiles", Texts.of("portfolio.tiles"));

  @Override
  public Text summary() {
    return Texts.of("portfolio.summary");
  }

  @Override
  public List<Option> options() {
    return List.of(METHOD, BUDGET, OPTIMISE, CostCommand.PRICES, TILES, HouseFiles.OUTPUT);
  }

  @Override
  public Optional<Operands> operands() {
    return Optional.of(
        new Operands(Texts.of("portfolio.source"), Texts.of("portfolio.sources"), false));
  }

  @Override
  public ExitStatus run(Invocation invocation) throws BadInputException, IOException {
    Path source = HouseFiles.path(invocation.operands().get(0));
    String method = invocation.value(METHOD).orElse(Engine.DEFAULT_METHOD);
    boolean catalogue = method.equals(CATALOGUE) && Files.isDirectory(source);
    Path file =
        Outputs.of(
            invocation,
            (catalogue ? Stream.of(Output.CSV, Output.XLSX) : Stream.of(Output.values()))
                .map(Output::extension)
                .toList());
    Output output = Output.of(file).orElseThrow();
    if (Files.exists(file) && Files.isDirectory(source)) {
      spareFilesOfHouses(invocation, UserFiles.read(source, Folder::of));
    }
    try {
      if (catalogue) {
        Listing listing = UserFiles.read(source, Folder::of).catalogue(invocation.engine());
        UserFiles.replace(
            file,
            output == Output.CSV
                ? out -> listing.writeCsv(out, invocation.language())
                : out -> listing.writeXlsx(out, invocation.language()));
      } else {
        Portfolio portfolio = screen(invocation, source, method, output);
        UserFiles.replace(
            file,
            out -> output.write(portfolio, out, invocation.language(), invocation.has(TILES)));
        portfolio.houses().stream()
            .filter(house -> house.wallArea() == Verdict.ERROR)
            .limit(BadInputException.MOST_PROBLEMS)
            .forEach(
                house ->
                    invocation.tell(
                        Text.join(": ", List.of(Text.verbatim(house.house()), house.remark()))));
        portfolio.summary().forEach(invocation::tell);
        if (!invocation.has(METHOD)) {
          DefaultMethod.warn(invocation);
        }
      }
    } catch (IOException e) {
      throw new WriteFailure(file, e);
    }
    return ExitStatus.DONE;
  }

  private static void spareFilesOfHouses(Invocation invocation, Folder folder)
      throws BadInputException {
    for (Path file : folder.files()) {
      House house;
      try {
        house = HouseFile.read(file).house();
      } catch (BadInputException toldByTheScreening) {
        continue;
      }
      Outputs.spareFilesOf(invocation, house, file);
    }
  }

  private static Portfolio screen(Invocation invocation, Path source, String method, Output output)
      throws BadInputException {
    OptionalDouble budget =
        invocation.value(BUDGET).map(Money::read).orElse(OptionalDouble.empty());
    if (invocation.has(BUDGET) && budget.isEmpty()) {
      throw HouseFiles.badValue(invocation, BUDGET);
    }
    Screener screener =
        new Screener(
            invocation.engine(),
            method,
            invocation.has(CostCommand.PRICES)
                ? PriceList.named(Path.of(""), invocation.values(CostCommand.PRICES).get(0))
                : PriceList.example());
    AtomicInteger told = new AtomicInteger();
    IntPredicate progress =
        done -> {
          if (told.getAndAccumulate(done / TOLD_EVERY, Math::max) < done / TOLD_EVERY) {
            invocation.tell(Texts.of("portfolio.progress", done));
          }
          return true;
        };
    return new Portfolio(
        UserFiles.read(
            source,
            path -> {
              if (Files.isDirectory(path)) {
                Folder folder = Folder.of(path);
                output.requireRoomFor(folder.files().size());
                return folder.screen(screener, invocation.has(OPTIMISE), progress);
              }
              output.requireRoomFor(output.isLimited() ? new Survey(path).count() : 0);
              return new Survey(path).screen(screener, progress);
            }),
        budget,
        screener.notes());
  }
}
