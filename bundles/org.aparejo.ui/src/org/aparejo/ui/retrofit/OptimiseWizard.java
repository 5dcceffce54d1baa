package org.aparejo.ui.retrofit;

import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.Problem;
import org.aparejo.base.text.Language;
import org.aparejo.core.engine.SchemeName;
import org.aparejo.cost.PriceList;
import org.aparejo.editing.Edit;
import org.aparejo.editing.Records;
import org.aparejo.editing.Structure;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.Scheme;
import org.aparejo.optimiser.Advice;
import org.aparejo.optimiser.Brief;
import org.aparejo.optimiser.Optimiser;
import org.aparejo.optimiser.Proposal;
import org.aparejo.ui.Words;
import org.aparejo.ui.session.HouseSession;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.swt.widgets.Shell;

/**
 * Asks what may be done, finds the cheapest schemes, and adds those that are wanted in one undo.
 */
@NonNullByDefault({})
public final class OptimiseWizard extends Wizard {
  private final HouseSession session;
  private final BriefPage briefPage;

  private final AdvicePage advicePage;

  private OptimiseWizard(HouseSession session) {
    this.session = session;
    briefPage = new BriefPage(session);

    advicePage = new AdvicePage(session.engine().workKinds(), this::search);
    setWindowTitle(Words.of("optimise.title"));
    setNeedsProgressMonitor(true);
    List.of(briefPage, advicePage).forEach(this::addPage);
  }

  /** A house that has no verdict is not searched for. */
  public static void open(Shell shell, HouseSession session) {
    session.flush();
    if (session.outcome().evaluation().isEmpty()) {
      session.say(session.outcome().headline(), true);
      return;
    }
    OptimiseWizard wizard = new OptimiseWizard(session);
    new OptimiseDialog(shell, wizard, wizard.advicePage).open();
  }

  @Override
  public boolean performFinish() {
    List<Proposal> wanted = advicePage.wanted();
    boolean applied =
        session
            .applyAndSelect(
                new Edit(
                    Words.text("optimise.title"),
                    () -> {
                      briefPage.mark(session.house());
                      Records.readings(session.house(), advicePage.accepted(), List.of())
                          .change()
                          .get();
                      List<Scheme> added = new ArrayList<>();
                      for (Proposal proposal : wanted) {
                        Scheme scheme =
                            (Scheme)
                                Structure.copyScheme(session.house(), proposal.scheme())
                                    .change()
                                    .get()
                                    .get(0);
                        SchemeName.give(scheme, Optimiser.name(proposal), Language.ofSystem());
                        added.add(scheme);
                      }
                      return added.subList(0, 1);
                    }))
            .isPresent();
    if (applied) {
      // The scheme stays chosen, and its findings show instead of its fields.
      session.select(List.of());
    }
    return applied;
  }

  private void search() {
    House copy = EcoreUtil.copy(session.house());
    briefPage.mark(copy);
    Brief brief = briefPage.fill(new Brief(copy));
    advicePage.vetoes().forEach(brief::veto);
    advicePage.show(Optional.empty());
    Path folder = session.folder();
    AtomicReference<Advice> advice = new AtomicReference<>();
    try {
      getContainer()
          .run(
              true,
              true,
              monitor -> {
                monitor.beginTask(Words.of("optimise.searching"), IProgressMonitor.UNKNOWN);
                try {
                  advice.set(
                      new Optimiser(session.engine())
                          .advise(
                              copy, brief.prices(PriceList.of(copy, folder)), monitor::isCanceled));
                } catch (BadInputException e) {
                  throw new InvocationTargetException(e);
                }
              });
      advicePage.show(Optional.of(advice.get()));
    } catch (InvocationTargetException e) {
      advicePage.refuse(
          e.getCause() instanceof BadInputException bad
              ? bad.problems()
              : List.of(Problem.onLine(0, Words.text("check.broke", e.getCause().toString()))));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
