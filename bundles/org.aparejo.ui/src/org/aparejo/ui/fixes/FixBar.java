package org.aparejo.ui.fixes;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Fix;
import org.aparejo.core.plan.Plan;
import org.aparejo.editing.Turns;
import org.aparejo.editing.WorkEdits;
import org.aparejo.model.casa.House;
import org.aparejo.ui.Widgets;
import org.aparejo.ui.Words;
import org.aparejo.ui.design.Sizes;
import org.aparejo.ui.session.HouseSession;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;

/** The buttons that mend the chosen finding: the lightest few, and a menu of the rest. */
@NonNullByDefault({})
public final class FixBar {
  private static final int MOST_BUTTONS = 3;
  private static final int MOST_LETTERS = 100;

  private final Composite bar;
  private CompletableFuture<List<FixChoice>> latest = new CompletableFuture<>();

  public FixBar(Composite parent) {
    bar = new Composite(parent, SWT.NONE);
    RowLayoutFactory.fillDefaults().margins(6, 3).spacing(5).applyTo(bar);
    GridDataFactory.fillDefaults().grab(true, false).hint(50, SWT.DEFAULT).applyTo(bar);
  }

  public void clear() {
    latest.cancel(false);
    latest = new CompletableFuture<>();
    Widgets.clear(bar);
    Widgets.show(bar, false);
  }

  /** The works follow a moment later, since finding a place for a wall takes time. */
  public void show(HouseSession session, Finding finding) {
    clear();
    addDesignFixes(session, finding);
    if (finding.verdict().isSatisfied() || finding.defects().isEmpty()) {
      return;
    }
    House copy = EcoreUtil.copy(session.house());
    Plan plan = session.outcome().evaluation().orElseThrow().plan();
    List<org.aparejo.base.text.Text> faults = new ArrayList<>();
    CompletableFuture<List<FixChoice>> mine =
        CompletableFuture.supplyAsync(
            () -> FixChoice.of(session.engine().workKinds(), copy, plan, finding, faults::add));
    latest = mine;
    mine.thenAcceptAsync(
        choices -> {
          if (latest == mine && !bar.isDisposed()) {
            addWorks(session, choices);
            faults.forEach(fault -> session.say(Words.of(fault), true));
          }
        },
        bar.getDisplay()::asyncExec);
  }

  private void addDesignFixes(HouseSession session, Finding finding) {
    for (Fix fix : finding.fixes()) {
      if (fix.isSizing()) {
        add(
            Words.of(WorkEdits.label(fix)),
            () -> Sizes.apply(session, resizing -> resizing.of(finding)));
      } else if (fix.kind() == Fix.Kind.TURN) {
        add(
            Words.of(WorkEdits.label(fix)),
            () -> session.applyAndSelect(Turns.turn(session.house(), List.of(), fix.amount())));
      }
    }
    if (finding.fixes().stream().anyMatch(Fix::isSizing)) {
      add(Words.of("sizes.house"), () -> Sizes.wholeHouse(session));
    }
  }

  private void addWorks(HouseSession session, List<FixChoice> choices) {
    List<FixChoice> first = FixChoice.foremost(choices, MOST_BUTTONS);
    for (FixChoice choice : first) {
      add(Words.of(choice.label()) + "…", () -> FixDialog.ask(bar.getShell(), session, choice))
          .setToolTipText(Widgets.literal(Words.of(choice.description())));
    }
    List<FixChoice> rest = choices.stream().filter(choice -> !first.contains(choice)).toList();
    if (!rest.isEmpty()) {
      Button more = add(Words.of("fix.more", rest.size()), () -> {});
      Menu menu = new Menu(more);
      more.setMenu(menu);
      for (FixChoice choice : rest) {
        MenuItem item = new MenuItem(menu, SWT.PUSH);
        item.setText(Widgets.literal(shortened(Words.of(choice.description()))));
        item.addListener(
            SWT.Selection,
            event -> later(() -> FixDialog.ask(bar.getShell(), session, choice)).run());
      }
      more.addListener(SWT.Selection, event -> menu.setVisible(true));
    }
  }

  /** A menu does not wrap, and the preview says the rest. */
  private static String shortened(String text) {
    return text.length() <= MOST_LETTERS ? text : text.substring(0, MOST_LETTERS).strip() + "…";
  }

  private Button add(String label, Runnable action) {
    Button button = Widgets.button(bar, label, later(action));
    Widgets.show(bar, true);
    return button;
  }

  /** Applying a fix disposes of its button, which must first be done with the click. */
  private Runnable later(Runnable action) {
    return Widgets.deferred(bar, 0, action);
  }
}
