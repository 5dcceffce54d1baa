package org.aparejo.ui.ide.portfolio;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aparejo.base.files.UserFiles;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.Problem;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Numbers;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Plot;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.loader.Contributions;
import org.aparejo.core.runner.Runner;
import org.aparejo.cost.Money;
import org.aparejo.portfolio.Listing;
import org.aparejo.portfolio.Output;
import org.aparejo.portfolio.Portfolio;
import org.aparejo.portfolio.Screened;
import org.aparejo.portfolio.Screener;
import org.aparejo.ui.Choosers;
import org.aparejo.ui.Widgets;
import org.aparejo.ui.Words;
import org.aparejo.ui.design.Chart;
import org.aparejo.ui.ide.Texts;
import org.aparejo.ui.ide.ViewerEditor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;

/**
 * Screened houses in a table, on a map and in a histogram. A row opens its house or its
 * calculation.
 */
@NonNullByDefault({})
public final class PortfolioEditor extends ViewerEditor {
  private static final List<Verdict> VERDICTS =
      List.of(Verdict.FAIL, Verdict.OUT_OF_SCOPE, Verdict.OPEN, Verdict.ERROR, Verdict.PASS);
  private static final int RATIO = 2;
  private static final int COST = 8;

  private final List<String> methods = methods();
  private PortfolioRun screening;
  private Optional<Path> prices = Optional.empty();
  private Portfolio portfolio;
  private int[] shown = {};
  private Table table;
  private PointMap map;
  private Canvas histogram;
  private Label summary;
  private Combo method;
  private Combo verdict;
  private Button optimise;
  private org.eclipse.swt.widgets.Text name;
  private org.eclipse.swt.widgets.Text budget;

  /** Of a survey sheet or a folder, at first by the first method and the example's prices. */
  public static void open(IWorkbenchPage page, Path source) {
    PortfolioRun.run(
            page.getWorkbenchWindow().getShell(), source, methods().get(0), Optional.empty(), false)
        .ifPresent(
            run ->
                open(
                    page,
                    "org.aparejo.ui.portfolio",
                    new Input<>(String.valueOf(source.getFileName()), run)));
  }

  private static List<String> methods() {
    return Screener.methods(new Runner(Contributions.installed()));
  }

  /** The views are about one house, so they give way while this is on top. */
  private void takeTheWindowWhileShown() {
    IWorkbenchPage page = getSite().getPage();
    Runnable fit =
        Widgets.deferred(
            page.getWorkbenchWindow().getShell(),
            0,
            () -> {
              Optional<IEditorPart> top = Optional.ofNullable(page.getActiveEditor());
              top.ifPresent(
                  editor ->
                      page.setPartState(
                          page.getReference(editor),
                          editor instanceof PortfolioEditor
                              ? IWorkbenchPage.STATE_MAXIMIZED
                              : IWorkbenchPage.STATE_RESTORED));
            });
    IPartListener2 listener =
        new IPartListener2() {
          @Override
          public void partVisible(IWorkbenchPartReference part) {
            partHidden(part);
          }

          @Override
          public void partHidden(IWorkbenchPartReference part) {
            if (part.getPart(false) == PortfolioEditor.this) {
              fit.run();
            }
          }
        };
    page.addPartListener(listener);
    table.addDisposeListener(event -> page.removePartListener(listener));
  }

  @Override
  public void createPartControl(Composite parent) {
    screening = (PortfolioRun) ((Input<?>) getEditorInput()).subject();
    GridLayoutFactory.fillDefaults().margins(8, 4).applyTo(parent);
    createBar(Widgets.grid(parent, 11, 0, false));
    summary = Widgets.paragraph(parent, "");
    Composite pictures = Widgets.grid(parent, 2, 0, true);
    map = new PointMap(pictures, this::choose);
    histogram = new Canvas(pictures, SWT.DOUBLE_BUFFERED);
    histogram.addPaintListener(
        event -> new Chart(histogram()).paint(event.gc, histogram.getClientArea()));
    table = new Table(parent, SWT.VIRTUAL | SWT.FULL_SELECTION | SWT.BORDER);
    List.of(histogram, table)
        .forEach(GridDataFactory.fillDefaults().grab(true, true).hint(50, 50)::applyTo);
    table.setHeaderVisible(true);
    table.addListener(
        SWT.SetData,
        event -> {
          // GTK also asks for rows that are being removed.
          if (event.index >= 0 && event.index < shown.length) {
            ((TableItem) event.item).setText(cells(shown[event.index]));
          }
        });
    table.addListener(SWT.Selection, event -> map.choose(table.getSelectionIndex()));
    table.addListener(
        SWT.DefaultSelection,
        event ->
            screening.open(
                getSite().getPage(), screening.houses().get(shown[table.getSelectionIndex()])));
    takeTheWindowWhileShown();
    refresh();
    for (Text title : portfolio.listing().headings()) {
      TableColumn column = new TableColumn(table, SWT.NONE);
      column.setText(Words.of(title));
      column.setWidth(table.getColumnCount() == portfolio.listing().titles().size() ? 600 : 92);
    }
  }

  @Override
  public void setFocus() {
    table.setFocus();
  }

  private void createBar(Composite bar) {
    method = Widgets.choice(bar, methods, index -> screenAgain());
    method.select(0);
    Widgets.button(bar, Texts.of("portfolio.prices"), this::choosePrices);
    optimise = Widgets.check(bar, Texts.of("portfolio.optimise"), false);
    optimise.setEnabled(Files.isDirectory(screening.source()));
    optimise.addListener(SWT.Selection, event -> screenAgain());
    name = Widgets.field(bar, Texts.of("portfolio.name"), "");
    verdict =
        Widgets.field(
            bar,
            Texts.of("portfolio.verdict"),
            Stream.concat(Stream.of(""), VERDICTS.stream().map(each -> Words.of(each.label())))
                .toList());
    budget = Widgets.field(bar, Texts.of("portfolio.budget"), "");
    Runnable soon = Widgets.deferred(bar, 300, this::refresh);
    for (Control field : List.of(name, verdict, budget)) {
      GridDataFactory.fillDefaults().grab(true, false).hint(60, SWT.DEFAULT).applyTo(field);
      field.addListener(SWT.Modify, event -> soon.run());
    }
    Widgets.button(bar, Texts.of("portfolio.save"), this::save);
  }

  private void choosePrices() {
    FileDialog dialog = Choosers.file(getSite().getShell(), SWT.OPEN);
    dialog.setFilterExtensions(Widgets.filter(List.of("csv", "xlsx", "txt")));
    Optional<Path> before = prices;
    prices = Choosers.ask(dialog).map(Path::of).or(() -> before);
    if (!prices.equals(before) && !screenAgain()) {
      prices = before;
    }
  }

  /** If it does not finish, the choice of method goes back to that of the results on show. */
  private boolean screenAgain() {
    Optional<PortfolioRun> next =
        PortfolioRun.run(
            getSite().getShell(),
            screening.source(),
            methods.get(method.getSelectionIndex()),
            prices,
            optimise.getSelection());
    screening = next.orElse(screening);
    method.select(methods.indexOf(screening.screener().method()));
    refresh();
    return next.isPresent();
  }

  private void refresh() {
    List<Screened> houses = screening.houses();
    portfolio = new Portfolio(houses, Money.read(budget.getText()), screening.screener().notes());
    String wanted = name.getText().toLowerCase(Locale.ROOT);
    int chosen = verdict.getSelectionIndex() - 1;
    shown =
        IntStream.range(0, houses.size())
            .filter(
                i ->
                    (chosen < 0 || houses.get(i).wallArea() == VERDICTS.get(chosen))
                        && houses.get(i).house().toLowerCase(Locale.ROOT).contains(wanted))
            .boxed()
            .sorted(Comparator.comparingInt(portfolio::rank))
            .mapToInt(i -> i)
            .toArray();
    table.removeAll();
    table.setItemCount(shown.length);
    summary.setText(Widgets.literal(Words.of(Text.join(" ", portfolio.summary()))));
    summary.requestLayout();
    map.show(Arrays.stream(shown).mapToObj(houses::get).toList());
    histogram.redraw();
  }

  private void choose(int position) {
    table.setSelection(position);
    map.choose(position);
  }

  private String[] cells(int index) {
    Screened house = screening.houses().get(index);
    String[] cells =
        portfolio.listing().rows().apply(index).stream()
            .map(cell -> Listing.words(cell, Language.ofSystem()))
            .toArray(String[]::new);
    cells[RATIO] =
        Double.isFinite(house.ratio())
            ? Words.of(Numbers.fixed(Math.floor(100 * house.ratio()) / 100, 2))
            : "";
    cells[COST] = Double.isFinite(house.cost()) ? Words.of(Numbers.money(house.cost())) : "";
    return cells;
  }

  private Plot histogram() {
    int[] counts = portfolio.histogram();
    Text houses = Text.verbatim(Texts.of("portfolio.houses"));
    return new Plot(
        Text.verbatim(Texts.of("portfolio.ratio")),
        houses,
        List.of(
            new Plot.Series(
                houses,
                Plot.Style.LINE,
                IntStream.range(0, counts.length)
                    .boxed()
                    .flatMap(
                        i ->
                            Stream.of(
                                new Point(i / 5.0, 0),
                                new Point(i / 5.0, counts[i]),
                                new Point((i + 1) / 5.0, counts[i]),
                                new Point((i + 1) / 5.0, 0)))
                    .toList())));
  }

  private void save() {
    FileDialog dialog = Choosers.file(getSite().getShell(), SWT.SAVE);
    dialog.setFilterExtensions(
        Widgets.filter(Stream.of(Output.values()).map(Output::extension).toList()));
    dialog.setFileName(Texts.of("portfolio.fileName"));
    dialog.setOverwrite(true);
    Optional<Path> file = Choosers.ask(dialog).map(Path::of);
    try {
      if (file.isPresent()) {
        if (Stream.concat(Stream.of(screening.source()), prices.stream())
            .anyMatch(input -> UserFiles.areSame(input, file.get()))) {
          throw new BadInputException(
              Problem.onLine(
                  0,
                  Text.verbatim(Texts.of("export.isInput", file.get().getFileName().toString()))));
        }
        Output output = Output.of(file.get()).orElse(Output.CSV);
        output.requireRoomFor(screening.houses().size());
        UserFiles.replace(
            file.get(), out -> output.write(portfolio, out, Language.ofSystem(), false));
      }
    } catch (BadInputException | IOException e) {
      Texts.complain("export.failed", e);
    }
  }
}
