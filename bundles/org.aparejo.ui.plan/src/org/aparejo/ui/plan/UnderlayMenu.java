package org.aparejo.ui.plan;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Numbers;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.drawing.Pen;
import org.aparejo.drawing.Shape;
import org.aparejo.dxf.DxfDrawing;
import org.aparejo.dxf.Layer;
import org.aparejo.dxf.walls.Guess;
import org.aparejo.editing.Edit;
import org.aparejo.editing.Records;
import org.aparejo.editing.Sheet;
import org.aparejo.editing.Underlays;
import org.aparejo.editing.fields.Units;
import org.aparejo.model.casa.Storey;
import org.aparejo.model.casa.Underlay;
import org.aparejo.ui.Choosers;
import org.aparejo.ui.Settings;
import org.aparejo.ui.Waiting;
import org.aparejo.ui.Widgets;
import org.aparejo.ui.Words;
import org.aparejo.ui.plan.tools.ChainTool;
import org.aparejo.ui.plan.tools.Texts;
import org.aparejo.ui.plan.tools.Tracing;
import org.aparejo.ui.session.Backdrops;
import org.aparejo.ui.session.HouseSession;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;

/** Puts a drawing or picture under a storey, and sets it to scale. */
public final class UnderlayMenu {
  /** Until it is scaled, a picture is as wide as a usual lot is long. */
  private static final double FIRST_WIDTH_M = 15;

  private final HouseSession session;
  private final Board board;

  UnderlayMenu(HouseSession session, Board board) {
    this.session = session;
    this.board = board;
  }

  void fill(IMenuManager menu) {
    Optional<Storey> storey = session.sheet().map(Sheet::storey);
    Optional<Underlay> underlay = storey.map(Storey::getUnderlay);
    Optional<DxfDrawing> drawing =
        storey.flatMap(session.backdrops()::source).flatMap(Backdrops.Source::drawing);
    menu.add(Widgets.action(Texts.of("underlay.choose"), storey.isPresent(), this::choose));
    menu.add(
        Widgets.action(
            Texts.of("underlay.scale"),
            underlay.isPresent(),
            () -> askScale(underlay.orElseThrow())));
    menu.add(
        Widgets.action(
            Texts.of("underlay.square"),
            underlay.isPresent(),
            () ->
                pick(
                    "hint.square",
                    line -> session.apply(Underlays.square(underlay.orElseThrow(), line)))));
    menu.add(
        Widgets.action(
            Texts.of("underlay.move"),
            underlay.isPresent(),
            () ->
                pick(
                    "hint.move",
                    line ->
                        session.apply(
                            Underlays.move(
                                underlay.orElseThrow(), line.to().minus(line.from()))))));
    menu.add(
        Widgets.action(
            Texts.of("underlay.layers"),
            drawing.isPresent(),
            () -> askLayers(underlay.orElseThrow(), drawing.orElseThrow())));
    menu.add(
        Widgets.action(
            Texts.of("underlay.properties"),
            underlay.isPresent(),
            () -> session.select(underlay.stream().toList())));
    menu.add(
        Widgets.action(
            Texts.of("underlay.remove"),
            underlay.isPresent(),
            () -> session.apply(Underlays.set(storey.orElseThrow(), Optional.empty()))));
  }

  /** A drawing takes its proposed unit. For a picture, the scale is asked for at once. */
  public void attach(Path file) {
    AtomicReference<Backdrops.Source> read = new AtomicReference<>();
    AtomicReference<Double> scale = new AtomicReference<>(1.0);
    Waiting.run(
        shell(),
        Texts.of("import.reading"),
        () -> {
          read.set(Backdrops.Source.read(file, 1));
          read.get()
              .drawing()
              .ifPresent(
                  drawing ->
                      scale.set(
                          Guess.reading(drawing, Optional.empty(), Set.of(), Optional.empty())
                              .unit()
                              .metres()));
          read.get().picture().ifPresent(picture -> scale.set(FIRST_WIDTH_M / picture.unitsWide()));
        });
    if (!read.get().problem().equals(Text.EMPTY)) {
      MessageDialog.openError(shell(), "Aparejo", Widgets.literal(Words.of(read.get().problem())));
      return;
    }
    Underlay underlay =
        Underlays.of(Records.relative(file, session.folder()), scale.get(), new Point(0, 0));
    session
        .sheet()
        .ifPresent(
            sheet -> session.applyAndSelect(Underlays.set(sheet.storey(), Optional.of(underlay))));
    read.get().picture().ifPresent(picture -> askScale(underlay));
  }

  private void choose() {
    FileDialog dialog = Choosers.file(shell(), SWT.OPEN);
    dialog.setFilterExtensions(
        Widgets.filter(
            List.of("dxf", "dwg", "pdf", "jpg", "jpeg", "png", "bmp", "gif", "tif", "tiff")));
    dialog.setFilterPath(session.folder().toString());
    Choosers.ask(dialog).map(Path::of).ifPresent(this::attach);
  }

  private void askScale(Underlay underlay) {
    pick(
        "hint.scale",
        line -> {
          Units units = Settings.notation().units();
          InputDialog dialog =
              new InputDialog(
                  shell(),
                  "Aparejo",
                  Texts.of("underlay.distance"),
                  units.show(Numbers.round(line.length(), 2), Unit.METRE, Language.ofSystem()),
                  null);
          if (dialog.open() == Window.OK) {
            session.apply(
                new Edit(
                    Underlays.scale(underlay, line, 1).label(),
                    () ->
                        Underlays.scale(underlay, line, units.read(dialog.getValue(), Unit.METRE))
                            .change()
                            .get()));
            board.viewer.fit();
          }
        });
  }

  /** Takes two points, once. */
  private void pick(String hintKey, Consumer<Segment> picked) {
    board.use(
        new ChainTool(
                session,
                board.viewer,
                Texts.of(hintKey),
                sheet ->
                    new Tracing() {
                      @Override
                      public List<Shape> preview(List<Point> points) {
                        return List.of(new Shape.Line(Pen.DIMENSION, points));
                      }

                      @Override
                      public Progress extend(List<Point> points) {
                        // Later, so that the click is over before a dialog opens.
                        Widgets.deferred(
                                board.viewer.getControl(),
                                0,
                                () -> {
                                  board.viewer.getEditDomain().loadDefaultTool();
                                  picked.accept(new Segment(points.get(0), points.get(1)));
                                })
                            .run();
                        return Progress.ENDED;
                      }
                    })
            .exact());
  }

  private void askLayers(Underlay underlay, DxfDrawing drawing) {
    List<String> names = drawing.layers().stream().map(Layer::name).toList();
    org.eclipse.ui.dialogs.ListSelectionDialog dialog =
        org.eclipse.ui.dialogs.ListSelectionDialog.of(names)
            .title("Aparejo")
            .message(Texts.of("underlay.which"))
            .preselect(Underlays.shownLayers(underlay, drawing.shownLayers()).toArray())
            .create(shell());
    dialog.setHelpAvailable(false);
    if (dialog.open() == Window.OK) {
      session.apply(
          Underlays.showLayers(
              underlay,
              Set.copyOf(names),
              Stream.of(dialog.getResult()).map(String::valueOf).collect(Collectors.toSet()),
              drawing.shownLayers()));
    }
  }

  private org.eclipse.swt.widgets.Shell shell() {
    return board.viewer.getControl().getShell();
  }
}
