package org.aparejo.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.aparejo.base.files.UserFiles;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.UnitSystem;
import org.aparejo.core.command.Command;
import org.aparejo.core.command.ExitStatus;
import org.aparejo.core.command.Invocation;
import org.aparejo.core.command.Operands;
import org.aparejo.core.command.Option;
import org.aparejo.core.engine.Planner;
import org.aparejo.core.report.Dossier;
import org.aparejo.lab.CyclicRecord;
import org.aparejo.lab.Hints;
import org.aparejo.lab.Series;
import org.aparejo.lab.StressCurve;
import org.aparejo.lab.Trial;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.Masonry;
import org.aparejo.model.file.HouseFile;
import org.aparejo.report.studies.CurveReport;
import org.aparejo.report.studies.CyclicReport;
import org.aparejo.report.studies.SeriesReport;
import org.aparejo.report.studies.TestReport;

/** Works out laboratory sheets, and may apply a series to a house. */
public final class LabCommand implements Command {
  private static final Option TEST =
      Option.single("--test", Text.verbatim("KIND"), Texts.of("lab.test"));
  private static final Option STANDARD =
      Option.single("--standard", Text.verbatim("nsr|ntc"), Texts.of("lab.standard"));
  private static final Option COLUMN =
      Option.repeated("--column", Text.verbatim("MEASURE=TITLE"), Texts.of("lab.column"));
  private static final Option UNIT =
      Option.repeated("--unit", Text.verbatim("MEASURE=UNIT"), Texts.of("lab.unit"));
  private static final Option DECIMAL =
      Option.single("--decimal", Text.verbatim("point|comma"), Texts.of("lab.decimal"));
  private static final Option HEIGHT =
      Option.single("--height", Text.verbatim("m"), Texts.of("lab.height"));
  private static final Option CRACKING =
      Option.single("--cracking", Text.verbatim("kN"), Texts.of("lab.cracking"));
  static final Option HOUSE =
      Option.single("--house", Texts.of("label.file"), Texts.of("lab.house"));
  private static final Option MASONRY =
      Option.single("--apply-to", Text.verbatim("ID"), Texts.of("lab.apply"));

  private enum Mark {
    POINT,
    COMMA
  }

  @Override
  public Text summary() {
    return Texts.of("lab.summary");
  }

  @Override
  public List<Option> options() {
    return List.of(
        TEST,
        STANDARD,
        COLUMN,
        UNIT,
        DECIMAL,
        HEIGHT,
        CRACKING,
        HOUSE,
        MASONRY,
        Studies.WALL,
        Studies.AXIAL,
        Studies.PUSH,
        Studies.DRIFT,
        HouseFiles.FORMAT,
        ReportCommand.UNITS,
        HouseFiles.OUTPUT);
  }

  @Override
  public Optional<Operands> operands() {
    return Optional.of(new Operands(Texts.of("lab.sheet"), Texts.of("lab.sheets"), true));
  }

  @Override
  public ExitStatus run(Invocation invocation) throws BadInputException, IOException {
    List<Path> files = new ArrayList<>();
    for (String name : invocation.operands()) {
      files.add(HouseFiles.path(name));
    }
    char mark = HouseFiles.choice(invocation, DECIMAL, Mark.values()) == Mark.COMMA ? ',' : '.';
    Hints hints =
        new Hints(
            Hints.parse(invocation.values(COLUMN)),
            Hints.parse(invocation.values(UNIT)),
            invocation.value(DECIMAL).map(any -> mark));
    Trial.Standard standard = HouseFiles.choice(invocation, STANDARD, Trial.Standard.values());
    if (invocation.has(HOUSE) && invocation.has(HouseFiles.OUTPUT)) {
      Outputs.spareFilesOf(invocation, house(invocation), houseFile(invocation));
    }
    TestReport report =
        switch (invocation.value(TEST).orElse("cyclic")) {
          case "cyclic" ->
              new CyclicReport(
                  UserFiles.readAll(files, file -> CyclicRecord.read(file, hints)),
                  Studies.number(invocation, HEIGHT, 0.1, 20),
                  Studies.number(invocation, CRACKING, 0.01, 10_000),
                  invocation.has(Studies.WALL)
                      ? Studies.wall(invocation, Planner.plan(house(invocation))).curves()
                      : List.of());
          case "curve" ->
              new CurveReport(UserFiles.readAll(files, file -> StressCurve.read(file, hints)));
          default -> {
            Trial trial = HouseFiles.choice(invocation, TEST, Trial.values());
            yield new SeriesReport(
                UserFiles.readAll(files, file -> Series.read(file, trial, standard, hints)));
          }
        };
    Studies.give(
        invocation,
        Dossier.blank(invocation.engine(), List.of()),
        standard == Trial.Standard.NTC ? UnitSystem.KGF : UnitSystem.SI,
        report::write,
        (json, any) -> report.json(json));
    if (invocation.has(MASONRY)) {
      apply(invocation, report);
    }
    return ExitStatus.DONE;
  }

  private static void apply(Invocation invocation, TestReport report)
      throws BadInputException, WriteFailure {
    if (!(report instanceof SeriesReport series
        && series.all().size() == 1
        && series.all().get(0).isOfMasonry())) {
      throw Shell.misuse("lab.notOfMasonry");
    }
    HouseOutput output = new HouseOutput(houseFile(invocation), houseFile(invocation));
    House house = house(invocation);
    Masonry masonry =
        house.getMasonries().stream()
            .filter(each -> invocation.values(MASONRY).contains(each.getId()))
            .findFirst()
            .orElseThrow(() -> HouseFiles.badValue(invocation, MASONRY));
    Text done = series.all().get(0).applyTo(masonry);
    // A value that the model does not allow is refused before the file is touched.
    Planner.plan(house);
    output.save(house, invocation);
    invocation.tell(done);
  }

  private static House house(Invocation invocation) throws BadInputException {
    return UserFiles.read(houseFile(invocation), HouseFile::read).house();
  }

  private static Path houseFile(Invocation invocation) throws BadInputException {
    return HouseFiles.path(HouseFiles.required(invocation, HOUSE));
  }
}
