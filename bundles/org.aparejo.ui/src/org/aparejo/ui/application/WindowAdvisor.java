package org.aparejo.ui.application;

import org.aparejo.ui.Words;
import org.aparejo.ui.session.ActiveEditor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;

/** Sizes the window, and keeps the open file's name in its title. */
@NonNullByDefault({})
final class WindowAdvisor extends WorkbenchWindowAdvisor {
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
    org.eclipse.swt.graphics.Rectangle screen =
        Display.getCurrent().getPrimaryMonitor().getClientArea();
    configurer.setInitialSize(
        new org.eclipse.swt.graphics.Point(
            Math.min(screen.width, 1600), Math.min(screen.height, 1000)));
    configurer.setShowCoolBar(false);
    configurer.setShowStatusLine(false);
    configurer.setTitle("Aparejo");
  }

  @Override
  public void postWindowCreate() {
    IWorkbenchWindowConfigurer configurer = getWindowConfigurer();
    ActiveEditor.follow(
        configurer.getWindow(),
        editor ->
            configurer.setTitle(
                editor
                    .map(each -> Words.of("title", each.getEditorInput().getName()))
                    .orElse("Aparejo")));
  }
}
