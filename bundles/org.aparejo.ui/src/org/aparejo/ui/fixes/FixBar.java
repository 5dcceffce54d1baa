package org.aparejo.ui.fixes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.FindingPart;
import org.aparejo.core.finding.Fix;
import org.aparejo.core.plan.Plan;
import org.aparejo.editing.Turns;
import org.aparejo.editing.WorkEdits;
import org.aparejo.model.casa.House;
import org.aparejo.ui.Widgets;
import org.aparejo.ui.Words;
import org.aparejo.ui.design.Sizes;
import org.aparejo.ui.session.HouseSession;
import org.aparejo.ui.session.Languages;
import org.aparejo.ui.session.Workers;
import org.eclipse.core.runtime.ILog;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;

/** The buttons that mend the chosen defect: the lightest few, and a menu of the rest. */
@NonNullByDefault({})
public final class FixBar {
  private static final int MOST_BUTTONS = 2;
  private static final int MOST_LETTERS = 100;

  /** One way to mend it. A foremost one has a button of its own. */
  private record Way(String label, String description, boolean foremost, Runnable action) {}

  private final Composite bar;
  private final Control home;
  private final Way last;
  private final ExecutorService worker = Workers.single("Aparejo fixes");
  private CompletableFuture<List<FixChoice>> latest = CompletableFuture.completedFuture(List.of());
  private List<Way> ways = List.of();
  private Optional<Runnable> waiting = Optional.empty();
  private boolean searching;

  /** The last button is the caller's own. The home takes the keyboard back after a fix. */
  public FixBar(Composite parent, Control home, String lastLabel, Runnable lastAction) {
    this.home = home;
    last = new Way(lastLabel, "", true, lastAction);
    bar = new Composite(parent, SWT.NONE);
    RowLayoutFactory.fillDefaults().margins(4, 3).spacing(3).applyTo(bar);
    GridDataFactory.fillDefaults().grab(true, false).hint(50, SWT.DEFAULT).applyTo(bar);
    bar.addDisposeListener(event -> worker.shutdownNow());
  }

  public Control control() {
    return bar;
  }

  /** What is shown is of another house or defect, and must not be applied. */
  public void suspend() {
    latest.cancel(false);
    latest = new CompletableFuture<>();
    searching = false;
    waiting = Optional.empty();
    ways = List.of();
    Stream.of(bar.getChildren()).forEach(button -> button.setEnabled(false));
  }

  /** The works follow a moment later, since finding a place for a wall takes time. */
  public void show(HouseSession session, Finding finding, FindingPart defect) {
    suspend();
    List<Way> designs = designFixes(session, finding, defect);
    if (finding.verdict().isSatisfied() || defect.defects().isEmpty()) {
      offer(designs);
      return;
    }
    searching = true;
    offer(designs);
    House copy = EcoreUtil.copy(session.house());
    Plan plan = session.outcome().evaluation().orElseThrow().plan();
    List<Text> faults = new ArrayList<>();
    CompletableFuture<List<FixChoice>> mine =
        CompletableFuture.supplyAsync(
            () ->
                FixChoice.of(
                    session.engine().workKinds(), copy, plan, defect.defects(), faults::add),
            worker);
    latest = mine;
    mine.whenCompleteAsync(
        (choices, failure) -> {
          if (latest == mine && !bar.isDisposed()) {
            searching = false;
            List<Way> works = works(session, failure == null ? choices : List.of());
            offer(Stream.concat(designs.stream(), works.stream()).toList());
            faults.forEach(fault -> session.say(Words.of(fault), true));
            if (failure != null) {
              ILog.of(FixBar.class).error("The fixes could not be found", failure);
            }
            waiting.ifPresent(Runnable::run);
          }
        },
        bar.getDisplay()::asyncExec);
  }

  /** Runs it once the fixes are known, unless another defect is chosen first. */
  public void whenReady(Runnable action) {
    if (searching) {
      waiting = Optional.of(action);
    } else {
      action.run();
    }
  }

  /** Adds an item for each fix. */
  public void fill(Menu menu) {
    fill(menu, ways);
    if (!ways.isEmpty()) {
      new MenuItem(menu, SWT.SEPARATOR);
    }
  }

  public static void addItem(Menu menu, String label, Runnable action) {
    MenuItem item = new MenuItem(menu, SWT.PUSH);
    item.setText(Widgets.literal(label));
    item.addListener(SWT.Selection, event -> action.run());
  }

  private void fill(Menu menu, List<Way> some) {
    some.forEach(way -> addItem(menu, shortened(way.description()), later(way.action())));
  }

  private static List<Way> designFixes(HouseSession session, Finding finding, FindingPart defect) {
    List<Way> found = new ArrayList<>();
    BiConsumer<String, Runnable> add =
        (label, action) -> found.add(new Way(label, label, true, action));
    for (Fix fix : defect.fixes()) {
      if (fix.isSizing()) {
        add.accept(
            Words.of(WorkEdits.label(fix)),
            () -> Sizes.apply(session, resizing -> resizing.of(finding)));
      } else if (fix.kind() == Fix.Kind.TURN) {
        add.accept(
            Words.of(WorkEdits.label(fix)),
            () -> session.applyAndSelect(Turns.turn(session.house(), List.of(), fix.amount())));
      }
    }
    if (defect.fixes().stream().anyMatch(Fix::isSizing)) {
      add.accept(Words.of("sizes.house"), () -> Sizes.wholeHouse(session));
    }
    return found;
  }

  private List<Way> works(HouseSession session, List<FixChoice> choices) {
    List<FixChoice> first = FixChoice.foremost(choices, MOST_BUTTONS);
    Language language = Languages.of(session);
    return choices.stream()
        .map(
            choice ->
                new Way(
                    choice.label().in(language) + "…",
                    choice.description().in(language),
                    first.contains(choice),
                    () -> {
                      FixDialog.ask(bar.getShell(), session, choice);
                      home.setFocus();
                    }))
        .toList();
  }

  private void offer(List<Way> found) {
    ways = found;
    Widgets.clear(bar);
    found.stream().filter(Way::foremost).forEach(this::add);
    List<Way> rest = found.stream().filter(way -> !way.foremost()).toList();
    if (!rest.isEmpty()) {
      Button more = Widgets.button(bar, Words.of("fix.more", rest.size()), () -> {});
      Menu menu = new Menu(more);
      more.setMenu(menu);
      fill(menu, rest);
      more.addListener(
          SWT.Selection,
          event -> {
            menu.setLocation(more.toDisplay(0, more.getSize().y));
            menu.setVisible(true);
          });
    }
    if (searching) {
      Widgets.button(bar, Words.of("fix.searching"), () -> {}).setEnabled(false);
    }
    add(last);
    bar.getParent().getParent().layout(true, true);
  }

  /** A menu does not wrap, and the preview says the rest. */
  private static String shortened(String text) {
    return text.length() <= MOST_LETTERS ? text : text.substring(0, MOST_LETTERS).strip() + "…";
  }

  private void add(Way way) {
    Button button = Widgets.button(bar, way.label(), later(way.action()));
    button.setToolTipText(Widgets.literal(way.description()));
    // A long label would run out of the narrow column.
    int room = bar.getParent().getParent().getSize().x - 8;
    String label = way.label();
    while (room > 100 && button.computeSize(SWT.DEFAULT, SWT.DEFAULT).x > room) {
      label = label.substring(0, label.length() - 3);
      button.setText(Widgets.literal(label.strip() + "…"));
    }
  }

  /** Applying a fix disposes of its button, which must first be done with the click. */
  private Runnable later(Runnable action) {
    return Widgets.deferred(bar, 0, action);
  }
}
