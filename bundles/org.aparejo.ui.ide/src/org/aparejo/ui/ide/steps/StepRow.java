package org.aparejo.ui.ide.steps;

import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.aparejo.editing.steps.JobStep;
import org.aparejo.editing.steps.StepState;
import org.aparejo.ui.Icons;
import org.aparejo.ui.Widgets;
import org.aparejo.ui.Words;
import org.aparejo.ui.ide.Texts;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;

/** The five steps as buttons, and after them what to do next. It takes two cells of a grid. */
public final class StepRow {
  /** What the row shows while no house is open. */
  public static final List<JobStep> USUAL =
      Stream.of(JobStep.values()).filter(step -> step != JobStep.SIZING).toList();

  private final ToolBar bar;
  private final CLabel advice;
  private Optional<JobTracker> tracker = Optional.empty();
  private List<String> shown = List.of("");

  /** The action is given the number of the step that is clicked. */
  public StepRow(Composite parent, IntConsumer go) {
    bar = new ToolBar(parent, SWT.FLAT | SWT.RIGHT);
    for (JobStep step : USUAL) {
      new ToolItem(bar, SWT.PUSH).addListener(SWT.Selection, event -> go.accept(step.number()));
    }
    advice = new CLabel(parent, SWT.NONE);
    advice.setMargins(10, 3, 0, 0);
    GridDataFactory.fillDefaults().grab(true, true).hint(0, SWT.DEFAULT).applyTo(advice);
    refresh();
  }

  public void follow(Optional<JobTracker> next) {
    tracker.ifPresent(old -> old.tell(() -> {}));
    tracker = next;
    tracker.ifPresent(each -> each.tell(this::refresh));
    refresh();
  }

  private void refresh() {
    List<StepState> states = tracker.map(JobTracker::states).orElse(List.of());
    List<String> told =
        states.stream().map(each -> Words.of(each.label()) + Words.of(each.advice())).toList();
    if (bar.isDisposed() || told.equals(shown)) {
      return;
    }
    shown = told;
    Optional<StepState> next = states.stream().filter(each -> !each.done()).findFirst();
    for (int i = 0; i < USUAL.size(); i++) {
      ToolItem item = bar.getItem(i);
      item.setEnabled(!states.isEmpty());
      if (states.isEmpty()) {
        item.setText(Words.of(USUAL.get(i).label()));
        item.setImage(Icons.image("stepLater"));
      } else {
        show(item, states.get(i), next.equals(Optional.of(states.get(i))));
      }
    }
    String words =
        next.map(each -> Words.of(each.advice()))
            .orElse(states.isEmpty() ? "" : Texts.of("steps.allDone"));
    advice.setText(Widgets.literal(words));
    advice.setToolTipText(Widgets.literal(words));
    bar.getParent().layout();
  }

  private static void show(ToolItem item, StepState state, boolean isNext) {
    item.setText(Words.of(state.label()));
    item.setImage(Icons.image(state.done() ? "stepDone" : isNext ? "stepNext" : "stepLater"));
    item.setToolTipText(
        Widgets.literal(Words.of(state.advice())) + " (Ctrl+" + state.step().number() + ")");
  }
}
