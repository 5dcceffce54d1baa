package org.aparejo.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.Problem;
import org.aparejo.base.text.Text;
import org.aparejo.core.command.Command;
import org.aparejo.core.command.ExitStatus;
import org.aparejo.core.command.Invocation;
import org.aparejo.core.command.Operands;
import org.aparejo.core.command.Option;
import org.aparejo.dxf.DrawingUnit;
import org.aparejo.dxf.DxfDrawing;
import org.aparejo.dxf.Layer;
import org.aparejo.dxf.walls.Guess;
import org.aparejo.dxf.walls.Import;
import org.aparejo.dxf.walls.Reading;
import org.aparejo.dxf.walls.Recognised;
import org.aparejo.dxf.walls.Recogniser;
import org.aparejo.editing.Records;
import org.aparejo.editing.Refusal;
import org.aparejo.editing.fields.Units;
import org.aparejo.model.casa.SlabKind;
import org.aparejo.model.file.HouseFile;

/** Makes a house from a drawing. All that it proposes, assumes or leaves out is told. */
public final class ImportCommand implements Command {
  private static final Option WALLS =
      Option.repeated("--walls", Texts.of("label.layer"), Texts.of("import.walls"));
  private static final Option UNIT =
      Option.single("--unit", Text.verbatim("m|cm|mm|in|ft"), Texts.of("import.unit"));
  private static final Option WINDOW =
      Option.repeated("--window", Text.verbatim("x1,y1,x2,y2"), Texts.of("import.window"));
  private static final Option ANCHOR =
      Option.repeated("--anchor", Text.verbatim("x,y"), Texts.of("import.anchor"));
  private static final Option COLUMNS =
      Option.repeated("--columns", Texts.of("label.layer"), Texts.of("import.columns"));
  private static final Option OPENINGS =
      Option.repeated("--openings", Texts.of("label.layer"), Texts.of("import.openings"));
  private static final Option THICKNESS =
      Option.single("--thickness", Texts.of("label.length"), Texts.of("import.thickness"));
  private static final Option HEIGHT =
      Option.single("--height", Texts.of("label.length"), Texts.of("import.height"));
  private static final Option ROOF =
      Option.single("--roof", Text.verbatim("concrete|light"), Texts.of("import.roof"));

  @Override
  public Text summary() {
    return Texts.of("import.summary");
  }

  @Override
  public List<Option> options() {
    return List.of(
        HouseFiles.OUTPUT, WALLS, UNIT, WINDOW, ANCHOR, COLUMNS, OPENINGS, THICKNESS, HEIGHT, ROOF);
  }

  @Override
  public Optional<Operands> operands() {
    return Optional.of(new Operands(Texts.of("import.plan"), Texts.of("import.planIs"), false));
  }

  @Override
  public ExitStatus run(Invocation invocation) throws BadInputException, IOException {
    String file = invocation.operands().get(0);
    Path source = HouseFiles.path(file);
    HouseOutput output =
        new HouseOutput(Outputs.of(invocation, List.of(HouseFile.EXTENSION)), source);
    DxfDrawing drawing;
    try {
      drawing = DxfDrawing.read(source);
    } catch (BadInputException e) {
      e.problems().forEach(problem -> invocation.tell(problem.in(file)));
      return ExitStatus.BAD_INPUT;
    }
    drawing.skipped().forEach(invocation::tell);
    List<Optional<Box>> windows =
        invocation.has(WINDOW)
            ? points(invocation, WINDOW, 2).stream()
                .map(corners -> Optional.of(Box.around(corners)))
                .toList()
            : List.of(Optional.empty());
    Reading reading = reading(invocation, drawing, windows.get(0));
    Import imported =
        new Import(
            reading,
            plates(invocation, drawing, reading, windows),
            length(invocation, HEIGHT, 1.5, 10),
            choice(invocation, ROOF, name -> Optional.ofNullable(SlabKind.get(name))));
    try {
      output.save(
          imported.house(
              String.valueOf(source.getFileName()).replaceFirst("\\.[^.]*$", ""),
              Optional.of(Records.relative(source, output.folder()))),
          invocation);
    } catch (Refusal refusal) {
      throw new BadInputException(Problem.onLine(0, refusal.reason()));
    }
    for (int i = 0; i < windows.size(); i++) {
      invocation.print(
          Texts.of("import.storey", i + 1, imported.storeys().get(i).found().summary()));
      Import.doubts(imported.storeys().get(i).found()).forEach(invocation::tell);
    }
    imported.notes().forEach(invocation::tell);
    return ExitStatus.DONE;
  }

  private static Reading reading(Invocation invocation, DxfDrawing drawing, Optional<Box> window)
      throws BadInputException {
    Optional<DrawingUnit> unit = choice(invocation, UNIT, DrawingUnit::named);
    Set<String> walls = layers(invocation, WALLS, drawing, Set.of());
    Reading known =
        unit.isPresent() && !walls.isEmpty()
            ? Reading.of(drawing, unit.get(), walls, OptionalDouble.empty())
            : Guess.reading(drawing, unit, walls, window);
    if (unit.isEmpty()) {
      invocation.tell(
          Texts.of(
              "import.proposedUnit",
              known.unit().symbol(),
              drawing.statedUnit().map(DrawingUnit::symbol).orElse("–")));
    }
    if (walls.isEmpty()) {
      invocation.tell(
          Texts.of(
              "import.proposedWalls", Text.list(new TreeSet<>(known.walls())), names(drawing)));
    }
    return new Reading(
        known.unit(),
        known.walls(),
        layers(invocation, COLUMNS, drawing, known.columns()),
        layers(invocation, OPENINGS, drawing, known.openings()),
        length(invocation, THICKNESS, 0.05, 1));
  }

  /** The ground storey keeps the drawing's origin, and the others are laid over it. */
  private static List<Import.Plate> plates(
      Invocation invocation, DxfDrawing drawing, Reading reading, List<Optional<Box>> windows)
      throws BadInputException {
    List<List<Point>> given = points(invocation, ANCHOR, 1);
    if (!given.isEmpty() && given.size() != windows.size()) {
      throw Shell.misuse("import.anchors");
    }
    List<Import.Plate> plates = new ArrayList<>();
    List<Point> anchors = new ArrayList<>();
    for (Optional<Box> window : windows) {
      Recognised found = Recogniser.recognise(drawing, reading, window, Set.of());
      Point corner =
          found
              .corner()
              .orElseThrow(() -> new BadInputException(Problem.onLine(0, found.summary())));
      anchors.add(
          given.isEmpty()
              ? corner
              : given.get(anchors.size()).get(0).times(reading.unit().metres()));
      plates.add(new Import.Plate(found, anchors.get(0).minus(anchors.get(plates.size()))));
    }
    if (given.isEmpty() && windows.size() > 1) {
      invocation.tell(Texts.of("import.aligned"));
    }
    return plates;
  }

  /** In any case of letters, as CAD programs compare them. */
  private static Set<String> layers(
      Invocation invocation, Option option, DxfDrawing drawing, Set<String> absent)
      throws BadInputException {
    Set<String> layers = new HashSet<>();
    for (String name : invocation.values(option)) {
      List<String> matching =
          drawing.layers().stream().map(Layer::name).filter(name::equalsIgnoreCase).toList();
      if (matching.isEmpty()) {
        throw Shell.misuse("import.noLayer", name, names(drawing));
      }
      layers.addAll(matching);
    }
    return layers.isEmpty() ? absent : layers;
  }

  private static Text names(DxfDrawing drawing) {
    return Text.list(drawing.layers().stream().map(Layer::name).limit(100).toList());
  }

  private static List<List<Point>> points(Invocation invocation, Option option, int count)
      throws BadInputException {
    List<List<Point>> all = new ArrayList<>();
    for (String value : invocation.values(option)) {
      List<String> numbers = Stream.of(value.split(",", -1)).map(String::strip).toList();
      if (numbers.size() != 2 * count
          || !numbers.stream()
              .allMatch(
                  number ->
                      number.matches("[-+]?(\\d{1,15}\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?"))) {
        throw Shell.misuse("usage.badValue", option.name(), option.label(), value);
      }
      all.add(
          IntStream.range(0, count)
              .mapToObj(
                  i ->
                      new Point(
                          Double.parseDouble(numbers.get(2 * i)),
                          Double.parseDouble(numbers.get(2 * i + 1))))
              .toList());
    }
    return all;
  }

  private static OptionalDouble length(
      Invocation invocation, Option option, double leastM, double mostM) throws BadInputException {
    try {
      return invocation.value(option).stream()
          .mapToDouble(text -> Units.SI.readLength(text, leastM, mostM))
          .findFirst();
    } catch (Refusal refusal) {
      throw new BadInputException(
          Problem.onLine(
              0, Text.join(": ", List.of(Text.verbatim(option.name()), refusal.reason()))));
    }
  }

  private static <T> Optional<T> choice(
      Invocation invocation, Option option, Function<String, Optional<T>> named)
      throws BadInputException {
    Optional<T> chosen = invocation.value(option).flatMap(named);
    if (invocation.has(option) && chosen.isEmpty()) {
      throw HouseFiles.badValue(invocation, option);
    }
    return chosen;
  }
}
