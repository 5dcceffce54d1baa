package org.aparejo.ui.views;

import java.util.Optional;
import java.util.Set;
import org.aparejo.base.text.Language;
import org.aparejo.ui.session.ActiveEditor;
import org.aparejo.ui.session.Aspect;
import org.aparejo.ui.session.HouseSession;
import org.aparejo.ui.session.Languages;
import org.aparejo.ui.session.Outcome;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;

/** A view of the house whose editor is in front. */
@NonNullByDefault({})
public abstract class HouseView extends ViewPart {
  private Optional<HouseSession> session = Optional.empty();

  @Override
  public final void createPartControl(Composite parent) {
    createContents(parent);
    ActiveEditor.followHouse(
        getSite().getWorkbenchWindow(),
        parent,
        (house, changed) -> {
          session = house;
          refresh(changed);
        });
  }

  protected abstract void createContents(Composite parent);

  protected abstract void refresh(Set<Aspect> changed);

  protected final Optional<HouseSession> session() {
    return session;
  }

  /** With the units that the house's fields have. */
  protected final Language language() {
    return session.map(Languages::of).orElse(Language.ofSystem());
  }

  protected final Outcome outcome() {
    return session.map(HouseSession::outcome).orElse(Outcome.CHECKING);
  }
}
