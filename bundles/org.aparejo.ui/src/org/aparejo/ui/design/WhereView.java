package org.aparejo.ui.design;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.text.Numbers;
import org.aparejo.checks.nsr10.Siting;
import org.aparejo.core.finding.Verdict;
import org.aparejo.hazard.Municipality;
import org.aparejo.ui.Palette;
import org.aparejo.ui.Widgets;
import org.aparejo.ui.Words;
import org.aparejo.ui.session.Aspect;
import org.aparejo.ui.views.HouseView;
import org.aparejo.ui.views.Prose;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;

/** Where the house can be built by Title E, with the municipalities by department. */
@NonNullByDefault({})
public final class WhereView extends HouseView {
  public static final String ID = "org.aparejo.ui.where";

  private static final int SETTLE_MS = 300;

  private Prose summary;
  private Tree tree;
  private Runnable askSoon;

  /** Counts the houses that have been shown, so that an answer for an earlier one is dropped. */
  private int edition;

  private boolean stale;

  @Override
  protected void createContents(Composite parent) {
    SashForm halves = new SashForm(parent, SWT.HORIZONTAL);
    summary = new Prose(halves);
    tree = new Tree(halves, SWT.SINGLE);
    halves.setWeights(56, 44);
    askSoon = Widgets.deferred(tree, SETTLE_MS, this::ask);
    // The whole method runs some forty times, so it waits until the view is looked at.
    summary
        .control()
        .addListener(
            SWT.Paint,
            event -> {
              if (stale) {
                stale = false;
                askSoon.run();
              }
            });
  }

  @Override
  protected void refresh(Set<Aspect> changed) {
    if (changed.contains(Aspect.FINDINGS)) {
      edition++;
      stale = true;
      tree.removeAll();
      summary.clear();
      summary.faintLine(
          session().isEmpty()
              ? ""
              : outcome().evaluation().isPresent()
                  ? Words.of("outcome.checking")
                  : outcome().headline());
    }
  }

  @Override
  public void setFocus() {
    tree.setFocus();
  }

  private void ask() {
    int asked = edition;
    Display display = tree.getDisplay();
    Consumer<Runnable> answer =
        work ->
            display.asyncExec(
                () -> {
                  if (!tree.isDisposed() && asked == edition) {
                    summary.clear();
                    work.run();
                  }
                });
    session()
        .ifPresent(
            house ->
                house
                    .outcome()
                    .evaluation()
                    .ifPresent(
                        evaluation ->
                            Job.create(
                                    getPartName(),
                                    monitor -> {
                                      try {
                                        Siting siting =
                                            Siting.of(house.engine(), evaluation.plan());
                                        answer.accept(() -> show(siting));
                                      } catch (MissingDataException e) {
                                        answer.accept(() -> summary.line(Words.of(e.what())));
                                      } catch (BadInputException e) {
                                        answer.accept(
                                            () ->
                                                summary.line(
                                                    Words.of(e.problems().get(0).cause())));
                                      }
                                    })
                                .schedule()));
  }

  private void show(Siting siting) {
    siting.summary().forEach(line -> summary.line(Words.of(line)));
    summary.line("");
    summary.steps(siting.steps());
    tree.removeAll();
    for (Verdict verdict : List.of(Verdict.PASS, Verdict.OPEN)) {
      Map<String, List<Municipality>> departments = siting.byDepartment(verdict);
      if (!departments.isEmpty()) {
        TreeItem group = new TreeItem(tree, SWT.NONE);
        group.setText(
            Palette.label(verdict)
                + " ("
                + departments.values().stream().mapToInt(List::size).sum()
                + ")");
        group.setForeground(Palette.colour(verdict));
        departments.forEach((department, towns) -> list(group, department, towns));
        group.setExpanded(true);
      }
    }
  }

  private static void list(TreeItem group, String department, List<Municipality> towns) {
    TreeItem item = new TreeItem(group, SWT.NONE);
    item.setText(department + " (" + towns.size() + ")");
    towns.forEach(
        town ->
            new TreeItem(item, SWT.NONE)
                .setText(town.name() + ", Aa " + Words.of(Numbers.fixed(town.aa(), 2))));
  }
}
