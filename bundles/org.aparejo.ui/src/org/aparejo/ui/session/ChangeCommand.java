package org.aparejo.ui.session;

import org.aparejo.editing.Change;
import org.aparejo.editing.Edit;
import org.aparejo.ui.Words;

/** Puts a change that has been made on GEF's command stack. */
final class ChangeCommand extends org.eclipse.gef.commands.Command {
  private final Change change;

  ChangeCommand(Edit edit, Change change) {
    super(Words.of(edit.label()));
    this.change = change;
  }

  @Override
  public void undo() {
    change.reverse();
  }

  @Override
  public void redo() {
    change.reverse();
  }
}
