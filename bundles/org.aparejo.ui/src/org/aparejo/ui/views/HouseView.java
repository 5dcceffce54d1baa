package org.aparejo.ui.views;

import java.util.Optional;
import org.aparejo.ui.session.ActiveEditor;
import org.aparejo.ui.session.HouseSession;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;

/** A view of the house whose editor is in front. */
@NonNullByDefault({})
abstract class HouseView extends ViewPart {
  private final Runnable refresher = this::refresh;
  private Optional<HouseSession> session = Optional.empty();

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
          session.ifPresent(old -> old.removeListener(refresher));
        });
  }

  abstract void createContents(Composite parent);

  abstract void refresh();

  final Optional<HouseSession> session() {
    return session;
  }

  private void show(Optional<HouseSession> next) {
    session.ifPresent(old -> old.removeListener(refresher));
    session = next;
    next.ifPresent(house -> house.addListener(refresher));
    refresh();
  }
}
