package org.aparejo.ui.session;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.text.Text;
import org.aparejo.dxf.DxfDrawing;
import org.aparejo.editing.Underlays;
import org.aparejo.model.casa.Storey;
import org.aparejo.model.casa.Underlay;
import org.aparejo.pictures.Picture;
import org.aparejo.pictures.Pictures;
import org.aparejo.ui.Words;
import org.eclipse.swt.widgets.Display;

/** Reads the storeys' underlays off the UI thread, and keeps them until their files change. */
public final class Backdrops {
  private static final int LONGEST_SIDE_PIXELS = 3600;
  private static final int FILES_KEPT = 4;
  private static final ExecutorService READER = Workers.single("Aparejo underlays");

  /** What a file holds, or why it cannot be shown. */
  public record Source(Optional<DxfDrawing> drawing, Optional<Picture> picture, Text problem) {
    /** On any thread. */
    public static Source read(Path file, int page) {
      try {
        return isDrawing(file)
            ? new Source(Optional.of(DxfDrawing.read(file)), Optional.empty(), Text.EMPTY)
            : new Source(
                Optional.empty(),
                Optional.of(Pictures.read(file, page, LONGEST_SIDE_PIXELS)),
                Text.EMPTY);
      } catch (BadInputException e) {
        return new Source(
            Optional.empty(),
            Optional.empty(),
            e.problems().get(0).in(String.valueOf(file.getFileName())));
      }
    }

    private static boolean isDrawing(Path file) {
      return file.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.(dxf|dwg)");
    }
  }

  private final HouseSession session;
  private final Display display = Display.getCurrent();
  private final Map<List<Object>, CompletableFuture<Source>> sources = new LinkedHashMap<>();
  private List<Object> placement = List.of();
  private Backdrop placed = Backdrop.NONE;

  Backdrops(HouseSession session) {
    this.session = session;
  }

  /** Nothing while it is being read; the session then tells of a new sheet. */
  public Backdrop of(Storey storey) {
    Underlay underlay = storey.getUnderlay();
    Optional<Source> source = source(storey);
    if (source.isEmpty()) {
      return Backdrop.NONE;
    }
    Set<String> layers =
        Underlays.shownLayers(
            underlay, source.get().drawing().map(DxfDrawing::shownLayers).orElse(Set.of()));
    UnaryOperator<Point> place = Underlays.placing(underlay);
    List<Object> now =
        List.of(
            source.get(),
            layers,
            underlay.getFade(),
            Stream.of(new Point(0, 0), new Point(1, 0), new Point(0, 1)).map(place).toList());
    if (!now.equals(placement)) {
      placement = now;
      placed =
          source
              .get()
              .drawing()
              .map(drawing -> Backdrop.of(drawing, layers, place, underlay.getFade()))
              .or(
                  () ->
                      source
                          .get()
                          .picture()
                          .map(picture -> Backdrop.of(picture, place, underlay.getFade())))
              .orElse(Backdrop.NONE);
    }
    return placed;
  }

  /** What the engineer must be told of the storey's underlay; empty if nothing. */
  public String caption(Storey storey) {
    if (storey.getUnderlay() == null) {
      return "";
    }
    return source(storey)
        .map(
            source ->
                source.problem().equals(Text.EMPTY)
                    ? of(storey).isCutShort() ? Words.of("underlay.cutShort") : ""
                    : Words.of("underlay.failed", source.problem()))
        .orElse(Words.of("underlay.reading"));
  }

  /** Empty with no underlay, and while it is being read. */
  public Optional<Source> source(Storey storey) {
    Underlay underlay = storey.getUnderlay();
    if (underlay == null) {
      return Optional.empty();
    }
    try {
      return Optional.of(
              reading(
                  session.folder().resolve(String.valueOf(underlay.getPath())), underlay.getPage()))
          .filter(CompletableFuture::isDone)
          .map(CompletableFuture::join);
    } catch (InvalidPathException e) {
      return Optional.of(new Source(Optional.empty(), Optional.empty(), Words.cause(e)));
    }
  }

  private CompletableFuture<Source> reading(Path file, int page) {
    List<Object> key = List.of(file, page, file.toFile().lastModified());
    if (!sources.containsKey(key)) {
      if (sources.size() == FILES_KEPT) {
        sources.remove(sources.keySet().iterator().next());
      }
      CompletableFuture<Source> read =
          CompletableFuture.supplyAsync(() -> Source.read(file, page), READER)
              .exceptionally(
                  broke ->
                      new Source(
                          Optional.empty(), Optional.empty(), Text.verbatim(broke.toString())));
      read.thenRunAsync(() -> session.fire(Aspect.SHEET), display::asyncExec);
      sources.put(key, read);
    }
    return sources.get(key);
  }
}
