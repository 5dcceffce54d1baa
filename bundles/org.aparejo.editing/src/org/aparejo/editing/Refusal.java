package org.aparejo.editing;

import org.aparejo.base.text.Language;
import org.aparejo.base.text.Text;

/** An edit cannot be made, for a reason that the user should be told. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Text reason;

  public Refusal(Text reason) {
    super(reason.in(Language.ENGLISH));
    this.reason = reason;
  }

  static Refusal because(String key, Object... arguments) {
    return new Refusal(Texts.of("refusal." + key, arguments));
  }

  public Text reason() {
    return reason;
  }
}
