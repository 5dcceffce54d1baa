package org.aparejo.ui.session;

/** What about a session has changed. */
public enum Aspect {
  /** The model, by an edit, an undo or a load. */
  HOUSE,
  /** The storey, the scheme or the colouring that is shown. */
  SHEET,
  FINDINGS,
  SELECTION,
  /** Whether there is unsaved work, or a notice about the file. */
  FILE
}
