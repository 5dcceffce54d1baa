package org.aparejo.ui.ide.window;

import java.util.Optional;
import org.aparejo.ui.ide.editor.HouseEditor;
import org.aparejo.ui.session.ActiveEditor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPropertyListener;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;

/** Sizes the window, and keeps the open file's name in its title. */
@NonNullByDefault({})
final class WindowAdvisor extends WorkbenchWindowAdvisor {
  private Runnable unfollow = () -> {};

  WindowAdvisor(IWorkbenchWindowConfigurer configurer) {
    super(configurer);
  }

  @Override
  public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer configurer) {
    return new Menus(configurer);
  }

  @Override
  public void preWindowOpen() {
    IWorkbenchWindowConfigurer configurer = getWindowConfigurer();
    Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
    configurer.setInitialSize(
        new Point(Math.min(screen.width, 1700), Math.min(screen.height, 1000)));
    configurer.setShowCoolBar(true);
    configurer.setShowStatusLine(true);
    configurer.setShowProgressIndicator(true);
    configurer.setTitle("Aparejo");
  }

  @Override
  public void postWindowCreate() {
    TopBar.addTo(getWindowConfigurer().getWindow());
    new PerspectiveFollower(getWindowConfigurer().getWindow());
    ActiveEditor.follow(
        getWindowConfigurer().getWindow(),
        editor -> {
          unfollow.run();
          Optional<IEditorPart> house = editor.filter(HouseEditor.class::isInstance);
          IPropertyListener retitle =
              (source, property) ->
                  getWindowConfigurer()
                      .setTitle(house.map(each -> each.getTitle() + " - ").orElse("") + "Aparejo");
          retitle.propertyChanged(this, IWorkbenchPart.PROP_TITLE);
          house.ifPresent(each -> each.addPropertyListener(retitle));
          unfollow = () -> house.ifPresent(each -> each.removePropertyListener(retitle));
        });
  }
}
