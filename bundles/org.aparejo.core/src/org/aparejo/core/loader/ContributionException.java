package org.aparejo.core.loader;

import org.aparejo.base.text.Language;
import org.aparejo.base.text.Text;
import org.aparejo.core.internal.Texts;

/** A contribution could not be loaded, or broke. */
public final class ContributionException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String bundle;
  private final transient Text text;

  /** The reason finishes the sentence "Contribution so-and-so of this bundle…". */
  public ContributionException(String bundle, String id, Text reason) {
    this.bundle = bundle;
    text = Texts.of("contribution.fault", id, bundle, reason);
  }

  /** The symbolic name of the bundle that is at fault. */
  public String bundle() {
    return bundle;
  }

  public Text text() {
    return text;
  }

  @Override
  public String getMessage() {
    return text.in(Language.ENGLISH);
  }
}
