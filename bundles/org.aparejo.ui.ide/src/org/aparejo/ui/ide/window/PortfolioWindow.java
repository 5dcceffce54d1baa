package org.aparejo.ui.ide.window;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.input.UserFiles;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Numbers;
import org.aparejo.base.text.Text;
import org.aparejo.core.engine.Engine;
import org.aparejo.core.extension.Contributions;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Plot;
import org.aparejo.core.finding.Verdict;
import org.aparejo.portfolio.Folder;
import org.aparejo.portfolio.Listing;
import org.aparejo.portfolio.Output;
import org.aparejo.portfolio.Portfolio;
import org.aparejo.portfolio.Screened;
import org.aparejo.portfolio.Screener;
import org.aparejo.portfolio.Survey;
import org.aparejo.report.output.TextDocument;
import org.aparejo.retrofit.cost.Money;
import org.aparejo.retrofit.cost.PriceList;
import org.aparejo.ui.Palette;
import org.aparejo.ui.Waiting;
import org.aparejo.ui.Widgets;
import org.aparejo.ui.Words;
import org.aparejo.ui.design.Chart;
import org.aparejo.ui.ide.Texts;
import org.aparejo.ui.ide.projects.Projects;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.ProgressMonitorDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.IWorkbenchPage;

/**
 * Screened houses in a table, on a map and in a histogram. A row opens its house or its
 * calculation.
 */
@NonNullByDefault({})
public final class PortfolioWindow extends Dialog {
  private static final List<Verdict> VERDICTS =
      List.of(Verdict.FAIL, Verdict.OUT_OF_SCOPE, Verdict.OPEN, Verdict.ERROR, Verdict.PASS);
  private static final int RATIO = 2;

  private final IWorkbenchPage page;
  private final Path source;
  private final Screener screener;
  private final List<Screened> houses;
  private Portfolio portfolio;
  private int[] shown = {};
  private Table table;
  private Canvas map;
  private Label summary;
  private Combo verdict;
  private org.eclipse.swt.widgets.Text name;
  private org.eclipse.swt.widgets.Text budget;

  private PortfolioWindow(
      IWorkbenchPage page, Path source, Screener screener, List<Screened> houses) {
    super(page.getWorkbenchWindow().getShell());
    this.page = page;
    this.source = source;
    this.screener = screener;
    this.houses = houses;
    setShellStyle(SWT.SHELL_TRIM | SWT.MODELESS);
    setBlockOnOpen(false);
  }

  /** Of a survey sheet or a folder, by the default method and the example's prices. */
  public static void open(IWorkbenchPage page, Path source) {
    List<Screened> houses = new ArrayList<>();
    try {
      Screener screener =
          new Screener(
              new Engine(Contributions.installed()), Engine.DEFAULT_METHOD, PriceList.example());
      new ProgressMonitorDialog(page.getWorkbenchWindow().getShell())
          .run(
              true,
              true,
              monitor -> {
                monitor.beginTask(Texts.of("portfolio.title"), IProgressMonitor.UNKNOWN);
                IntPredicate goOn =
                    done -> {
                      monitor.subTask(Integer.toString(done));
                      return !monitor.isCanceled();
                    };
                try {
                  houses.addAll(
                      Files.isDirectory(source)
                          ? Folder.of(source).screen(screener, false, goOn)
                          : new Survey(source).screen(screener, goOn));
                } catch (BadInputException e) {
                  throw new InvocationTargetException(e);
                } catch (CancellationException e) {
                  houses.clear();
                }
              });
      if (!houses.isEmpty()) {
        new PortfolioWindow(page, source, screener, houses).open();
      }
    } catch (InvocationTargetException e) {
      Texts.complain("open.failed", e.getCause() instanceof Exception cause ? cause : e);
    } catch (BadInputException | InterruptedException e) {
      Texts.complain("open.failed", e);
    }
  }

  @Override
  protected Control createContents(Composite parent) {
    getShell().setText(Texts.of("portfolio.title") + ": " + source.getFileName());
    Composite body = Widgets.grid(parent, 1, 8, true);
    Composite bar = Widgets.grid(body, 7, 0, false);
    name = Widgets.field(bar, Texts.of("portfolio.name"), "");
    verdict =
        Widgets.field(
            bar,
            Texts.of("portfolio.verdict"),
            Stream.concat(Stream.of(""), VERDICTS.stream().map(each -> Words.of(each.label())))
                .toList());
    budget = Widgets.field(bar, Texts.of("portfolio.budget"), "");
    List.of(name, verdict, budget)
        .forEach(GridDataFactory.swtDefaults().hint(150, SWT.DEFAULT)::applyTo);
    Widgets.button(bar, Texts.of("portfolio.save"), this::save);
    summary = Widgets.paragraph(body, "", 1100);
    Composite pictures = Widgets.grid(body, 2, 0, true);
    map = new Canvas(pictures, SWT.DOUBLE_BUFFERED | SWT.BORDER);
    map.addPaintListener(event -> paintMap(event.gc));
    Canvas histogram = new Canvas(pictures, SWT.DOUBLE_BUFFERED);
    histogram.addPaintListener(
        event -> new Chart(histogram()).paint(event.gc, histogram.getClientArea()));
    List.of(map, histogram)
        .forEach(GridDataFactory.fillDefaults().grab(true, true).hint(560, 210)::applyTo);
    table = new Table(body, SWT.VIRTUAL | SWT.FULL_SELECTION | SWT.BORDER);
    table.setHeaderVisible(true);
    GridDataFactory.fillDefaults().grab(true, true).hint(1100, 190).applyTo(table);
    table.addListener(
        SWT.SetData, event -> ((TableItem) event.item).setText(cells(shown[event.index])));
    table.addListener(SWT.Selection, event -> map.redraw());
    table.addListener(
        SWT.DefaultSelection, event -> openRow(houses.get(shown[table.getSelectionIndex()])));
    Runnable soon = Widgets.deferred(body, 300, this::refresh);
    List.of(name, verdict, budget)
        .forEach(field -> field.addListener(SWT.Modify, event -> soon.run()));
    refresh();
    for (Text title : portfolio.listing().titles()) {
      TableColumn column = new TableColumn(table, SWT.NONE);
      column.setText(Words.of(title));
      column.setWidth(table.getColumnCount() == portfolio.listing().titles().size() ? 500 : 95);
    }
    return body;
  }

  private void refresh() {
    portfolio = new Portfolio(houses, Money.read(budget.getText()), screener.notes());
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
    map.redraw();
  }

  private String[] cells(int index) {
    Screened house = houses.get(index);
    String[] cells =
        portfolio.listing().rows().apply(index).stream()
            .map(cell -> Listing.words(cell, Language.ofSystem()))
            .toArray(String[]::new);
    cells[RATIO] =
        Double.isFinite(house.ratio())
            ? Words.of(Numbers.fixed(Math.floor(100 * house.ratio()) / 100, 2))
            : "";
    return cells;
  }

  private Plot histogram() {
    int[] counts = portfolio.histogram();
    return new Plot(
        Text.verbatim(Texts.of("portfolio.ratio")),
        Text.verbatim(Texts.of("portfolio.houses")),
        List.of(
            new Plot.Series(
                Text.verbatim(Texts.of("portfolio.houses")),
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

  /** North is up. A house that has its wall area is hollow, and the selected one is ringed. */
  private void paintMap(GC gc) {
    List<Point> places =
        Arrays.stream(shown)
            .mapToObj(houses::get)
            .filter(Screened::isPlaced)
            .map(house -> new Point(house.longitude(), house.latitude()))
            .toList();
    if (places.isEmpty()) {
      return;
    }
    Box box = Box.around(places).grown(1e-4);
    org.eclipse.swt.graphics.Rectangle area = map.getClientArea();
    double scale = Math.min((area.width - 20) / box.width(), (area.height - 20) / box.height());
    int selected = table.getSelectionIndex();
    for (int row = 0; row < shown.length; row++) {
      Screened house = houses.get(shown[row]);
      if (house.isPlaced()) {
        int x = area.width / 2 + (int) (scale * (house.longitude() - box.centre().x()));
        int y = area.height / 2 - (int) (scale * (house.latitude() - box.centre().y()));
        int radius = row == selected ? 8 : 3;
        gc.setForeground(Palette.colour(house.wallArea()));
        gc.setBackground(
            house.wallArea() == Verdict.PASS ? Palette.PAPER : Palette.colour(house.wallArea()));
        gc.fillOval(x - 3, y - 3, 6, 6);
        gc.drawOval(x - radius, y - radius, 2 * radius, 2 * radius);
      }
    }
  }

  private void openRow(Screened house) {
    if (Files.isDirectory(source)) {
      Projects.open(page, source.resolve(house.house()));
      return;
    }
    TextDocument document = new TextDocument(Language.ofSystem());
    Waiting.run(
        getShell(),
        Texts.of("portfolio.title"),
        () -> {
          try {
            for (Finding finding : new Survey(source).explain(screener, house.house())) {
              document.heading(
                  Text.join(
                      " ",
                      List.of(finding.rule().title(), finding.place(), finding.verdict().label())));
              document.paragraph(finding.message());
              document.steps(finding.steps());
            }
          } catch (BadInputException | MissingDataException e) {
            document.paragraph(house.remark());
          }
        });
    org.eclipse.swt.widgets.Shell shell =
        new org.eclipse.swt.widgets.Shell(getShell(), SWT.SHELL_TRIM);
    shell.setText(house.house());
    shell.setLayout(new org.eclipse.swt.layout.FillLayout());
    StyledText words = new StyledText(shell, SWT.READ_ONLY | SWT.V_SCROLL | SWT.H_SCROLL);
    words.setFont(JFaceResources.getTextFont());
    words.setText(document.toString().strip());
    shell.setSize(960, 600);
    shell.open();
  }

  private void save() {
    FileDialog dialog = new FileDialog(getShell(), SWT.SAVE);
    dialog.setFilterExtensions(
        Widgets.filter(Stream.of(Output.values()).map(Output::extension).toList()));
    dialog.setFileName(Texts.of("portfolio.fileName"));
    dialog.setOverwrite(true);
    Optional<Path> file = dialog.openDialog().map(Path::of);
    try {
      if (file.isPresent()) {
        Output output = Output.of(file.get()).orElse(Output.CSV);
        output.requireRoomFor(houses.size());
        UserFiles.replace(
            file.get(), out -> output.write(portfolio, out, Language.ofSystem(), false));
      }
    } catch (BadInputException | IOException e) {
      Texts.complain("export.failed", e);
    }
  }
}
