package org.aparejo.ui.ide.lab;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.aparejo.base.files.UserFiles;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.UnitSystem;
import org.aparejo.core.engine.Planner;
import org.aparejo.core.finding.Plot;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.editing.Edit;
import org.aparejo.fem.WallStudy;
import org.aparejo.lab.CyclicRecord;
import org.aparejo.lab.Hints;
import org.aparejo.lab.Measure;
import org.aparejo.lab.Series;
import org.aparejo.lab.StressCurve;
import org.aparejo.lab.Trial;
import org.aparejo.model.casa.Masonry;
import org.aparejo.model.casa.Scheme;
import org.aparejo.report.studies.CurveReport;
import org.aparejo.report.studies.CyclicReport;
import org.aparejo.report.studies.SeriesReport;
import org.aparejo.report.studies.TestReport;
import org.aparejo.report.studies.WallReport;
import org.aparejo.ui.Choosers;
import org.aparejo.ui.Widgets;
import org.aparejo.ui.Words;
import org.aparejo.ui.ide.Texts;
import org.aparejo.ui.session.HouseSession;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;

/**
 * Works out laboratory sheets, lays records over a wall's prediction, and applies a series to the
 * house.
 */
@NonNullByDefault({})
public final class TestsWindow extends Dialog {
  /** The kinds of sheet that come before the series. */
  private static final int CYCLIC = 0;

  private static final int CURVE = 1;

  private final HouseSession session;
  private List<Path> files;
  private Optional<Series> series = Optional.empty();
  private StudyPane pane;
  private Combo kind;
  private Combo standard;
  private Combo decimal;
  private Combo wall;
  private Combo masonry;
  private Button apply;
  private Label message;
  private org.eclipse.swt.widgets.Text columns;
  private org.eclipse.swt.widgets.Text units;
  private org.eclipse.swt.widgets.Text height;
  private org.eclipse.swt.widgets.Text cracking;

  public TestsWindow(org.eclipse.swt.widgets.Shell parent, HouseSession session, List<Path> files) {
    super(parent);
    this.session = session;
    this.files = files;
    setShellStyle(SWT.SHELL_TRIM | SWT.APPLICATION_MODAL);
  }

  @Override
  protected Control createContents(Composite parent) {
    getShell().setText(Texts.of("lab.tests.title"));
    Composite body = Widgets.grid(parent, 2, 8, true);
    Composite side = Widgets.grid(body, 1, 0, false);
    GridDataFactory.fillDefaults().hint(400, SWT.DEFAULT).applyTo(side);
    Widgets.button(side, Texts.of("lab.open"), this::choose);
    Composite form = Widgets.grid(side, 2, 0, false);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(form);
    kind =
        Widgets.field(
            form,
            Texts.of("lab.kind"),
            Stream.concat(
                    Stream.of(Texts.of("lab.cyclic"), Texts.of("lab.curve")),
                    Stream.of(Trial.values()).map(trial -> Words.of(trial.label())))
                .toList());
    standard = Widgets.field(form, Texts.of("lab.standard"), List.of("NSR-10", "NTC (México)"));
    decimal =
        Widgets.field(
            form, Texts.of("lab.decimal"), List.of(Texts.of("lab.asFound"), "1.5", "1,5"));
    columns = Widgets.field(form, Texts.of("lab.columns"), "");
    columns.setMessage("force=2; displacement=3");
    units = Widgets.field(form, Texts.of("export.units"), "");
    units.setMessage("force=kN; displacement=mm");
    height = Widgets.field(form, Texts.of("lab.height"), "");
    cracking = Widgets.field(form, Texts.of("lab.cracking"), "");
    wall =
        Widgets.field(
            form,
            Texts.of("lab.prediction"),
            Stream.concat(
                    Stream.of(""),
                    session.draft().storeys().stream()
                        .flatMap(storey -> storey.members().walls().stream())
                        .map(PlanWall::id))
                .toList());
    masonry =
        Widgets.field(
            form,
            Texts.of("lab.masonry"),
            session.house().getMasonries().stream().map(Masonry::getId).toList());
    for (Combo combo : List.of(kind, standard, decimal, wall, masonry)) {
      combo.select(0);
      combo.addListener(SWT.Selection, event -> refresh());
    }
    kind.select(CURVE + 1 + Trial.PRISMS.ordinal());
    standard.select(session.engine().unitsOf(session.house().getMethods()).ordinal());
    Runnable soon = Widgets.deferred(body, 400, this::refresh);
    List.of(columns, units, height, cracking)
        .forEach(field -> field.addListener(SWT.Modify, event -> soon.run()));
    Composite buttons = Widgets.grid(side, 2, 0, false);
    apply = Widgets.button(buttons, Texts.of("lab.apply"), this::apply);
    Widgets.button(buttons, Texts.of("lab.save"), () -> pane.save(session));
    message = Widgets.paragraph(side, "", 380);
    GridDataFactory.fillDefaults().grab(true, true).hint(380, 90).applyTo(message);
    pane = new StudyPane(body);
    refresh();
    return body;
  }

  @Override
  protected org.eclipse.swt.graphics.Point getInitialSize() {
    return new org.eclipse.swt.graphics.Point(1200, 660);
  }

  private void choose() {
    FileDialog dialog = Choosers.file(getShell(), SWT.OPEN | SWT.MULTI);
    dialog.setFilterExtensions(Widgets.filter(List.of("csv", "xlsx", "txt")));
    dialog.setFilterPath(session.folder().toString());
    if (dialog.openDialog().isPresent()) {
      files =
          Stream.of(dialog.getFileNames()).map(Path.of(dialog.getFilterPath())::resolve).toList();
      refresh();
    }
  }

  private void refresh() {
    series = Optional.empty();
    List.<Control>of(height, cracking, wall)
        .forEach(field -> field.setEnabled(kind.getSelectionIndex() == CYCLIC));
    pane.show(document -> {}, UnitSystem.SI);
    message.setText(files.isEmpty() ? Texts.of("lab.none") : "");
    try {
      if (!files.isEmpty()) {
        TestReport report = read();
        pane.show(report::write, UnitSystem.values()[standard.getSelectionIndex()]);
        series =
            report instanceof SeriesReport all && all.all().size() == 1
                ? Optional.of(all.all().get(0)).filter(Series::isOfMasonry)
                : Optional.empty();
      }
    } catch (BadInputException e) {
      message.setText(Widgets.literal(Words.of(e.problems().get(0).cause())));
    }
    apply.setEnabled(series.isPresent() && masonry.getSelectionIndex() >= 0);
  }

  private TestReport read() throws BadInputException {
    Hints hints =
        new Hints(
            pairs(columns),
            pairs(units),
            Optional.of(decimal.getSelectionIndex())
                .filter(index -> index > 0)
                .map(index -> index == 1 ? '.' : ','));
    if (kind.getSelectionIndex() == CYCLIC) {
      List<Plot.Series> predictions =
          wall.getSelectionIndex() <= 0
              ? List.of()
              : new WallReport(
                      WallStudy.of(
                          session.engine(),
                          Planner.plan(session.house(), session.scheme().map(Scheme::getId)),
                          wall.getText(),
                          OptionalDouble.empty()),
                      Optional.empty())
                  .curves();
      return new CyclicReport(
          UserFiles.readAll(files, file -> CyclicRecord.read(file, hints)),
          StudyPane.number(height).stream().filter(metres -> metres > 0).findFirst(),
          StudyPane.number(cracking),
          predictions);
    }
    if (kind.getSelectionIndex() == CURVE) {
      return new CurveReport(UserFiles.readAll(files, file -> StressCurve.read(file, hints)));
    }
    return new SeriesReport(
        UserFiles.readAll(
            files,
            file ->
                Series.read(
                    file,
                    Trial.values()[kind.getSelectionIndex() - CURVE - 1],
                    Trial.Standard.values()[standard.getSelectionIndex()],
                    hints)));
  }

  private static Map<Measure, String> pairs(org.eclipse.swt.widgets.Text field)
      throws BadInputException {
    return Hints.parse(
        Stream.of(field.getText().split(";")).filter(pair -> !pair.isBlank()).toList());
  }

  private void apply() {
    Masonry chosen = session.house().getMasonries().get(masonry.getSelectionIndex());
    session.applyAndSelect(
        new Edit(
            Text.verbatim(Texts.of("lab.apply")),
            () -> {
              message.setText(Widgets.literal(Words.of(series.orElseThrow().applyTo(chosen))));
              return List.of(chosen);
            }));
  }
}
