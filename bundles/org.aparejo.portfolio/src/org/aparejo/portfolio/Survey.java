package org.aparejo.portfolio;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.input.Problem;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Finding;
import org.aparejo.tables.Row;
import org.aparejo.tables.TableFile;

/** Reads a survey sheet as a stream, and screens its houses on all cores. */
public record Survey(Path file) {
  private static final int BATCH = 256;

  /**
   * So many houses whose rows lie apart are held at once. More take another reading of the sheet.
   */
  private static final int MOST_GATHERED = 40_000;

  private static final int MOST_WAITING = 4 * Runtime.getRuntime().availableProcessors();

  private interface Houses {
    void accept(SurveyRows house) throws BadInputException;
  }

  /** A sheet to fill in, as CSV, with what each column allows above its header. */
  public static Text template() {
    return language ->
        Stream.of(Column.values())
                .map(
                    column ->
                        "\""
                            + column.title().in(language)
                            + ": "
                            + Texts.of("allowed." + column).in(language)
                            + "\""
                            + ",".repeat(Column.values().length - 1)
                            + "\n")
                .collect(Collectors.joining())
            + Stream.of(Column.values())
                .map(column -> column.title().in(language))
                .collect(Collectors.joining(",", "", "\n"));
  }

  public int count() throws BadInputException {
    Set<String> names = new HashSet<>();
    read(house -> names.add(house.house()));
    return names.size();
  }

  /**
   * In the order of their first rows.
   *
   * @param goOn is told how many are done. If it says no, a {@link CancellationException} is thrown
   */
  public List<Screened> screen(Screener screener, IntPredicate goOn) throws BadInputException {
    List<Screened> done = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    Set<String> scattered = new HashSet<>();
    Deque<CompletableFuture<List<Screened>>> waiting = new ArrayDeque<>();
    List<SurveyRows> batch = new ArrayList<>();
    // The reader has a core of its own, and lends a hand when the others fall behind.
    int workers = Math.max(1, Runtime.getRuntime().availableProcessors() - 1);
    ExecutorService pool =
        new ThreadPoolExecutor(
            workers,
            workers,
            0,
            TimeUnit.SECONDS,
            new ArrayBlockingQueue<>(2 * workers),
            new ThreadPoolExecutor.CallerRunsPolicy());
    IntConsumer flush =
        mostWaiting -> {
          List<SurveyRows> houses = List.copyOf(batch);
          batch.clear();
          waiting.add(
              CompletableFuture.supplyAsync(
                  () -> houses.stream().map(screener::screen).toList(), pool));
          while (waiting.size() > mostWaiting) {
            done.addAll(waiting.remove().join());
          }
          if (!goOn.test(done.size())) {
            throw new CancellationException();
          }
        };
    try {
      read(
          house -> {
            if (!seen.add(house.house())) {
              scattered.add(house.house());
            } else if (batch.add(house) && batch.size() == BATCH) {
              flush.accept(MOST_WAITING);
            }
          });
      flush.accept(0);
    } finally {
      pool.shutdownNow();
    }
    mend(done, scattered, screener, goOn);
    return done;
  }

  /** What was made of the first rows of these houses is wrong, so they are read again, whole. */
  private void mend(
      List<Screened> done, Set<String> scattered, Screener screener, IntPredicate goOn)
      throws BadInputException {
    int[] wrong =
        IntStream.range(0, done.size())
            .filter(i -> scattered.contains(done.get(i).house()))
            .toArray();
    for (int from = 0; from < wrong.length; from += MOST_GATHERED) {
      if (!goOn.test(done.size() - wrong.length + from)) {
        throw new CancellationException();
      }
      int[] some = Arrays.copyOfRange(wrong, from, Math.min(wrong.length, from + MOST_GATHERED));
      Map<String, SurveyRows> gathered =
          gather(
              Arrays.stream(some).mapToObj(i -> done.get(i).house()).collect(Collectors.toSet()));
      if (gathered.size() < some.length) {
        throw new BadInputException(Problem.onLine(0, Texts.of("changed")));
      }
      Arrays.stream(some)
          .parallel()
          .forEach(i -> done.set(i, screener.screen(gathered.get(done.get(i).house()))));
    }
  }

  /** The findings of one house, with their steps. */
  public List<Finding> explain(Screener screener, String house)
      throws BadInputException, MissingDataException {
    SurveyRows rows =
        Optional.ofNullable(gather(Set.of(house)).get(house))
            .orElseThrow(() -> new MissingDataException(Texts.of("gone", house)));
    return screener.findings(StatedPlan.of(Surveyed.of(rows)));
  }

  private Map<String, SurveyRows> gather(Set<String> houses) throws BadInputException {
    Map<String, SurveyRows> gathered = new HashMap<>();
    read(
        part -> {
          if (houses.contains(part.house())) {
            gathered
                .computeIfAbsent(
                    part.house(), any -> new SurveyRows(part.layout(), new ArrayList<>()))
                .rows()
                .addAll(part.rows());
          }
        });
    return gathered;
  }

  /**
   * Each run of rows of one house. A row that names none goes with the house above, and spoils it.
   */
  private void read(Houses houses) throws BadInputException {
    List<Layout> header = new ArrayList<>();
    List<Row> run = new ArrayList<>();
    TableFile.read(
        file,
        row -> {
          if (header.isEmpty()) {
            Layout.of(row).ifPresent(header::add);
            return;
          }
          Layout columns = header.get(0);
          if (!row.sheet().equals(columns.header().row().sheet())) {
            if (Layout.of(row).isPresent()) {
              throw new BadInputException(row.problem(Texts.of("twoSheets")));
            }
            return;
          }
          String name = columns.cell(row, Column.HOUSE).text();
          if (!run.isEmpty()
              && !name.isEmpty()
              && !name.equals(columns.cell(run.get(0), Column.HOUSE).text())) {
            houses.accept(new SurveyRows(columns, List.copyOf(run)));
            run.clear();
          }
          run.add(row);
        });
    if (run.isEmpty()) {
      throw new BadInputException(
          Problem.onLine(
              0,
              header.isEmpty()
                  ? Texts.of(
                      "noHeader",
                      Text.join(
                          ", ", Column.REQUIRED.stream().sorted().map(Column::title).toList()))
                  : Texts.of("noRows")));
    }
    houses.accept(new SurveyRows(header.get(0), run));
  }
}
