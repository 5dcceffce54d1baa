package org.aparejo.ui.fixes;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.Stream;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Text;
import org.aparejo.core.loader.ContributionException;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.works.Sacrifice;
import org.aparejo.editing.Parts;
import org.aparejo.editing.Refusal;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.Scheme;
import org.aparejo.optimiser.Proposal;
import org.aparejo.ui.Palette;
import org.aparejo.ui.Waiting;
import org.aparejo.ui.Widgets;
import org.aparejo.ui.Words;
import org.aparejo.ui.paint.SchemePlan;
import org.aparejo.ui.session.HouseSession;
import org.aparejo.ui.session.Languages;
import org.aparejo.ui.session.Prices;
import org.aparejo.ui.views.Prose;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;

/**
 * Shows what a fix would do to the verdict, the cost and the plan, and asks whether to apply it.
 */
@NonNullByDefault({})
final class FixDialog extends Dialog {
  private final FixPreview preview;
  private final Optional<String> storey;
  private final Language language;

  private FixDialog(Shell parent, FixPreview preview, HouseSession session) {
    super(parent);
    this.preview = preview;
    storey = session.drawnStorey().map(PlanStorey::id);
    language = Languages.of(session);
  }

  /** Applies the fix as one undo step if the engineer agrees. */
  static void ask(Shell parent, HouseSession session, FixChoice choice) {
    session.flush();
    House copy = EcoreUtil.copy(session.house());
    Optional<String> scheme = session.scheme().map(Parts::nameOf);
    Path folder = session.folder();
    AtomicReference<FixPreview> preview = new AtomicReference<>();
    AtomicReference<Text> refusal = new AtomicReference<>();
    Waiting.run(
        parent,
        Words.of("fix.trying"),
        () -> {
          try {
            preview.set(
                FixPreview.of(
                    session.engine(), copy, scheme, choice, new Prices().of(copy, folder)));
          } catch (BadInputException e) {
            refusal.set(e.problems().get(0).cause());
          } catch (Refusal e) {
            refusal.set(e.reason());
          } catch (ContributionException e) {
            refusal.set(e.text());
          }
        });
    if (preview.get() == null) {
      session.say(Words.of("fix.refused", refusal.get()), true);
    } else if (new FixDialog(parent, preview.get(), session).open() == OK) {
      // The scheme is shown but not selected, so that the findings stay in front for the next fix.
      session
          .apply(choice.edit(session.house(), session.scheme()))
          .map(made -> Parts.only(made, Scheme.class).stream().findFirst())
          .filter(into -> into.isPresent() && !into.equals(session.scheme()))
          .ifPresent(session::chooseScheme);
    }
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText(Words.of(preview.choice().label()));
    Composite area = Widgets.grid(parent, 2, 12, true);
    GridDataFactory.fillDefaults().grab(true, true).hint(880, 440).applyTo(area);
    List<Sacrifice> sacrifices = preview.choice().sacrifices();
    new SchemePlan(area, index -> {})
        .show(
            preview.scheme(),
            sacrifices.stream().map(loss -> new SchemePlan.Mark(loss, false)).toList(),
            storey);
    Composite right = Widgets.grid(area, 1, 0, true);
    Composite figures = Widgets.grid(right, 3, 8, false);
    ((GridLayout) figures.getLayout()).horizontalSpacing = 24;
    Stream.of("", Words.of("fix.before"), Words.of("fix.after"))
        .forEach(
            head ->
                Widgets.label(figures, head)
                    .setFont(
                        JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT)));
    row(figures, "fix.verdict", state -> Palette.label(state.evaluation().verdict()));
    row(figures, "fix.failures", state -> Integer.toString(state.failures().size()));
    row(
        figures,
        "optimise.ratio",
        state ->
            Proposal.weakest(state.evaluation())
                .map(each -> Words.of(each.ratioText()))
                .orElse("–"));
    row(figures, "bill.cost", state -> Words.of(state.bill().cost()));
    Prose prose = new Prose(right);
    prose.restart(language);
    if (preview.mended().isEmpty()) {
      prose.line(Words.of("fix.mendsNothing"));
    }
    prose.list(Words.of("fix.mends"), preview.mended().stream().map(Words::title).toList());
    prose.list(Words.of("fix.breaks"), preview.broken().stream().map(Words::told).toList());
    prose.list(Words.of("optimise.changes"), sacrifices.stream().map(Sacrifice::what).toList());
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
    createButton(parent, IDialogConstants.OK_ID, Words.of("fix.apply"), true);
  }

  private void row(Composite figures, String key, Function<FixPreview.State, String> cell) {
    Stream.of(Words.of(key), cell.apply(preview.before()), cell.apply(preview.after()))
        .forEach(text -> Widgets.label(figures, text));
  }
}
