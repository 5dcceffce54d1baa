package org.aparejo.ui.session;

import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;

/** Follows which editor of a window is in front. */
@NonNullByDefault({})
public final class ActiveEditor implements IPartListener2 {
  private final Consumer<Optional<IEditorPart>> follower;
  private IEditorPart editor;

  private ActiveEditor(Consumer<Optional<IEditorPart>> follower) {
    this.follower = follower;
  }

  /** Tells the follower now and at each change, until the returned action is run. */
  public static Runnable follow(IWorkbenchWindow window, Consumer<Optional<IEditorPart>> follower) {
    ActiveEditor listener = new ActiveEditor(follower);
    window.getPartService().addPartListener(listener);
    listener.change(
        window.getActivePage() == null ? null : window.getActivePage().getActiveEditor());
    return () -> window.getPartService().removePartListener(listener);
  }

  @Override
  public void partActivated(IWorkbenchPartReference part) {
    partBroughtToTop(part);
  }

  @Override
  public void partBroughtToTop(IWorkbenchPartReference part) {
    if (part.getPart(false) instanceof IEditorPart front && front != editor) {
      change(front);
    }
  }

  @Override
  public void partClosed(IWorkbenchPartReference part) {
    if (editor != null && part.getPart(false) == editor) {
      change(null);
    }
  }

  private void change(IEditorPart front) {
    editor = front;
    follower.accept(Optional.ofNullable(front));
  }

  /**
   * Tells the follower of the house in front, and of each change to it, for as long as the owner
   * lives.
   */
  public static void followHouse(
      IWorkbenchWindow window,
      Widget owner,
      BiConsumer<Optional<HouseSession>, Set<Aspect>> follower) {
    Runnable[] unfollow = {() -> {}};
    Runnable stop =
        follow(
            window,
            editor -> {
              Optional<HouseSession> session =
                  editor.map(each -> each.getAdapter(HouseSession.class));
              unfollow[0].run();
              unfollow[0] =
                  session
                      .map(house -> house.follow(changed -> follower.accept(session, changed)))
                      .orElse(() -> {});
              follower.accept(session, Set.of(Aspect.values()));
            });
    owner.addDisposeListener(
        event -> {
          stop.run();
          unfollow[0].run();
        });
  }
}
