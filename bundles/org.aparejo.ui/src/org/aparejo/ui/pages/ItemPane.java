package org.aparejo.ui.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Verdict;
import org.aparejo.editing.Edit;
import org.aparejo.editing.Parts;
import org.aparejo.editing.fields.Field;
import org.aparejo.editing.fields.Names;
import org.aparejo.editing.visit.Standing;
import org.aparejo.editing.visit.VisitItem;
import org.aparejo.model.casa.Answer;
import org.aparejo.model.casa.AnswerVerdict;
import org.aparejo.model.casa.CasaFactory;
import org.aparejo.model.casa.Scheme;
import org.aparejo.ui.Widgets;
import org.aparejo.ui.Words;
import org.aparejo.ui.forms.FieldsForm;
import org.aparejo.ui.forms.PhotoStrip;
import org.aparejo.ui.session.HouseSession;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** One item of the checklist: what it asks, its drawing, and its answer with a note and photos. */
final class ItemPane {
  /** In the order of their keys: 1, 2, 3 and 0. */
  private static final List<AnswerVerdict> VERDICTS =
      List.of(
          AnswerVerdict.PASS, AnswerVerdict.FAIL, AnswerVerdict.NOT_APPLICABLE, AnswerVerdict.OPEN);

  private final HouseSession session;
  private final List<Button> buttons = new ArrayList<>();
  private final Combo about;
  private final Panel panel;
  private final Label title;
  private final Label demand;
  private final Label state;
  private final ItemFigure figure;
  private final Composite records;
  private final FieldsForm form;
  private final PhotoStrip photos;
  private Optional<VisitItem> shown = Optional.empty();
  private boolean fresh;

  /** Whether the engineer chose the scheme, or the visit, for this item's answer. */
  private Optional<Boolean> afterWorks = Optional.empty();

  ItemPane(Composite parent, HouseSession session, Consumer<AnswerVerdict> answerer) {
    this.session = session;
    Composite column = Widgets.grid(parent, 1, 0, true);
    // Above the text, so that they stay under the pointer from one item to the next.
    Composite bar = Widgets.grid(column, VERDICTS.size(), 8, false);
    for (AnswerVerdict verdict : VERDICTS) {
      String key = Integer.toString((VERDICTS.indexOf(verdict) + 1) % VERDICTS.size());
      Button button =
          Widgets.button(
              bar, key + "  " + Words.of(Names.of(verdict)), () -> answerer.accept(verdict));
      button.setToolTipText(Texts.of("key", key));
      GridDataFactory.fillDefaults().grab(true, false).applyTo(button);
      buttons.add(button);
    }
    about = Widgets.choice(bar, List.of(), this::chooseHolder);
    GridDataFactory.fillDefaults().span(VERDICTS.size(), 1).hint(50, SWT.DEFAULT).applyTo(about);
    panel = new Panel(column);
    title = Widgets.paragraph(panel.body, "");
    title.setFont(JFaceResources.getBannerFont());
    demand = Widgets.paragraph(panel.body, "");
    state = Widgets.paragraph(panel.body, "");
    state.setFont(JFaceResources.getFontRegistry().getItalic(JFaceResources.DEFAULT_FONT));
    figure = new ItemFigure(panel.body);
    records = Widgets.grid(panel.body, 1, 0, false);
    form =
        new FieldsForm(
            records,
            session,
            1,
            (field, value) ->
                edit(
                    answer ->
                        new Field(field.feature(), List.of(answer)).set(value).change().get()));
    photos =
        new PhotoStrip(
            records, session, 60, added -> edit(answer -> answer.getPhotos().addAll(added)));
  }

  /** What its finding says is left out unless it is fresh. */
  void show(Optional<VisitItem> item, boolean isFresh) {
    if (!item.map(VisitItem::key).equals(shown.map(VisitItem::key))) {
      afterWorks = Optional.empty();
    }
    shown = item;
    fresh = isFresh;
    buttons.forEach(button -> button.setEnabled(item.isPresent()));
    reveal(about, item.isPresent() && session.scheme().isPresent());
    reveal(records, item.isPresent());
    title.setText(Widgets.literal(item.map(each -> Words.of(each.title())).orElse("")));
    demand.setText(
        Widgets.literal(
            item.map(each -> Words.of(each.question().demand())).orElse(Texts.of("choose"))));
    state.setText(Widgets.literal(item.map(this::state).orElse("")));
    reveal(state, !state.getText().isEmpty());
    figure.show(item.map(VisitItem::question));
    item.ifPresent(this::showAnswer);
    panel.reflow();
  }

  void give(AnswerVerdict verdict) {
    session.flush();
    session.apply(edit(answer -> answer.setVerdict(verdict)));
  }

  void askReason() {
    session.say(Texts.of("needsReason"), false);
    fields(records)
        .filter(control -> "overrule".equals(control.getData(FieldsForm.FEATURE)))
        .forEach(Control::setFocus);
  }

  private static Stream<Control> fields(Control control) {
    return control instanceof Composite holder
        ? Stream.of(holder.getChildren()).flatMap(ItemPane::fields)
        : Stream.of(control);
  }

  private void showAnswer(VisitItem item) {
    session
        .scheme()
        .ifPresent(
            scheme ->
                Widgets.fill(
                    about,
                    List.of(
                        Texts.of("about.visit"), Texts.of("about.scheme", Parts.nameOf(scheme))),
                    holder().isPresent() ? 1 : 0));
    Answer answer = answer(item).orElseGet(CasaFactory.eINSTANCE::createAnswer);
    Set<String> names = takesReason(item, answer) ? Set.of("note", "overrule") : Set.of("note");
    form.show(
        Field.of(List.of(answer)).stream()
            .filter(field -> names.contains(field.feature().getName()))
            .toList());
    photos.show(answer.getPhotos());
  }

  /**
   * Not while a method's item is first asked, where it would be taken for a note. Under a scheme, a
   * reason on the house as found holds only for a flaw of the drawing.
   */
  private boolean takesReason(VisitItem item, Answer answer) {
    boolean holds = holder().equals(session.scheme());
    boolean wanted = item.standing() != Standing.LEFT || answer.getOverrule() != null;
    return item.question().computed() && (!item.listed() || holds && wanted);
  }

  private String state(VisitItem item) {
    List<String> lines = new ArrayList<>();
    item.seen(session.house())
        .map(Answer::getTakenFrom)
        .ifPresent(source -> lines.add(Texts.of("taken", source)));
    item.finding().filter(any -> fresh).ifPresent(finding -> explain(item, finding, lines));
    return String.join("\n", lines);
  }

  private void explain(VisitItem item, Finding finding, List<String> lines) {
    AnswerVerdict given =
        item.after(session.house(), session.scheme())
            .or(() -> item.seen(session.house()))
            .map(Answer::getVerdict)
            .orElse(AnswerVerdict.OPEN);
    if (item.standing() == Standing.LEFT && given == AnswerVerdict.NOT_APPLICABLE) {
      lines.add(Texts.of("applies"));
    }
    if (item.question().computed()
        && finding.verdict() == Verdict.FAIL
        && given != AnswerVerdict.FAIL) {
      lines.add(Texts.of(item.standing() == Standing.LEFT ? "failsAndAsks" : "fails"));
    }
    message(item, finding).ifPresent(lines::add);
  }

  /** Unless it only repeats the question. */
  private static Optional<String> message(VisitItem item, Finding finding) {
    // A failure's defects are in the findings beside the page, and would bury the question.
    boolean buries =
        finding.verdict() == Verdict.FAIL && item.standing() == Standing.LEFT && item.listed();
    return Optional.of(Words.of(finding.message()))
        .filter(message -> !buries && !message.contains(Words.of(item.question().demand())));
  }

  private void chooseHolder(int index) {
    session.flush();
    afterWorks = Optional.of(index == 1);
    show(shown, fresh);
  }

  private Optional<Scheme> holder() {
    return afterWorks
        .map(after -> session.scheme().filter(any -> after))
        .orElseGet(() -> shown.flatMap(item -> item.holder(session.house(), session.scheme())));
  }

  private Optional<Answer> answer(VisitItem item) {
    return holder().isPresent()
        ? item.after(session.house(), holder())
        : item.seen(session.house());
  }

  private Edit edit(Consumer<Answer> change) {
    return shown.orElseThrow().answer(session.house(), holder(), change);
  }

  private static void reveal(Control control, boolean visible) {
    if (control.getVisible() != visible) {
      Widgets.show(control, visible);
      control.requestLayout();
    }
  }
}
