package org.aparejo.ui.plan;

import java.util.Optional;
import java.util.Set;
import org.aparejo.ui.Widgets;
import org.aparejo.ui.session.Aspect;
import org.aparejo.ui.session.HouseSession;
import org.aparejo.ui.views.HouseView;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;

/** The editor's 3D page as a view, for those who want it beside the plan. */
@NonNullByDefault({})
public final class SpaceView extends HouseView {
  public static final String ID = "org.aparejo.ui.space";

  private Composite holder;
  private Optional<HouseSession> shown = Optional.empty();
  private Optional<SpacePage> page = Optional.empty();

  @Override
  protected void createContents(Composite parent) {
    holder = parent;
    GridLayoutFactory.fillDefaults().applyTo(parent);
  }

  @Override
  protected void refresh(Set<Aspect> changed) {
    if (!shown.equals(session())) {
      shown = session();
      Widgets.clear(holder);
      page = shown.map(house -> new SpacePage(holder, house));
      holder.layout(true, true);
    }
    page.ifPresent(each -> each.refresh(changed));
  }

  @Override
  public void setFocus() {
    page.map(SpacePage::focusControl).orElse(holder).setFocus();
  }
}
