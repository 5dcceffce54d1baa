package org.aparejo.base.input;

import org.aparejo.base.text.Language;
import org.aparejo.base.text.Text;

/** The input does not say something that is needed. What depends on it is open. */
public final class MissingDataException extends Exception {
  private static final long serialVersionUID = 1L;

  private final transient Text what;

  /** The text is a sentence that says what to supply. */
  public MissingDataException(Text what) {
    // An unfinished house raises many of these at every edit, so no stack trace is taken.
    super(null, null, false, false);
    this.what = what;
  }

  public Text what() {
    return what;
  }

  @Override
  public String getMessage() {
    return what.in(Language.ENGLISH);
  }
}
