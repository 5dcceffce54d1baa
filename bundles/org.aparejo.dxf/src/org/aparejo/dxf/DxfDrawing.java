package org.aparejo.dxf;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aparejo.base.files.UserFiles;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.text.Text;
import org.aparejo.dxf.internal.Budget;
import org.aparejo.dxf.internal.Dwg;
import org.aparejo.dxf.internal.Marks;
import org.aparejo.dxf.internal.Parser;

/** The model space of a DXF file, seen from above and in its own units. It is immutable. */
public final class DxfDrawing {
  /** Further out than this, a stroke is a stray that would only spoil the extents. */
  private static final double FURTHEST = 1e12;

  private final Marks marks;
  private final List<String> layerNames;
  private final List<String> words;
  private final List<Layer> layers;
  private final Optional<DrawingUnit> unit;

  private DxfDrawing(Parser parsed) {
    marks = parsed.marks();
    layerNames = parsed.layers.all();
    words = parsed.words;
    layers = Census.of(parsed);
    unit = DrawingUnit.ofHeader(parsed.units());
  }

  /** ASCII or binary, R12 to R2018; or a DWG file, where {@code dwg2dxf} is installed. */
  public static DxfDrawing read(Path file) throws BadInputException {
    try {
      return Dwg.is(file) ? Dwg.convert(file, "dwg2dxf", DxfDrawing::readDxf) : readDxf(file);
    } catch (IOException e) {
      throw UserFiles.unreadable(e);
    }
  }

  /** Leaves the stream open. */
  public static DxfDrawing read(InputStream in) throws IOException, BadInputException {
    return new DxfDrawing(new Parser(in));
  }

  private static DxfDrawing readDxf(Path file) throws IOException, BadInputException {
    Budget.checkBytes(Files.size(file));
    try (InputStream in = UserFiles.open(file)) {
      return read(in);
    }
  }

  /** Those that hold anything, by name. */
  public List<Layer> layers() {
    return layers;
  }

  /** The one that the header names, which is often wrong. */
  public Optional<DrawingUnit> statedUnit() {
    return unit;
  }

  /** The names of the layers that are neither off nor frozen. */
  public Set<String> shownLayers() {
    return layers.stream()
        .filter(layer -> !layer.hidden())
        .map(Layer::name)
        .collect(Collectors.toSet());
  }

  /** What a CAD program would show of these layers, were they on. */
  public Stream<Stroke> strokes(Set<String> of) {
    return shown(of).filter(mark -> !marks.label(mark).is(Marks.TEXT)).mapToObj(this::stroke);
  }

  /** As {@link #strokes}, of every layer and with what is invisible. */
  public Stream<Stroke> allStrokes() {
    return IntStream.range(0, marks.size())
        .filter(mark -> !marks.label(mark).is(Marks.TEXT | Marks.SKIPPED | Marks.EMPTY))
        .mapToObj(this::stroke);
  }

  public Stream<Lettering> texts(Set<String> of) {
    return shown(of)
        .filter(mark -> marks.label(mark).is(Marks.TEXT))
        .mapToObj(
            mark ->
                new Lettering(
                    new Segment(marks.from(mark), marks.to(mark)),
                    words.get((int) marks.bulge(mark)),
                    layerNames.get(marks.label(mark).layer())));
  }

  /** A line for each layer on which something was not read, with the types and their counts. */
  public List<Text> skipped() {
    return layers.stream()
        .filter(layer -> !layer.skipped().isEmpty())
        .map(
            layer ->
                Texts.of(
                    "skipped",
                    layer.name(),
                    Text.list(
                        layer.skipped().entrySet().stream()
                            .map(type -> type.getValue() + " " + type.getKey())
                            .toList())))
        .toList();
  }

  private IntStream shown(Set<String> of) {
    BitSet wanted = new BitSet();
    IntStream.range(0, layerNames.size())
        .filter(layer -> of.contains(layerNames.get(layer)))
        .forEach(wanted::set);
    return IntStream.range(0, marks.size())
        .filter(
            mark -> {
              Marks.Label label = marks.label(mark);
              return wanted.get(label.layer())
                  && !label.is(Marks.SKIPPED | Marks.EMPTY | Marks.INVISIBLE | Marks.FROZEN)
                  && isNear(marks.from(mark))
                  && isNear(marks.to(mark))
                  && Math.abs(marks.bulge(mark)) < FURTHEST;
            });
  }

  private static boolean isNear(Point point) {
    return Math.abs(point.x()) + Math.abs(point.y()) < FURTHEST;
  }

  private Stroke stroke(int mark) {
    Marks.Label label = marks.label(mark);
    Stroke.Kind kind =
        label.is(Marks.CHORD)
            ? Stroke.Kind.CHORD
            : label.is(Marks.MULTILINE) ? Stroke.Kind.MULTILINE : Stroke.Kind.PLAIN;
    return new Stroke(
        marks.from(mark),
        marks.to(mark),
        marks.bulge(mark),
        label.width(),
        kind,
        layerNames.get(label.layer()));
  }
}
