package org.aparejo.ui.ide.lab;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Numbers;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.UnitSystem;
import org.aparejo.core.engine.Planner;
import org.aparejo.core.plan.Plan;
import org.aparejo.editing.Parts;
import org.aparejo.fem.LinearWall;
import org.aparejo.fem.Push;
import org.aparejo.fem.Pusher;
import org.aparejo.fem.WallStudy;
import org.aparejo.model.casa.Scheme;
import org.aparejo.model.casa.Wall;
import org.aparejo.report.studies.WallPictures;
import org.aparejo.report.studies.WallReport;
import org.aparejo.ui.Widgets;
import org.aparejo.ui.Words;
import org.aparejo.ui.ide.Texts;
import org.aparejo.ui.ide.editor.HouseEditor;
import org.aparejo.ui.plan.canvas.DrawingViewer;
import org.aparejo.ui.session.HouseSession;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.swt.widgets.Scale;

/**
 * One wall's stresses, its push step by step, and the methods' predictions. The house can be edited
 * meanwhile.
 */
@NonNullByDefault({})
public final class WallEditor extends StudyEditor {
  private record Subject(HouseEditor house, Plan plan, String wall) {}

  private record Studied(WallReport report, StudyPane.Content content) {}

  private final AtomicBoolean pushing = new AtomicBoolean();
  private WallReport report;
  private WallPictures.Shaded shown;
  private StudyWorker studier;
  private StudyWorker painter;
  private DrawingViewer viewer;
  private StudyPane pane;
  private Label caption;
  private Combo field;
  private Scale step;
  private ProgressBar progress;
  private Button push;
  private org.eclipse.swt.widgets.Text axial;
  private org.eclipse.swt.widgets.Text drift;

  /** Of the selected wall, as it now is. */
  public static void open(HouseEditor house) {
    HouseSession session = house.session();
    session.flush();
    try {
      Optional<String> wall =
          Parts.only(session.selection(), Wall.class).stream().map(Wall::getId).findFirst();
      if (wall.isEmpty()) {
        session.say(Texts.of("lab.selectWall"), true);
        return;
      }
      Plan plan = Planner.plan(session.house(), session.scheme().map(Scheme::getId));
      open(
          house.getSite().getPage(),
          "org.aparejo.ui.wall",
          new Input<>(
              Texts.of("lab.wall.title", wall.get()), new Subject(house, plan, wall.get())));
    } catch (BadInputException e) {
      session.say(Words.of(e.problems().get(0).cause()), true);
    }
  }

  @Override
  public void setFocus() {
    field.setFocus();
  }

  @Override
  HouseEditor house() {
    return subject().house();
  }

  @Override
  void createContents(Composite parent) {
    GridLayoutFactory.fillDefaults().applyTo(parent);
    Composite body = Widgets.grid(parent, 2, 8, true);
    Composite left = Widgets.grid(body, 1, 0, true);
    Composite bar = Widgets.grid(left, 6, 0, false);
    axial = Widgets.field(bar, Texts.of("lab.axial"), "");
    drift =
        Widgets.field(
            bar, Texts.of("lab.drift"), Words.of(Numbers.fixed(WallStudy.USUAL_DRIFT_PERCENT, 1)));
    List.of(axial, drift).forEach(GridDataFactory.swtDefaults().hint(50, SWT.DEFAULT)::applyTo);
    push = Widgets.button(bar, Texts.of("lab.push"), this::togglePush);
    Widgets.button(bar, Texts.of("lab.save"), () -> pane.save(session(), this::say));
    field =
        Widgets.choice(
            left,
            Stream.concat(
                    Stream.of(LinearWall.Stress.values())
                        .map(stress -> Words.of(WallPictures.label(stress))),
                    Stream.of(Texts.of("lab.damage")))
                .toList(),
            index -> draw());
    field.select(LinearWall.Stress.GREATEST.ordinal());
    caption = Widgets.paragraph(left, "");
    viewer =
        new DrawingViewer(
            left,
            pen -> Optional.ofNullable(shown).map(each -> each.key().get(pen)).map(this::inUnits));
    GridDataFactory.fillDefaults().grab(true, true).hint(420, 200).applyTo(viewer.getControl());
    step = new Scale(left, SWT.HORIZONTAL);
    step.addListener(SWT.Selection, event -> draw());
    progress = new ProgressBar(left, SWT.NONE);
    progress.setMaximum(Pusher.STEPS);
    List.of(step, progress).forEach(GridDataFactory.fillDefaults()::applyTo);
    pane = new StudyPane(body);
    body.addDisposeListener(event -> pushing.set(false));
    studier = new StudyWorker(body, this::say);
    painter = new StudyWorker(body, this::say);
    push.setEnabled(false);
    step.setEnabled(false);
    say(Texts.of("lab.working"));
    studier.ask(
        () -> studied(new WallReport(study(OptionalDouble.empty()), Optional.empty())),
        first -> {
          axial.setText(Words.of(Numbers.fixed(first.report().study().axialKn(), 1)));
          show(first);
        });
  }

  private Subject subject() {
    return (Subject) ((Input<?>) getEditorInput()).subject();
  }

  private WallStudy study(OptionalDouble axialKn) throws BadInputException {
    return WallStudy.of(session().engine(), subject().plan(), subject().wall(), axialKn);
  }

  private Studied studied(WallReport next) {
    return new Studied(next, StudyPane.Content.of(next::write, units()));
  }

  private UnitSystem units() {
    return session().engine().unitsOf(subject().plan().methods());
  }

  private void say(String message) {
    caption.setText(Widgets.literal(message));
    caption.requestLayout();
  }

  private void togglePush() {
    if (pushing.getAndSet(false)) {
      return;
    }
    OptionalDouble axialKn = StudyPane.number(axial);
    double percent = StudyPane.number(drift).orElse(0);
    if (axialKn.orElse(-1) < 0 || percent == 0 || Math.abs(percent) > 5) {
      say(Texts.of("lab.badPush"));
      return;
    }
    pushing.set(true);
    push.setText(Texts.of("lab.cancel"));
    push.requestLayout();
    Display display = push.getDisplay();
    AtomicInteger told = new AtomicInteger(-1);
    Job.create(
            Texts.of("lab.push"),
            monitor -> {
              try {
                WallStudy study = study(axialKn);
                WallReport done =
                    new WallReport(
                        study,
                        Optional.of(
                            study.push(
                                percent,
                                number -> {
                                  if (told.getAndSet(number) != number) {
                                    later(display, () -> progress.setSelection(number));
                                  }
                                  return pushing.get();
                                })));
                Studied pushed = studied(done);
                later(display, () -> show(pushed));
              } catch (BadInputException e) {
                later(
                    display,
                    () -> {
                      stopPushing();
                      say(Words.of(e.problems().get(0).cause()));
                    });
              }
            })
        .schedule();
  }

  private void later(Display display, Runnable work) {
    display.asyncExec(
        () -> {
          if (!push.isDisposed()) {
            work.run();
          }
        });
  }

  private void stopPushing() {
    pushing.set(false);
    push.setText(Texts.of("lab.push"));
    push.setEnabled(true);
    progress.setSelection(0);
  }

  private void show(Studied next) {
    report = next.report();
    stopPushing();
    int states = report.push().map(each -> each.states().size()).orElse(0);
    step.setMaximum(Math.max(1, states - 1));
    step.setSelection(Math.max(0, states - 1));
    if (states > 0) {
      field.select(LinearWall.Stress.values().length);
    }
    pane.show(next.content());
    draw();
  }

  private void draw() {
    if (report == null) {
      return;
    }
    int chosen = field.getSelectionIndex();
    Optional<Push> pushed =
        report
            .push()
            .filter(
                each -> !each.states().isEmpty() && chosen == LinearWall.Stress.values().length);
    step.setEnabled(pushed.isPresent());
    WallReport drawn = report;
    int state = step.getSelection();
    painter.ask(
        () ->
            pushed
                .map(
                    each ->
                        WallPictures.damage(
                            each, each.states().get(Math.min(state, each.states().size() - 1))))
                .orElseGet(
                    () ->
                        WallPictures.stresses(
                            drawn.study(),
                            LinearWall.Stress.values()[chosen % LinearWall.Stress.values().length],
                            drawn.shearKn())),
        picture -> {
          boolean first = shown == null;
          shown = picture;
          say(inUnits(shown.caption()));
          viewer.show(shown.drawing());
          if (first) {
            viewer.fit();
          }
        });
  }

  private String inUnits(Text text) {
    return text.in(Language.ofSystem().with(units()));
  }
}
