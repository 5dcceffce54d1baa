package org.aparejo.ui.plan.importing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.input.BadInputException;
import org.aparejo.drawing.Drawing;
import org.aparejo.dxf.DrawingUnit;
import org.aparejo.dxf.DxfDrawing;
import org.aparejo.dxf.walls.Import;
import org.aparejo.dxf.walls.Reading;
import org.aparejo.dxf.walls.Recognised;
import org.aparejo.dxf.walls.Recogniser;
import org.aparejo.editing.Refusal;
import org.aparejo.ui.Icons;
import org.aparejo.ui.Widgets;
import org.aparejo.ui.Words;
import org.aparejo.ui.plan.tools.Texts;
import org.aparejo.ui.session.Backdrop;
import org.aparejo.ui.views.Prose;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.widgets.Composite;

/** The choices of an import beside its live preview. */
@NonNullByDefault({})
final class ImportPage extends WizardPage implements Preview.Listener {
  private static final double FADE_PERCENT = 55;
  private static final int SIDE_PIXELS = 300;

  private final DxfDrawing drawing;
  private final Reading proposed;
  private final List<StoreyChoice> storeys = new ArrayList<>(List.of(new StoreyChoice()));
  private ImportForm form;
  private Preview preview;
  private Prose told;
  private Backdrop backdrop = Backdrop.NONE;
  private Optional<DrawingUnit> shownUnit = Optional.empty();
  private CompletableFuture<?> latest = new CompletableFuture<>();

  ImportPage(DxfDrawing drawing, Reading proposed) {
    super("import", Texts.of("import.title"), Icons.of("logo"));
    setDescription(Texts.of("import.hint"));
    this.drawing = drawing;
    this.proposed = proposed;
  }

  @Override
  public void createControl(Composite parent) {
    Composite page = Widgets.grid(parent, 2, 8, true);
    Composite side = Widgets.grid(page, 1, 0, true);
    GridDataFactory.fillDefaults()
        .grab(false, true)
        .span(1, 2)
        .hint(SIDE_PIXELS, 480)
        .applyTo(side);
    form = new ImportForm(side, drawing, proposed, storeys, this::recognise);
    preview = new Preview(page, this);
    GridDataFactory.fillDefaults().grab(true, true).hint(780, 380).applyTo(preview.canvas);
    told = new Prose(page);
    GridDataFactory.fillDefaults().grab(true, false).hint(50, 92).applyTo(told.control());
    setControl(page);
    recognise();
  }

  /** As the page now has it, with each storey's point at the house's origin. */
  Import result() {
    Reading reading = form.reading();
    return new Import(
        reading,
        storeys.stream()
            .map(
                storey ->
                    new Import.Plate(
                        storey.found.orElseThrow(), storey.anchorM(reading.unit()).times(-1)))
            .toList(),
        form.heightM(),
        form.roof());
  }

  Preview preview() {
    return preview;
  }

  @Override
  public void boxed(Box window) {
    double metres = form.unit().metres();
    form.storey().window =
        Optional.of(
            new Box(
                window.minX() / metres,
                window.minY() / metres,
                window.maxX() / metres,
                window.maxY() / metres));
    form.storey().anchor = Optional.empty();
    recognise();
  }

  @Override
  public void clicked(Point at, double reachM) {
    for (StoreyChoice storey : storeys) {
      storey.found.stream()
          .flatMap(found -> found.doubts().stream())
          .filter(doubt -> doubt.canBeWall() && doubt.line().distance(at) <= reachM)
          .min(Comparator.comparingDouble(doubt -> doubt.line().distance(at)))
          .ifPresent(
              doubt -> {
                if (!storey.accepted.remove(doubt)) {
                  storey.accepted.add(doubt);
                }
              });
    }
    recognise();
  }

  @Override
  public void anchored(Point at, double reachM) {
    Point end =
        form.storey().found.stream()
            .flatMap(found -> found.walls().stream())
            .flatMap(wall -> Stream.of(wall.line().from(), wall.line().to()))
            .filter(point -> point.distance(at) <= reachM)
            .min(Comparator.comparingDouble(at::distance))
            .orElse(at);
    form.storey().anchor = Optional.of(end.times(1 / form.unit().metres()));
    redraw();
  }

  /** Off the UI thread. Nothing can be imported until the latest answer has come. */
  private void recognise() {
    setPageComplete(false);
    latest.cancel(false);
    try {
      Reading reading = form.reading();
      form.heightM();
      List<Supplier<Recognised>> jobs =
          storeys.stream()
              .map(storey -> job(reading, storey.window, Set.copyOf(storey.accepted)))
              .toList();
      CompletableFuture<List<Recognised>> mine =
          CompletableFuture.supplyAsync(() -> jobs.stream().map(Supplier::get).toList());
      latest = mine;
      mine.whenCompleteAsync(
          (found, failure) -> {
            if (latest == mine && !mine.isCancelled() && !preview.canvas.isDisposed()) {
              accept(
                  Optional.ofNullable(found),
                  Optional.ofNullable(failure).map(Throwable::getCause));
            }
          },
          preview.canvas.getDisplay()::asyncExec);
    } catch (Refusal refusal) {
      latest = new CompletableFuture<>();
      setErrorMessage(Words.of(refusal.reason()));
    }
  }

  private Supplier<Recognised> job(
      Reading reading, Optional<Box> window, Set<Recognised.Doubt> accepted) {
    return () -> {
      try {
        return Recogniser.recognise(drawing, reading, window, accepted);
      } catch (BadInputException e) {
        throw new Refusal(e.problems().get(0).cause());
      }
    };
  }

  private void accept(Optional<List<Recognised>> found, Optional<Throwable> failure) {
    for (int i = 0; i < storeys.size(); i++) {
      storeys.get(i).found = found.isPresent() ? Optional.of(found.get().get(i)) : Optional.empty();
    }
    redraw();
    told.clear();
    setErrorMessage(null);
    failure
        .map(
            cause ->
                cause instanceof Refusal refusal ? Words.of(refusal.reason()) : cause.toString())
        .or(this::lacking)
        .ifPresent(this::setErrorMessage);
    setPageComplete(getErrorMessage() == null);
    if (found.isPresent()) {
      IntStream.range(0, storeys.size())
          .forEach(
              i ->
                  told.bold(
                      Texts.of("import.storeyIs", i + 1, found.get().get(i).summary()) + "\n",
                      null));
      Stream.concat(result().notes().stream(), drawing.skipped().stream())
          .forEach(note -> told.line(Words.of(note)));
    }
  }

  private Optional<String> lacking() {
    if (storeys.size() > 1 && storeys.stream().anyMatch(storey -> storey.window.isEmpty())) {
      return Optional.of(Texts.of("import.needsWindow"));
    }
    List<Recognised> all = storeys.stream().map(storey -> storey.found.orElseThrow()).toList();
    return all.stream()
        .filter(found -> found.walls().isEmpty())
        .findFirst()
        .map(found -> Words.of(found.summary()))
        .or(
            () ->
                all.stream()
                    .filter(found -> found.singleLines() && form.reading().thicknessM().isEmpty())
                    .findFirst()
                    .map(found -> Texts.of("import.needsThickness")));
  }

  private void redraw() {
    DrawingUnit unit = form.unit();
    if (!shownUnit.equals(Optional.of(unit))) {
      shownUnit = Optional.of(unit);
      backdrop =
          Backdrop.of(
              drawing, drawing.shownLayers(), point -> point.times(unit.metres()), FADE_PERCENT);
      preview.fit(
          drawing
              .strokes(form.reading().walls())
              .map(stroke -> stroke.scaled(unit.metres()).box())
              .reduce(Box::union)
              .or(backdrop::box));
    }
    preview.show(
        backdrop,
        new Drawing(storeys.stream().map(storey -> Overlay.of(storey, unit)).toList()),
        storeys.stream().map(storey -> storey.anchorM(unit)).toList());
  }
}
