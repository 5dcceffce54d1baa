package org.aparejo.ui.ide.editor;

import java.util.List;
import java.util.Optional;
import org.aparejo.ui.design.DiagramView;
import org.aparejo.ui.session.HouseSession;
import org.aparejo.ui.session.Outcome;
import org.aparejo.ui.views.CalculationView;
import org.aparejo.ui.views.FindingsView;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IViewReference;
import org.eclipse.ui.IWorkbenchPage;

/**
 * Brings to the front of the right column what the selection calls for: an element's fields, or
 * else the findings.
 */
final class DetailsRaiser {
  private record Subject(List<EObject> selection, Optional<String> finding) {}

  private final IWorkbenchPage page;
  private final HouseSession session;
  private Subject raisedFor = new Subject(List.of(), Optional.empty());

  DetailsRaiser(IWorkbenchPage page, HouseSession session) {
    this.page = page;
    this.session = session;
  }

  void selectionChanged() {
    // An edit takes the finding away until it is checked again, which is no new choice.
    Subject subject =
        new Subject(List.copyOf(session.selection()), session.finding().map(Outcome::keyOf));
    if (subject.equals(raisedFor)
        || session.outcome().verdict().isEmpty()
            && raisedFor.selection().equals(subject.selection())) {
      return;
    }
    raisedFor = subject;
    if (subject.finding().isEmpty() && !subject.selection().isEmpty()) {
      raise(PropertiesView.ID);
    } else if (!isOnShow(CalculationView.ID) || subject.finding().isEmpty()) {
      raise(FindingsView.ID);
    }
    if (subject.finding().isPresent() && DiagramView.drawable(session).isPresent()) {
      raise(DiagramView.ID);
    }
  }

  private boolean isOnShow(String viewId) {
    IViewReference reference = page.findViewReference(viewId);
    IViewPart view = reference == null ? null : reference.getView(false);
    return view != null && page.isPartVisible(view);
  }

  /** A view that is closed stays so, and a maximised editor stays maximised. */
  private void raise(String viewId) {
    IViewReference view = page.findViewReference(viewId);
    if (view != null && !page.isPageZoomed() && !isOnShow(viewId)) {
      page.bringToTop(view.getView(true));
    }
  }
}
