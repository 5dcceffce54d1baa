package org.aparejo.ui.application;

import org.aparejo.ui.views.CalculationView;
import org.aparejo.ui.views.FindingsView;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** The plan, with the findings and their calculation beside it. */
@NonNullByDefault({})
public final class Perspective implements IPerspectiveFactory {
  static final String ID = "org.aparejo.ui.perspective";

  @Override
  public void createInitialLayout(IPageLayout layout) {
    layout.addView(FindingsView.ID, IPageLayout.RIGHT, 0.48f, layout.getEditorArea());
    layout.addView(CalculationView.ID, IPageLayout.BOTTOM, 0.58f, FindingsView.ID);
    layout.getViewLayout(FindingsView.ID).setCloseable(false);
    layout.getViewLayout(CalculationView.ID).setCloseable(false);
  }
}
