package org.aparejo.ui.ide.steps;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Verdict;
import org.aparejo.editing.steps.JobProgress;
import org.aparejo.model.casa.Scheme;
import org.aparejo.model.casa.Storey;
import org.aparejo.ui.ide.Texts;
import org.aparejo.ui.ide.editor.HouseEditor;
import org.aparejo.ui.ide.editor.HousePage;
import org.aparejo.ui.ide.window.ExportWizard;
import org.aparejo.ui.ide.window.Perspective;
import org.aparejo.ui.retrofit.OptimiseWizard;
import org.aparejo.ui.session.HouseSession;

/** Leads to where a step is done. It changes nothing in the house. */
public record StepGuide(HouseEditor editor) {
  public void go(int number) {
    editor.getSite().getPage().activate(editor);
    switch (number) {
      case 1 -> editor.show(HousePage.SITE);
      case 2 -> toWalls();
      case 3 -> toVisit();
      case 4 -> toFourth();
      default -> ExportWizard.open(editor);
    }
  }

  /** To the first contradiction, or else to the first storey that lacks something. */
  private void toWalls() {
    HouseSession session = editor.session();
    session.chooseScheme(Optional.empty());
    editor.showPlan();
    if (session.outcome().evaluation().isEmpty() && session.outcome().verdict().isPresent()) {
      choose(finding -> true);
      return;
    }
    Optional<Storey> unfinished =
        session.house().getStoreys().stream()
            .filter(storey -> !JobProgress.isDrawn(storey))
            .findFirst();
    unfinished.ifPresent(storey -> session.select(List.of(storey)));
  }

  /** With nothing selected, so that the findings stand beside the questions. */
  private void toVisit() {
    editor.session().select(List.of());
    editor.show(HousePage.CHECKLIST);
  }

  private void toFourth() {
    HouseSession session = editor.session();
    Optional<Scheme> promising =
        editor.tracker().passingScheme().or(() -> editor.tracker().schemeWith(Verdict.OPEN));
    Optional<Verdict> verdict = session.outcome().verdict();
    if (verdict.isEmpty()) {
      session.say(session.outcome().headline(), false);
    } else if (JobProgress.isNew(session.house()) || verdict.get() != Verdict.FAIL) {
      toWorst(verdict.get());
    } else if (promising.isPresent()) {
      session.chooseScheme(promising);
      editor.showPlan();
    } else {
      editor.showPlan();
      OptimiseWizard.open(editor.getSite().getShell(), session);
    }
  }

  /** A failure that can be sized comes first, since it offers to size the whole house. */
  private void toWorst(Verdict verdict) {
    HouseSession session = editor.session();
    if (verdict == Verdict.PASS) {
      editor.show(session.house().getSchemes().isEmpty() ? HousePage.PLAN : HousePage.COMPARE);
      session.say(Texts.of("steps.passes"), false);
      return;
    }
    if (JobProgress.isNew(session.house())) {
      Perspective.show(editor.getSite().getPage(), Perspective.DESIGN);
    }
    editor.showPlan();
    if (!choose(finding -> finding.fixes().stream().anyMatch(fix -> fix.isSizing()))) {
      choose(finding -> finding.verdict() == verdict);
    }
  }

  private boolean choose(Predicate<Finding> wanted) {
    Optional<Finding> first =
        editor.session().outcome().findings().stream().filter(wanted).findFirst();
    first.ifPresent(editor.session()::choose);
    return first.isPresent();
  }
}
