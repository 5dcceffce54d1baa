package org.aparejo.portfolio;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.aparejo.base.files.UserFiles;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.input.Problem;
import org.aparejo.base.text.Text;
import org.aparejo.checks.nsr10.Siting;
import org.aparejo.core.engine.Engine;
import org.aparejo.core.engine.Planner;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.Level;
import org.aparejo.core.plan.Plan;
import org.aparejo.model.file.HouseFile;

/** The houses in a folder and those under it, in the order of their paths. */
public record Folder(Path root, List<Path> files) {
  public static Folder of(Path root) throws BadInputException {
    try (Stream<Path> all = Files.walk(root)) {
      List<Path> files =
          all.filter(
                  file ->
                      !Files.isDirectory(file)
                          && file.toString()
                              .toLowerCase(Locale.ROOT)
                              .endsWith("." + HouseFile.EXTENSION))
              .sorted()
              .toList();
      if (files.isEmpty()) {
        throw new BadInputException(Problem.onLine(0, Texts.of("noFiles")));
      }
      return new Folder(root, files);
    } catch (IOException e) {
      throw UserFiles.unreadable(e);
    } catch (UncheckedIOException e) {
      throw UserFiles.unreadable(e.getCause());
    }
  }

  /** See {@link Survey#screen}. */
  public List<Screened> screen(Screener screener, boolean optimise, IntPredicate goOn) {
    AtomicInteger done = new AtomicInteger();
    return files.parallelStream()
        .map(
            file -> {
              if (!goOn.test(done.getAndIncrement())) {
                throw new CancellationException();
              }
              return screener.screen(file, name(file), optimise);
            })
        .toList();
  }

  /**
   * Each as a model house: its areas, its least Mo, and the highest Aa that its walls allow by
   * Title E.
   */
  public Listing catalogue(Engine engine) {
    List<List<Object>> rows = files.parallelStream().map(file -> entry(engine, file)).toList();
    return new Listing(
        List.of(
            "house",
            "ground_area",
            "built_area",
            "mo",
            "highest_aa",
            "passes_in",
            "open_in",
            "remark"),
        rows.size(),
        rows::get);
  }

  private List<Object> entry(Engine engine, Path file) {
    Text why;
    try {
      Plan plan = Planner.plan(engine.open(file).house());
      Siting siting = Siting.of(engine, plan);
      ToDoubleFunction<Verdict> places =
          verdict -> siting.byDepartment(verdict).values().stream().mapToInt(List::size).sum();
      return List.of(
          name(file),
          plan.levels().stream()
              .filter(level -> level.index() == 0)
              .mapToDouble(Level::areaM2)
              .sum(),
          plan.levels().stream().mapToDouble(Level::areaM2).sum(),
          siting.limit().mo(),
          siting.limit().aa().orElse(Double.NaN),
          places.applyAsDouble(Verdict.PASS),
          places.applyAsDouble(Verdict.OPEN),
          Text.join(" ", siting.summary()));
    } catch (BadInputException e) {
      why = Screened.refused("", e, 0).remark();
    } catch (MissingDataException e) {
      why = e.what();
    }
    return List.of(name(file), "", "", "", "", "", "", why);
  }

  private String name(Path file) {
    return root.relativize(file).toString();
  }
}
