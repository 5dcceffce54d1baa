package org.aparejo.ui.ide.window;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.aparejo.core.loader.Dropins;
import org.aparejo.ui.Icons;
import org.aparejo.ui.Widgets;
import org.aparejo.ui.ide.Texts;
import org.aparejo.ui.ide.ViewerEditor;
import org.aparejo.ui.ide.projects.NewHouseWizard;
import org.aparejo.ui.ide.projects.Projects;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IWorkbenchPage;

/** What a start with no house offers: a new one, opening, importing, and the examples. */
@NonNullByDefault({})
public final class StartEditor extends ViewerEditor {

  private Composite column;

  static void open(IWorkbenchPage page) {
    open(page, "org.aparejo.ui.start", new Input<>("Aparejo", ""));
  }

  @Override
  public void createPartControl(Composite parent) {
    IWorkbenchPage page = getSite().getPage();
    GridLayoutFactory.fillDefaults().numColumns(2).margins(40, 28).spacing(24, 0).applyTo(parent);
    Label logo = Widgets.label(parent, "");
    logo.setImage(Icons.image("logo"));
    GridDataFactory.fillDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(logo);
    column = Widgets.grid(parent, 1, 0, false);
    Widgets.label(column, "Aparejo").setFont(JFaceResources.getHeaderFont());
    Widgets.paragraph(column, Texts.of("start.about"));
    Composite buttons = Widgets.grid(column, 5, 0, false);
    ((GridLayout) buttons.getLayout()).marginHeight = 12;
    Widgets.button(
        buttons, Texts.of("start.new"), () -> NewHouseWizard.open(page, Optional.empty()));
    Widgets.button(buttons, Texts.of("start.open"), () -> Dialogs.openHouse(page));
    Widgets.button(buttons, Texts.of("start.import"), () -> Imports.choose(page));
    Widgets.button(buttons, Texts.of("menu.survey"), () -> Dialogs.openSurvey(page));
    Widgets.button(buttons, Texts.of("lessons.project"), () -> Menus.showLessons(page));
    Widgets.label(column, Texts.of("start.examples")).setFont(JFaceResources.getBannerFont());
    for (Path example : examples()) {
      Link link = new Link(column, SWT.NONE);
      link.setText("<a>" + Texts.of("example." + example.getFileName()) + "</a>");
      link.addListener(SWT.Selection, event -> openCopy(page, example));
    }
  }

  private static List<Path> examples() {
    try (Stream<Path> files = Files.list(Dropins.installation().resolve("examples"))) {
      return files.filter(Files::isRegularFile).sorted().toList();
    } catch (IOException noneInstalled) {
      return List.of();
    }
  }

  /** The installed one may be read-only, and is to stay as it is. */
  private static void openCopy(IWorkbenchPage page, Path example) {
    try {
      Path copy =
          Projects.project(Texts.of("start.examples"))
              .getLocation()
              .toPath()
              .resolve(example.getFileName());
      if (!Files.exists(copy)) {
        Files.write(copy, Files.readAllBytes(example));
      }
      Projects.open(page, copy);
    } catch (CoreException | IOException e) {
      Texts.complain("open.failed", e);
    }
  }

  @Override
  public void setFocus() {
    column.setFocus();
  }
}
