package org.aparejo.ui.views;

import java.util.Optional;
import java.util.Set;
import org.aparejo.ui.session.ActiveEditor;
import org.aparejo.ui.session.Aspect;
import org.aparejo.ui.session.HouseSession;
import org.aparejo.ui.session.Outcome;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;

/** A view of the house whose editor is in front. */
@NonNullByDefault({})
public abstract class HouseView extends ViewPart {
  private Optional<HouseSession> session = Optional.empty();
  private Runnable unfollow = () -> {};

  @Override
  public final void createPartControl(Composite parent) {
    createContents(parent);
    Runnable stop =
        ActiveEditor.follow(
            getSite().getWorkbenchWindow(),
            editor -> show(editor.map(each -> each.getAdapter(HouseSession.class))));
    parent.addDisposeListener(
        event -> {
          stop.run();
          unfollow.run();
        });
  }

  protected abstract void createContents(Composite parent);

  protected abstract void refresh(Set<Aspect> changed);

  protected final Optional<HouseSession> session() {
    return session;
  }

  protected final Outcome outcome() {
    return session.map(HouseSession::outcome).orElse(Outcome.CHECKING);
  }

  private void show(Optional<HouseSession> next) {
    unfollow.run();
    session = next;
    unfollow = next.map(house -> house.follow(this::refresh)).orElse(() -> {});
    refresh(Set.of(Aspect.values()));
  }
}
