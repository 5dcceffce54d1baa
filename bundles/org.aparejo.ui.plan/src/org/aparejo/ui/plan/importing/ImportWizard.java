package org.aparejo.ui.plan.importing;

import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import org.aparejo.base.geometry.Point;
import org.aparejo.dxf.DxfDrawing;
import org.aparejo.dxf.walls.Guess;
import org.aparejo.dxf.walls.Import;
import org.aparejo.dxf.walls.Reading;
import org.aparejo.ui.Waiting;
import org.aparejo.ui.Widgets;
import org.aparejo.ui.Words;
import org.aparejo.ui.plan.tools.Texts;
import org.aparejo.ui.session.Backdrops;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;

/** Reads a drawing, and asks how it is to be taken. */
@NonNullByDefault({})
public final class ImportWizard extends Wizard {
  private final ImportPage page;
  private Optional<Import> result = Optional.empty();

  private ImportWizard(DxfDrawing drawing, Reading proposed) {
    page = new ImportPage(drawing, proposed);
    setWindowTitle(Texts.of("import.title"));
    addPage(page);
  }

  /** Empty if the engineer gives up, or has been told why the file cannot be read. */
  public static Optional<Import> ask(org.eclipse.swt.widgets.Shell shell, Path file) {
    AtomicReference<Backdrops.Source> source = new AtomicReference<>();
    AtomicReference<Reading> proposed = new AtomicReference<>();
    Waiting.run(
        shell,
        Texts.of("import.reading"),
        () -> {
          source.set(Backdrops.Source.read(file, 1));
          source
              .get()
              .drawing()
              .ifPresent(
                  drawing ->
                      proposed.set(
                          Guess.reading(drawing, Optional.empty(), Set.of(), Optional.empty())));
        });
    if (source.get().drawing().isEmpty()) {
      MessageDialog.openError(shell, "Aparejo", Widgets.literal(Words.of(source.get().problem())));
      return Optional.empty();
    }
    ImportWizard wizard = new ImportWizard(source.get().drawing().get(), proposed.get());
    WizardDialog dialog = new WizardDialog(shell, wizard);
    dialog.setHelpAvailable(false);
    dialog.open();
    return wizard.result;
  }

  /** Where the preview shows a point of the drawing, given in metres, on the screen. */
  public org.eclipse.swt.graphics.Point onScreen(Point at) {
    return page.preview()
        .canvas
        .toDisplay(page.preview().lens().x(at), page.preview().lens().y(at));
  }

  @Override
  public boolean performFinish() {
    result = Optional.of(page.result());
    return true;
  }
}
