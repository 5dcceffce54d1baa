package org.aparejo.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.Problem;
import org.aparejo.base.text.Text;
import org.aparejo.core.command.ExitStatus;
import org.aparejo.core.command.Invocation;
import org.aparejo.core.command.Operands;
import org.aparejo.core.command.Option;
import org.aparejo.core.engine.Planner;
import org.aparejo.core.loader.ContributionException;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.report.Document;
import org.aparejo.model.casa.House;
import org.aparejo.model.file.LoadedHouse;
import org.aparejo.report.output.Json;
import org.aparejo.report.output.TextDocument;

/** Works through the files that a command names. One bad file does not stop the others. */
final class HouseFiles {
  static final Option SCHEME =
      Option.single("--scheme", Text.verbatim("ID"), Texts.of("check.scheme"));
  static final Option FORMAT =
      Option.single("--format", Text.verbatim("text|json"), Texts.of("check.format"));
  static final Operands HOUSES =
      new Operands(Texts.of("check.house"), Texts.of("check.houses"), true);

  static final Operands HOUSE =
      new Operands(Texts.of("check.house"), Texts.of("retrofit.house"), false);
  static final Option OUTPUT =
      Option.single("-o", Texts.of("label.file"), Texts.of("option.output"));

  /**
   * A house that has been read.
   *
   * @param folder where the paths in it start from
   * @param plan under the scheme that was asked for
   */
  record Opened(House model, Path folder, Plan plan) {}

  /** What a command does with one house. */
  interface Work<T> {
    T on(Opened house) throws BadInputException, WriteFailure;
  }

  /** What came of one file: a result, or else its problems, which have been told. */
  record Done<T>(String file, Optional<T> result, List<Problem> problems, ExitStatus status) {}

  private HouseFiles() {}

  static <T> List<Done<T>> each(Invocation invocation, Work<T> work) {
    List<Done<T>> all = new ArrayList<>();
    for (String file : invocation.operands()) {
      try {
        all.add(
            new Done<>(file, Optional.of(run(file, invocation, work)), List.of(), ExitStatus.DONE));
      } catch (BadInputException e) {
        all.add(refuse(file, e.problems(), ExitStatus.BAD_INPUT, invocation));
      } catch (WriteFailure e) {
        invocation.tell(e.problem().in("aparejo"));
        all.add(
            new Done<>(file, Optional.empty(), List.of(e.problem()), ExitStatus.INTERNAL_ERROR));
      } catch (RuntimeException e) {
        Text cause =
            Texts.of(
                "check.broke",
                e instanceof ContributionException fault ? fault.text() : e.toString());
        all.add(
            refuse(file, List.of(Problem.onLine(0, cause)), ExitStatus.INTERNAL_ERROR, invocation));
      }
    }
    return all;
  }

  static <T> ExitStatus status(List<Done<T>> all) {
    return all.stream().map(Done::status).reduce(ExitStatus.DONE, ExitStatus::worse);
  }

  /** Does the work on each file, and prints the results in the format that was asked for. */
  static <T> ExitStatus print(
      Invocation invocation, Work<T> work, BiConsumer<T, Document> asText, Json.Members<T> asJson)
      throws BadInputException, IOException {
    String format = invocation.value(FORMAT).orElse("text");
    if (!Set.of("text", "json").contains(format)) {
      throw Shell.misuse("check.unknownFormat", format, "text, json");
    }
    List<Done<T>> all = each(invocation, work);
    if (format.equals("json")) {
      Json.houses(
          invocation.out(),
          invocation.language(),
          all,
          (json, done) -> {
            json.string("file", done.file());
            if (done.result().isPresent()) {
              asJson.write(json, done.result().get());
            } else {
              json.objects("problems", done.problems(), Json::problem);
            }
          });
    } else {
      List<String> pages = new ArrayList<>();
      all.forEach(
          done ->
              done.result()
                  .ifPresent(
                      result -> {
                        TextDocument document = new TextDocument(invocation.language());
                        asText.accept(result, document);
                        pages.add(
                            Text.verbatim(done.file()).onOneLine(invocation.language())
                                + "\n"
                                + document);
                      }));
      invocation.out().write(String.join("\n\n", pages).getBytes(StandardCharsets.UTF_8));
    }
    return status(all);
  }

  static String required(Invocation invocation, Option option) throws BadInputException {
    return invocation
        .value(option)
        .orElseThrow(() -> Shell.misuse("usage.required", option.name(), option.label()));
  }

  static BadInputException badValue(Invocation invocation, Option option) {
    return Shell.misuse(
        "usage.badValue", option.name(), option.label(), invocation.values(option).get(0));
  }

  static Path path(String file) throws BadInputException {
    try {
      return Path.of(file);
    } catch (InvalidPathException e) {
      throw Shell.misuse("check.badPath");
    }
  }

  private static <T> T run(String file, Invocation invocation, Work<T> work)
      throws BadInputException, WriteFailure {
    Path path = path(file);
    LoadedHouse loaded = invocation.engine().open(path);
    Outputs.spareFilesOf(invocation, loaded.house(), path);
    try {
      return work.on(
          new Opened(
              loaded.house(),
              path.toAbsolutePath().getParent(),
              Planner.plan(loaded.house(), invocation.value(SCHEME))));
    } catch (BadInputException e) {
      throw new BadInputException(loaded.locate(e.problems()));
    }
  }

  private static <T> Done<T> refuse(
      String file, List<Problem> problems, ExitStatus status, Invocation invocation) {
    problems.forEach(problem -> invocation.tell(problem.in(file)));
    return new Done<>(file, Optional.empty(), problems, status);
  }

  /** The constant that the option names, in any case; with no option, the first. */
  static <T extends Enum<T>> T choice(Invocation invocation, Option option, T[] constants)
      throws BadInputException {
    String name = invocation.value(option).orElse(constants[0].name());
    return Stream.of(constants)
        .filter(each -> each.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(() -> badValue(invocation, option));
  }
}
