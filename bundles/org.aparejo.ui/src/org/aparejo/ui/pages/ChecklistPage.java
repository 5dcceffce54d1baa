package org.aparejo.ui.pages;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.aparejo.core.engine.Engine;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Question;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.loader.ContributionException;
import org.aparejo.editing.Edit;
import org.aparejo.editing.Parts;
import org.aparejo.editing.Records;
import org.aparejo.editing.fields.Field;
import org.aparejo.editing.fields.Names;
import org.aparejo.model.casa.Answer;
import org.aparejo.model.casa.AnswerVerdict;
import org.aparejo.model.casa.CasaFactory;
import org.aparejo.ui.Palette;
import org.aparejo.ui.Tables;
import org.aparejo.ui.Widgets;
import org.aparejo.ui.Words;
import org.aparejo.ui.forms.FieldsForm;
import org.aparejo.ui.forms.PhotoStrip;
import org.aparejo.ui.session.Aspect;
import org.aparejo.ui.session.HouseSession;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;

/** The items of the house's methods, answered from the keyboard, with notes and photographs. */
public final class ChecklistPage implements Page {
  private static final Map<Character, AnswerVerdict> KEYS =
      Map.of(
          '1',
          AnswerVerdict.PASS,
          '2',
          AnswerVerdict.FAIL,
          '3',
          AnswerVerdict.NOT_APPLICABLE,
          '0',
          AnswerVerdict.OPEN);

  private final HouseSession session;
  private final Label forScheme;
  private final Table table;
  private final Panel panel;
  private final Label demand;
  private final FieldsForm form;
  private final PhotoStrip photos;
  private List<Question> questions = List.of();

  /**
   * Those that the drawing raises. They stay while the house is checked, or the list would jump.
   */
  private List<Question> drawn = List.of();

  private int current;

  /** Whether the current item's calculation is still to be shown, once the house is checked. */
  private boolean awaitsSteps;

  public ChecklistPage(Composite parent, HouseSession session) {
    this.session = session;
    SashForm halves = new SashForm(parent, SWT.HORIZONTAL);
    Composite left = Widgets.grid(halves, 1, 6, true);
    Composite head = Widgets.grid(left, 2, 0, false);
    Widgets.paragraph(head, Words.of("checklist.keys"));
    Widgets.button(head, Words.of("checklist.nextOpen"), this::goToOpen);
    table =
        Tables.create(left, List.of("column.rule", "column.answer", "column.verdict"), 54, 21, 25);
    table.addListener(SWT.Selection, event -> go(table.getSelectionIndex()));
    table.addListener(
        SWT.KeyDown,
        event -> {
          if (KEYS.containsKey(event.character) && !questions.isEmpty()) {
            event.doit = false;
            // A pass against the drawing needs its reason next, so the question stays.
            boolean stays =
                event.character == '1'
                    && drawn.contains(questions.get(current))
                    && questions.get(current).computed();
            int next = stays ? current : current + 1;
            session.apply(answer(answer -> answer.setVerdict(KEYS.get(event.character))));
            go(next);
          }
        });
    panel = new Panel(halves);
    demand = Widgets.paragraph(panel.body, "");
    form =
        new FieldsForm(
            panel.body,
            session,
            1,
            (field, value) ->
                answer(
                    answer ->
                        new Field(field.feature(), List.of(answer)).set(value).change().get()));
    photos =
        new PhotoStrip(
            panel.body, session, 60, added -> answer(answer -> answer.getPhotos().addAll(added)));
    forScheme = Widgets.paragraph(panel.body, "");
    halves.setWeights(58, 42);
  }

  @Override
  public Control focusControl() {
    return table;
  }

  @Override
  public void refresh(Set<Aspect> changed) {
    if (changed.contains(Aspect.FINDINGS)) {
      questions = questions();
      Tables.fill(table, questions.stream().map(this::row).toList());
      for (int i = 0; i < questions.size(); i++) {
        table
            .getItem(i)
            .setForeground(
                2,
                Palette.colour(
                    finding(questions.get(i))
                        .map(Finding::verdict)
                        .orElse(Verdict.NOT_APPLICABLE)));
      }
      forScheme.setText(
          Widgets.literal(
              session
                  .scheme()
                  .map(scheme -> Words.of("checklist.forScheme", Parts.nameOf(scheme)))
                  .orElse("")));
      showCurrent();
      // Later, since the session is still telling of this change.
      Widgets.deferred(table, 0, this::showSteps).run();
    }
  }

  private List<Question> questions() {
    Map<List<String>, Question> unique = new LinkedHashMap<>();
    for (String method : Engine.methodsToRun(session.house().getMethods())) {
      try {
        session
            .engine()
            .method(method)
            .ifPresent(
                info ->
                    info.questions()
                        .forEach(
                            each ->
                                unique.putIfAbsent(List.of(each.checklist(), each.item()), each)));
      } catch (ContributionException e) {
        session.say(Words.of(e.text()), true);
      }
    }
    if (session.outcome().verdict().isPresent()) {
      drawn =
          session.outcome().findings().stream()
              .flatMap(finding -> finding.question().stream())
              .toList();
    }
    // Last, so that one which an edit adds or settles does not move the others.
    drawn.forEach(each -> unique.putIfAbsent(List.of(each.checklist(), each.item()), each));
    return List.copyOf(unique.values());
  }

  private List<String> row(Question question) {
    return List.of(
        Words.of(question.rule().title()),
        answerTo(question)
            .filter(Answer::isSetVerdict)
            .map(answer -> Words.of(Names.of(answer.getVerdict())))
            .orElse(""),
        finding(question).map(finding -> Palette.label(finding.verdict())).orElse(""));
  }

  private void go(int index) {
    session.flush();
    current = index;
    showCurrent();
    awaitsSteps = true;
    showSteps();
  }

  /** The next after the current one, going round. */
  private void goToOpen() {
    IntStream.rangeClosed(1, questions.size())
        .map(step -> (current + step) % questions.size())
        .filter(
            index ->
                finding(questions.get(index))
                    .filter(each -> each.verdict() == Verdict.OPEN)
                    .isPresent())
        .findFirst()
        .ifPresentOrElse(
            this::go,
            () ->
                session.say(
                    Words.of(
                        session.outcome().verdict().isPresent()
                            ? "checklist.noneOpen"
                            : "outcome.checking"),
                    false));
    table.setFocus();
  }

  /** Or the calculation beside the question would be that of another. */
  private void showSteps() {
    if (awaitsSteps && session.outcome().verdict().isPresent() && !questions.isEmpty()) {
      awaitsSteps = false;
      finding(questions.get(current)).filter(each -> table.isVisible()).ifPresent(session::choose);
    }
  }

  private void showCurrent() {
    if (questions.isEmpty()) {
      form.show(List.of());
      return;
    }
    current = Math.max(0, Math.min(current, questions.size() - 1));
    table.setSelection(current);
    Question question = questions.get(current);
    Answer answer = answerTo(question).orElseGet(CasaFactory.eINSTANCE::createAnswer);
    String computed =
        finding(question)
            .filter(
                finding ->
                    finding.question().isPresent()
                        || question.computed() && finding.verdict() == Verdict.FAIL)
            .map(finding -> "\n\n" + Words.of(finding.message()) + hint(finding, answer))
            .orElse("");
    demand.setText(Widgets.literal(Words.of(question.demand()) + computed));
    Set<String> shown =
        question.computed() ? Set.of("verdict", "note", "overrule") : Set.of("verdict", "note");
    form.show(
        Field.of(List.of(answer)).stream()
            .filter(field -> shown.contains(field.feature().getName()))
            .toList());
    photos.show(answer.getPhotos());
    panel.reflow();
  }

  private static String hint(Finding finding, Answer answer) {
    return answer.getVerdict() == AnswerVerdict.PASS && !finding.verdict().isSatisfied()
        ? "\n\n" + Words.of("checklist.needsReason")
        : "";
  }

  private Edit answer(Consumer<Answer> change) {
    return Records.answer(session.house(), session.scheme(), questions.get(current), change);
  }

  private Optional<Answer> answerTo(Question question) {
    return Records.answerTo(session.house(), session.scheme(), question);
  }

  /** The worst, where several methods ask it. */
  private Optional<Finding> finding(Question question) {
    return session.outcome().findings().stream()
        .filter(each -> each.rule().equals(question.rule()))
        .filter(
            each ->
                each.question().map(Question::item).orElse(question.item()).equals(question.item()))
        .max(Comparator.comparing(Finding::verdict));
  }
}
