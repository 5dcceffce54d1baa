package org.aparejo.ui.retrofit;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.aparejo.core.works.WorkKinds;
import org.aparejo.cost.Money;
import org.aparejo.editing.Parts;
import org.aparejo.model.casa.House;
import org.aparejo.optimiser.Brief;
import org.aparejo.optimiser.Optimiser;
import org.aparejo.ui.EachKind;
import org.aparejo.ui.Icons;
import org.aparejo.ui.Widgets;
import org.aparejo.ui.Words;
import org.aparejo.ui.session.HouseSession;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** The wizard's first page: the method, the budget, the kinds of measure, and where they may go. */
@NonNullByDefault({})
final class BriefPage extends WizardPage {
  private static final int MOST_SECONDS = 3600;

  private final HouseSession session;
  private final List<String> methods;
  private final List<String> schemes;
  private final Map<String, Button> kinds = new LinkedHashMap<>();
  private LimitsPlan limits;
  private Combo method;
  private Combo from;
  private Combo wallsFrom;
  private Text budget;
  private Text seconds;

  BriefPage(HouseSession session) {
    super("brief", Words.of("optimise.brief"), Icons.of("logo"));
    setDescription(Words.of("optimise.brief.hint") + "\n" + Texts.of("limits.hint"));
    this.session = session;
    methods = new Optimiser(session.engine()).methods();
    schemes = session.house().getSchemes().stream().map(Parts::nameOf).toList();
  }

  @Override
  public void createControl(Composite parent) {
    Composite page = Widgets.grid(parent, 2, 12, true);
    limits = new LimitsPlan(page, session.house());
    Composite form = Widgets.grid(page, 2, 0, true);
    GridDataFactory.fillDefaults().applyTo(form);
    ((GridLayout) form.getLayout()).verticalSpacing = 2;
    List<String> choices =
        Stream.concat(Stream.of(Words.of("optimise.none")), schemes.stream()).toList();
    method =
        Widgets.field(
            form,
            Words.of("optimise.method"),
            methods.stream()
                .map(id -> Words.of(session.engine().method(id).orElseThrow().name()))
                .toList());
    method.select(methods.indexOf(new Optimiser(session.engine()).methodFor(session.house())));
    budget = Widgets.field(form, Words.of("optimise.budget"), "");
    budget.setMessage(Words.of("optimise.noBudget"));
    from = Widgets.field(form, Words.of("optimise.from"), choices);
    wallsFrom = Widgets.field(form, Words.of("optimise.wallsFrom"), choices);
    seconds =
        Widgets.field(
            form, Words.of("optimise.seconds"), Long.toString(new Brief().timeLimit().toSeconds()));
    GridDataFactory.swtDefaults()
        .span(2, 1)
        .applyTo(Widgets.label(form, Words.of("optimise.kinds")));
    // Plug-ins may bring any number of kinds.
    ScrolledComposite scroller = new ScrolledComposite(form, SWT.V_SCROLL);
    Composite ticks = Widgets.grid(scroller, 2, 0, false);
    ((GridLayout) ticks.getLayout()).verticalSpacing = 0;
    WorkKinds installed = session.engine().workKinds();
    EachKind.gather(
            installed,
            id -> List.of(Map.entry(id, installed.name(id))),
            fault -> setMessage(Words.of(fault), WARNING))
        .forEach(
            kind ->
                kinds.put(kind.getKey(), Widgets.check(ticks, Words.of(kind.getValue()), true)));
    Stream.of(budget, seconds).forEach(text -> text.addListener(SWT.Modify, event -> validate()));
    ticks.pack();
    scroller.setContent(ticks);
    scroller.setShowFocusedControl(true);
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .grab(true, true)
        .hint(ticks.getSize().x, 100)
        .applyTo(scroller);
    setControl(page);
  }

  @Override
  public void setVisible(boolean visible) {
    super.setVisible(visible);
    if (visible) {
      budget.setFocus();
    }
  }

  /** Marks the house, or a copy of it, with the limits that were picked. */
  void mark(House target) {
    limits.mark(target);
  }

  /** Puts the page's choices into a brief. */
  Brief fill(Brief brief) {
    brief
        .method(methods.get(method.getSelectionIndex()))
        .timeLimit(Duration.ofSeconds(Integer.parseInt(seconds.getText().strip())))
        .without(
            session.engine().workKinds().ids().stream()
                .filter(kind -> !kinds.containsKey(kind) || !kinds.get(kind).getSelection())
                .toList());
    Money.read(budget.getText()).ifPresent(brief::budget);
    chosen(from).ifPresent(brief::from);
    chosen(wallsFrom).ifPresent(brief::wallsFrom);
    return brief;
  }

  private Optional<String> chosen(Combo combo) {
    return combo.getSelectionIndex() > 0
        ? Optional.of(schemes.get(combo.getSelectionIndex() - 1))
        : Optional.empty();
  }

  private void validate() {
    String time = seconds.getText().strip();
    if (!budget.getText().isBlank() && Money.read(budget.getText()).isEmpty()) {
      setErrorMessage(Words.of("optimise.badBudget"));
    } else {
      setErrorMessage(
          time.matches("[1-9]\\d{0,3}") && Integer.parseInt(time) <= MOST_SECONDS
              ? null
              : Words.of("optimise.badSeconds", MOST_SECONDS));
    }
    setPageComplete(getErrorMessage() == null);
  }
}
