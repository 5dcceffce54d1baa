package org.aparejo.ui.ide.window;

import java.util.Optional;
import org.aparejo.ui.Widgets;
import org.aparejo.ui.ide.lab.StudyEditor;
import org.aparejo.ui.ide.portfolio.PortfolioEditor;
import org.aparejo.ui.session.ActiveEditor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;

/** Gives a screening or a study its perspective while it is in front, and then goes back. */
@NonNullByDefault({})
final class PerspectiveFollower {
  private final IWorkbenchWindow window;

  /** The user's own, and the one that was put in its place. */
  private record Loan(String own, String lent) {}

  private Optional<Loan> loan = Optional.empty();

  PerspectiveFollower(IWorkbenchWindow window) {
    this.window = window;
    // Later, since the platform is still bringing the editor forward.
    Runnable soon = Widgets.deferred(window.getShell(), 0, this::follow);
    ActiveEditor.follow(window, editor -> soon.run());
  }

  private void follow() {
    IWorkbenchPage page = window.getActivePage();
    if (page == null || page.getPerspective() == null) {
      return;
    }
    IEditorPart editor = page.getActiveEditor();
    String now = page.getPerspective().getId();
    String own = loan.filter(each -> each.lent().equals(now)).map(Loan::own).orElse(now);
    String wanted =
        editor instanceof StudyEditor
            ? Perspective.LABORATORY
            : editor instanceof PortfolioEditor ? Perspective.SCREENING : own;
    loan = Optional.of(new Loan(own, wanted));
    if (!wanted.equals(now)) {
      Perspective.show(page, wanted);
      Optional.ofNullable(editor).ifPresent(page::activate);
    }
  }
}
