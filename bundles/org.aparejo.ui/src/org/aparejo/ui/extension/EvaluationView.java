package org.aparejo.ui.extension;

import java.util.Optional;
import org.aparejo.core.finding.Evaluation;
import org.aparejo.ui.session.ActiveEditor;
import org.aparejo.ui.session.Aspect;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;

/**
 * A view of the findings of the house in front. Register a subclass at {@code
 * org.eclipse.ui.views}, and the View menu lists it.
 */
@NonNullByDefault({})
public abstract class EvaluationView extends ViewPart {
  private Composite body;

  @Override
  public final void createPartControl(Composite parent) {
    body = parent;
    createContents(parent);
    ActiveEditor.followHouse(
        getSite().getWorkbenchWindow(),
        parent,
        (house, changed) -> {
          if (changed.contains(Aspect.FINDINGS)) {
            show(house.flatMap(session -> session.outcome().evaluation()));
          }
        });
  }

  @Override
  public void setFocus() {
    body.setFocus();
  }

  protected abstract void createContents(Composite parent);

  /**
   * On the UI thread. It is empty with no house, while one is being checked, and for one that
   * contradicts itself.
   */
  protected abstract void show(Optional<Evaluation> evaluation);
}
