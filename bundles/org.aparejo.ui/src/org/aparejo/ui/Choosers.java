package org.aparejo.ui;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;

/** The system's dialogs for files and folders. GTK gives them no title of its own. */
public final class Choosers {
  private Choosers() {}

  /** The style is that of a {@link FileDialog}. */
  public static FileDialog file(Shell parent, int style) {
    FileDialog dialog = new FileDialog(parent, style);
    dialog.setText(Words.of((style & SWT.SAVE) == 0 ? "choose.open" : "choose.save"));
    return dialog;
  }

  /** Empty if it is cancelled. {@link FileDialog#openDialog} would throw at the Escape key. */
  public static Optional<String> ask(FileDialog dialog) {
    return Optional.ofNullable(dialog.open());
  }

  /** Empty if it is cancelled. */
  public static Optional<String> folder(Shell parent) {
    DirectoryDialog dialog = new DirectoryDialog(parent);
    dialog.setText(Words.of("choose.folder"));
    return Optional.ofNullable(dialog.open());
  }
}
