package org.aparejo.ui.application;

import java.nio.file.Path;
import org.aparejo.model.file.HouseFile;
import org.aparejo.ui.Words;
import org.aparejo.ui.session.HouseInput;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.dialogs.ErrorDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;

/** The menu bar. */
@NonNullByDefault({})
final class Menus extends ActionBarAdvisor {
  Menus(IActionBarConfigurer configurer) {
    super(configurer);
  }

  static void open(IWorkbenchWindow window, Path file) {
    try {
      new HouseInput(file).open(window.getActivePage());
    } catch (PartInitException e) {
      ErrorDialog.openError(window.getShell(), Words.of("open.title"), null, e.getStatus());
    }
  }

  @Override
  protected void fillMenuBar(IMenuManager bar) {
    IWorkbenchWindow window = getActionBarConfigurer().getWindowConfigurer().getWindow();
    MenuManager file = new MenuManager(Words.of("menu.file"), IWorkbenchActionConstants.M_FILE);
    file.add(
        new Action(Words.of("menu.open")) {
          @Override
          public void run() {
            chooseHouse(window);
          }
        });
    file.add(named(ActionFactory.CLOSE.create(window), "menu.close"));
    file.add(new Separator());
    file.add(named(ActionFactory.QUIT.create(window), "menu.quit"));
    bar.add(file);
  }

  private IAction named(IAction action, String key) {
    action.setText(Words.of(key));
    register(action);
    return action;
  }

  private static void chooseHouse(IWorkbenchWindow window) {
    FileDialog dialog = new FileDialog(window.getShell(), SWT.OPEN);
    dialog.setText(Words.of("open.title"));
    dialog.setFilterExtensions("*." + HouseFile.EXTENSION);
    dialog.setFilterNames(Words.of("open.filter"));
    dialog.openDialog().ifPresent(chosen -> open(window, Path.of(chosen)));
  }
}
