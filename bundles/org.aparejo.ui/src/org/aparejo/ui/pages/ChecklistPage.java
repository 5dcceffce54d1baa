package org.aparejo.ui.pages;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.aparejo.base.input.BadInputException;
import org.aparejo.core.engine.Engine;
import org.aparejo.core.finding.Evaluation;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Question;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.loader.ContributionException;
import org.aparejo.core.plan.Plan;
import org.aparejo.editing.Parts;
import org.aparejo.editing.visit.Standing;
import org.aparejo.editing.visit.Visit;
import org.aparejo.editing.visit.VisitItem;
import org.aparejo.model.casa.AnswerVerdict;
import org.aparejo.model.casa.Scheme;
import org.aparejo.ui.Widgets;
import org.aparejo.ui.Words;
import org.aparejo.ui.design.Latest;
import org.aparejo.ui.session.Aspect;
import org.aparejo.ui.session.HouseSession;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;

/** What is left to ask of the house: one key answers an item and goes to the next. */
public final class ChecklistPage implements Page {
  private static final Map<Character, AnswerVerdict> KEYS =
      Map.of(
          '1', AnswerVerdict.PASS,
          '2', AnswerVerdict.FAIL,
          '3', AnswerVerdict.NOT_APPLICABLE,
          '0', AnswerVerdict.OPEN);

  private final HouseSession session;
  private final Label headline;
  private final ItemList list;
  private final ItemPane pane;
  private final Latest asFound;

  /** They stay while the house is checked again, or the list would jump and keys would be lost. */
  private List<VisitItem> items = List.of();

  private Optional<Scheme> scheme = Optional.empty();
  private boolean fresh;

  /** Those answered since the items were sorted. */
  private final Set<List<String>> justAnswered = new HashSet<>();

  /** Whether the current item's calculation is still to be shown, once the house is checked. */
  private boolean awaitsSteps;

  public ChecklistPage(Composite parent, HouseSession session) {
    this.session = session;
    Composite body = Widgets.grid(parent, 1, 0, true);
    Composite head = Widgets.grid(body, 3, 8, false);
    headline = Widgets.paragraph(head, "");
    headline.setFont(JFaceResources.getBannerFont());
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(50, SWT.DEFAULT)
        .applyTo(headline);
    Widgets.button(head, Texts.of("nextOpen"), this::goToOpen);
    Widgets.button(
        head, Texts.of("nextDoor"), () -> NextDoorDialog.choose(parent.getShell(), session));
    SashForm halves = new SashForm(body, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).hint(50, 50).applyTo(halves);
    list = new ItemList(halves, session, this::moved);
    list.control().addListener(SWT.KeyDown, this::pressed);
    pane = new ItemPane(halves, session, this::answer);
    halves.setWeights(57, 43);
    asFound = new Latest(body);
  }

  /** Those of the house's methods. */
  static List<Question> questions(HouseSession session) {
    List<Question> questions = new ArrayList<>();
    for (String method : Engine.methodsToRun(session.house().getMethods())) {
      try {
        session.engine().method(method).ifPresent(info -> questions.addAll(info.questions()));
      } catch (ContributionException e) {
        session.say(Words.of(e.text()), true);
      }
    }
    return questions;
  }

  @Override
  public Control focusControl() {
    return list.control();
  }

  @Override
  public void refresh(Set<Aspect> changed) {
    if (!changed.contains(Aspect.FINDINGS)) {
      return;
    }
    asFound.cancel();
    fresh = false;
    if (!scheme.equals(session.scheme())) {
      scheme = session.scheme();
      items = List.of();
      list.restart();
    }
    Optional<Plan> before =
        session.outcome().evaluation().map(Evaluation::plan).flatMap(Plan::asFound);
    if (before.isPresent()) {
      Engine engine = session.engine();
      asFound.ask(() -> findings(engine, before.get()), this::sort);
    } else if (session.outcome().verdict().isPresent()) {
      sort(session.outcome().findings());
      return;
    }
    show();
  }

  private static List<Finding> findings(Engine engine, Plan plan) {
    try {
      return engine.evaluate(plan, List.of()).findings();
    } catch (BadInputException e) {
      // With nothing known of the house as found, answers stay with the scheme.
      return List.of();
    }
  }

  private void sort(List<Finding> before) {
    // Only the page in front is refreshed, so the house may have moved on.
    if (scheme.equals(session.scheme()) && session.outcome().verdict().isPresent()) {
      items =
          new Visit(
                  session.house(), scheme, questions(session), session.outcome().findings(), before)
              .items();
      justAnswered.clear();
      fresh = true;
      show();
      // Later, since the session may still be telling of this change.
      Widgets.deferred(list.control(), 0, this::showSteps).run();
    }
  }

  private void show() {
    list.show(items, fresh);
    pane.show(list.current(), fresh);
    long left = items.stream().filter(this::isLeft).count();
    String state =
        scheme.map(each -> Texts.of("scheme", Parts.nameOf(each))).orElse(Texts.of("asFound"));
    String progress = left == 0 ? Texts.of("noneLeft") : Texts.of("left", left);
    if (fresh && session.outcome().evaluation().isEmpty()) {
      progress = Texts.of("contradictory");
    }
    headline.setText(
        Widgets.literal(
            state + ": " + (items.isEmpty() && !fresh ? Words.of("outcome.checking") : progress)));
  }

  private void pressed(Event event) {
    if (KEYS.containsKey(event.character)) {
      event.doit = false;
      answer(KEYS.get(event.character));
    }
  }

  private void answer(AnswerVerdict verdict) {
    list.current()
        .ifPresent(
            item -> {
              // Found first, since the answer moves the item to another group.
              Optional<VisitItem> next = after(Optional.of(item));
              justAnswered.add(item.key());
              pane.give(verdict);
              list.control().setFocus();
              if (verdict == AnswerVerdict.PASS && needsReason(item)) {
                pane.askReason();
              } else if (next.isPresent()) {
                list.go(next.get());
              } else {
                // One key too many must not change the last answer.
                list.leave();
              }
            });
  }

  /** A pass against the drawing counts only with its reason. */
  private static boolean needsReason(VisitItem item) {
    return item.question().computed()
        && item.finding().map(Finding::verdict).filter(Verdict::isSatisfied).isEmpty()
        && (item.standing() == Standing.FAILING || !item.listed());
  }

  private void goToOpen() {
    after(list.current())
        .or(() -> items.stream().filter(this::isLeft).findFirst())
        .ifPresentOrElse(
            list::go,
            () -> session.say(fresh ? Texts.of("noneOpen") : Words.of("outcome.checking"), false));
    list.control().setFocus();
  }

  /** The next other item that is left, going round. */
  private Optional<VisitItem> after(Optional<VisitItem> item) {
    int from = item.map(items::indexOf).orElse(-1);
    return IntStream.rangeClosed(1, items.size())
        .mapToObj(step -> items.get((from + step) % items.size()))
        .filter(each -> isLeft(each) && !item.equals(Optional.of(each)))
        .findFirst();
  }

  private boolean isLeft(VisitItem item) {
    return item.standing() == Standing.LEFT && !justAnswered.contains(item.key());
  }

  private void moved() {
    session.flush();
    pane.show(list.current(), fresh);
    awaitsSteps = true;
    showSteps();
  }

  /** Or the calculation beside the question would be that of another. */
  private void showSteps() {
    if (awaitsSteps && fresh && list.control().isVisible()) {
      awaitsSteps = false;
      list.current().flatMap(VisitItem::finding).ifPresent(session::choose);
    }
  }
}
