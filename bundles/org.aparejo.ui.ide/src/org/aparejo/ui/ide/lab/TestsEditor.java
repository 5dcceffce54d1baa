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
import org.aparejo.core.engine.Engine;
import org.aparejo.core.engine.Planner;
import org.aparejo.core.finding.Plot;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.editing.Edit;
import org.aparejo.editing.Parts;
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
import org.aparejo.ui.ide.editor.HouseEditor;
import org.aparejo.ui.session.Aspect;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchPage;

/**
 * Works out laboratory sheets, lays records over a wall's prediction, and applies a series to the
 * house.
 */
@NonNullByDefault({})
public final class TestsEditor extends StudyEditor {
  /** The kinds of sheet that come before the series. */
  private static final int CYCLIC = 0;

  private static final int CURVE = 1;

  private record Worked(TestReport report, StudyPane.Content content) {}

  private StudyWorker worker;
  private List<Path> files = List.of();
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

  /** A house has one. Sheets that are given take the place of those that it shows. */
  public static void open(HouseEditor house, List<Path> sheets) {
    IWorkbenchPage page = house.getSite().getPage();
    open(page, "org.aparejo.ui.testData", new Input<>(Texts.of("lab.tests.title"), house));
    if (!sheets.isEmpty() && page.getActiveEditor() instanceof TestsEditor editor) {
      editor.files = sheets;
      editor.refresh();
    }
  }

  @Override
  public void setFocus() {
    listHouse();
    kind.setFocus();
  }

  @Override
  HouseEditor house() {
    return (HouseEditor) ((Input<?>) getEditorInput()).subject();
  }

  @Override
  void createContents(Composite parent) {
    GridLayoutFactory.fillDefaults().applyTo(parent);
    Composite body = Widgets.grid(parent, 2, 8, true);
    Composite side = Widgets.grid(body, 1, 0, false);
    GridDataFactory.fillDefaults().hint(380, SWT.DEFAULT).applyTo(side);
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
    columns.setMessage(Texts.of("lab.columns.example"));
    units = Widgets.field(form, Texts.of("export.units"), "");
    units.setMessage(Texts.of("lab.units.example"));
    height = Widgets.field(form, Texts.of("lab.height"), "");
    cracking = Widgets.field(form, Texts.of("lab.cracking"), "");
    wall = Widgets.field(form, Texts.of("lab.prediction"), List.of());
    masonry = Widgets.field(form, Texts.of("lab.masonry"), List.of());
    listHouse();
    for (Combo combo : List.of(kind, standard, decimal, wall, masonry)) {
      combo.select(0);
      combo.addListener(SWT.Selection, event -> refresh());
    }
    kind.select(CURVE + 1 + Trial.PRISMS.ordinal());
    standard.select(session().engine().unitsOf(session().house().getMethods()).ordinal());
    Runnable soon = Widgets.deferred(body, 400, this::refresh);
    List.of(columns, units, height, cracking)
        .forEach(field -> field.addListener(SWT.Modify, event -> soon.run()));
    Composite buttons = Widgets.grid(side, 2, 0, false);
    apply = Widgets.button(buttons, Texts.of("lab.apply"), this::apply);
    Widgets.button(buttons, Texts.of("lab.save"), () -> pane.save(session(), this::say));
    message = Widgets.paragraph(side, "");
    GridDataFactory.fillDefaults().grab(true, true).hint(50, 90).applyTo(message);
    pane = new StudyPane(body);
    worker = new StudyWorker(body, this::say);
    session()
        .follow(
            body,
            changed -> {
              if (changed.contains(Aspect.HOUSE) && body.isVisible()) {
                listHouse();
              }
            });
    refresh();
  }

  /** The house may have been edited since its walls and masonries were last listed. */
  private void listHouse() {
    relist(
        wall,
        Stream.concat(
                Stream.of(""),
                session().draft().storeys().stream()
                    .flatMap(storey -> storey.members().walls().stream())
                    .map(PlanWall::id))
            .toList());
    relist(masonry, session().house().getMasonries().stream().map(Parts::nameOf).toList());
  }

  private static void relist(Combo combo, List<String> items) {
    Widgets.fill(combo, items, Math.max(0, items.indexOf(combo.getText())));
  }

  private void say(String words) {
    message.setText(Widgets.literal(words));
  }

  private void choose() {
    FileDialog dialog = Choosers.file(getSite().getShell(), SWT.OPEN | SWT.MULTI);
    dialog.setFilterExtensions(Widgets.filter(List.of("csv", "xlsx", "txt")));
    dialog.setFilterPath(session().folder().toString());
    if (Choosers.ask(dialog).isPresent()) {
      files =
          Stream.of(dialog.getFileNames()).map(Path.of(dialog.getFilterPath())::resolve).toList();
      refresh();
    }
  }

  private void refresh() {
    series = Optional.empty();
    List.<Control>of(height, cracking, wall)
        .forEach(field -> field.setEnabled(kind.getSelectionIndex() == CYCLIC));
    pane.show(StudyPane.Content.NONE);
    apply.setEnabled(false);
    worker.forget();
    say(Texts.of(files.isEmpty() ? "lab.none" : "lab.working"));
    try {
      if (!files.isEmpty()) {
        StudyWorker.Work<TestReport> reading = reading();
        UnitSystem system = UnitSystem.values()[standard.getSelectionIndex()];
        worker.ask(
            () -> {
              TestReport report = reading.run();
              return new Worked(report, StudyPane.Content.of(report::write, system));
            },
            this::show);
      }
    } catch (BadInputException e) {
      say(Words.of(e.problems().get(0).cause()));
    }
  }

  private void show(Worked worked) {
    say("");
    pane.show(worked.content());
    series =
        worked.report() instanceof SeriesReport all && all.all().size() == 1
            ? Optional.of(all.all().get(0)).filter(Series::isOfMasonry)
            : Optional.empty();
    apply.setEnabled(series.isPresent() && masonry.getSelectionIndex() >= 0);
  }

  /** Takes what the fields say now, for work that is done later. */
  private StudyWorker.Work<TestReport> reading() throws BadInputException {
    Hints hints =
        new Hints(
            pairs(columns),
            pairs(units),
            Optional.of(decimal.getSelectionIndex())
                .filter(index -> index > 0)
                .map(index -> index == 1 ? '.' : ','));
    List<Path> sheets = files;
    if (kind.getSelectionIndex() == CYCLIC) {
      StudyWorker.Work<List<Plot.Series>> predictions = predictions();
      OptionalDouble heightM =
          StudyPane.number(height).stream().filter(metres -> metres > 0).findFirst();
      OptionalDouble crackingKn = StudyPane.number(cracking);
      return () ->
          new CyclicReport(
              UserFiles.readAll(sheets, file -> CyclicRecord.read(file, hints)),
              heightM,
              crackingKn,
              predictions.run());
    }
    if (kind.getSelectionIndex() == CURVE) {
      return () ->
          new CurveReport(UserFiles.readAll(sheets, file -> StressCurve.read(file, hints)));
    }
    Trial trial = Trial.values()[kind.getSelectionIndex() - CURVE - 1];
    Trial.Standard rules = Trial.Standard.values()[standard.getSelectionIndex()];
    return () ->
        new SeriesReport(UserFiles.readAll(sheets, file -> Series.read(file, trial, rules, hints)));
  }

  private StudyWorker.Work<List<Plot.Series>> predictions() throws BadInputException {
    if (wall.getSelectionIndex() <= 0) {
      return List::of;
    }
    Engine engine = session().engine();
    Plan plan = Planner.plan(session().house(), session().scheme().map(Scheme::getId));
    String id = wall.getText();
    return () ->
        new WallReport(WallStudy.of(engine, plan, id, OptionalDouble.empty()), Optional.empty())
            .curves();
  }

  private static Map<Measure, String> pairs(org.eclipse.swt.widgets.Text field)
      throws BadInputException {
    return Hints.parse(
        Stream.of(field.getText().split(";"))
            .filter(pair -> !pair.isBlank())
            .map(TestsEditor::withId)
            .toList());
  }

  /** A measure may be named in the workbench's language. */
  private static String withId(String pair) {
    String name = pair.split("=", 2)[0];
    return Stream.of(Measure.values())
        .filter(measure -> Words.of(measure.label()).equalsIgnoreCase(name.strip()))
        .findFirst()
        .map(measure -> measure.id() + pair.substring(name.length()))
        .orElse(pair);
  }

  private void apply() {
    listHouse();
    if (masonry.getSelectionIndex() < 0) {
      return;
    }
    Masonry chosen = session().house().getMasonries().get(masonry.getSelectionIndex());
    session()
        .applyAndSelect(
            new Edit(
                Text.verbatim(Texts.of("lab.apply")),
                () -> {
                  say(Words.of(series.orElseThrow().applyTo(chosen)));
                  return List.of(chosen);
                }));
  }
}
