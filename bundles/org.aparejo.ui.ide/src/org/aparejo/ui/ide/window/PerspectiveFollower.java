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

  /** The last one in which houses were worked on. */
  private String own = Perspective.ASSESS;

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
    if (!now.equals(Perspective.LABORATORY) && !now.equals(Perspective.SCREENING)) {
      own = now;
    }
    String wanted =
        editor instanceof StudyEditor
            ? Perspective.LABORATORY
            : editor instanceof PortfolioEditor ? Perspective.SCREENING : own;
    if (!wanted.equals(now)) {
      Perspective.show(page, wanted);
      Optional.ofNullable(editor).ifPresent(page::activate);
    }
  }
}
