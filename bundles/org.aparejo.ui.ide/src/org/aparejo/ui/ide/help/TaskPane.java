package org.aparejo.ui.ide.help;

import java.util.List;
import java.util.OptionalDouble;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Numbers;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.Parameter;
import org.aparejo.cost.Bill;
import org.aparejo.editing.Edit;
import org.aparejo.lessons.Attempt;
import org.aparejo.lessons.Lesson;
import org.aparejo.lessons.Progress;
import org.aparejo.ui.Palette;
import org.aparejo.ui.Widgets;
import org.aparejo.ui.Words;
import org.aparejo.ui.ide.Texts;
import org.aparejo.ui.session.HouseSession;
import org.aparejo.ui.views.Prose;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** One step of a lesson: its text, its hints, and whether the house now meets its goals. */
@NonNullByDefault({})
final class TaskPane {
  private final HouseSession session;
  private final Lesson.Task task;
  private final Prose prose;
  private final Label standing;
  private final Button hint;
  private final Button next;
  private int hints;

  TaskPane(Composite parent, HouseSession session, Lesson lesson, Progress progress) {
    this.session = session;
    task = lesson.tasks().get(progress.task());
    prose = new Prose(parent);
    prose.bold(Words.of(lesson.title()) + "\n", null);
    prose.faintLine(Texts.of("lessons.step", progress.task() + 1, lesson.tasks().size()));
    prose.line(Words.of(task.text()));
    if (task.asksNumber()) {
      org.eclipse.swt.widgets.Text answer =
          Widgets.field(
              Widgets.grid(parent, 2, 0, false),
              Texts.of("lessons.answer"),
              progress.answer().stream()
                  .mapToObj(given -> Numbers.significant(given, Language.ofSystem()))
                  .findFirst()
                  .orElse(""));
      Runnable later =
          Widgets.deferred(
              answer,
              400,
              () ->
                  keep(
                      progress.answering(
                          Parameter.parse(answer.getText().strip().replace(',', '.')))));
      answer.addListener(SWT.Modify, event -> later.run());
    }
    standing = Widgets.paragraph(parent, "");
    Widgets.unthemed(standing);
    Composite buttons = Widgets.grid(parent, 3, 0, false);
    // Later, since a change of step disposes of the button.
    Widgets.button(
            buttons,
            Texts.of("lessons.back"),
            Widgets.deferred(buttons, 0, () -> keep(progress.at(progress.task() - 1))))
        .setEnabled(progress.task() > 0);
    hint = Widgets.button(buttons, Texts.of("lessons.hint"), this::showHint);
    hint.setEnabled(!task.hints().isEmpty());
    next =
        Widgets.button(
            buttons,
            Texts.of("lessons.next"),
            Widgets.deferred(buttons, 0, () -> keep(progress.at(progress.task() + 1))));
  }

  void refresh() {
    boolean done =
        task.isDone(
            new Attempt(
                session.house(),
                session.scheme(),
                session.outcome().findings(),
                session.outcome().bill().map(Bill::wholeCost).orElse(OptionalDouble.empty())));
    standing.setText(Texts.of(done ? "lessons.done" : "lessons.notYet"));
    standing.setForeground(Palette.colour(done ? Verdict.PASS : Verdict.OPEN));
    next.setEnabled(done);
  }

  private void showHint() {
    prose.faintLine("\n" + Words.of(task.hints().get(hints++)));
    prose.showEnd();
    hint.setEnabled(hints < task.hints().size());
  }

  private void keep(Progress progress) {
    session.apply(
        new Edit(
            language -> Texts.of("lessons.project"),
            () -> {
              progress.keepIn(session.house());
              return List.of();
            }));
  }
}
