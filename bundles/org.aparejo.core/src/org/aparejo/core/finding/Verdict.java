package org.aparejo.core.finding;

import java.util.List;
import org.aparejo.base.text.Text;
import org.aparejo.core.internal.Texts;

/** How a rule, or a house, stands. Each constant outweighs those before it. */
public enum Verdict {
  NOT_APPLICABLE("notApplicable"),
  PASS("pass"),
  /** Data is missing. */
  OPEN("open"),
  FAIL("fail"),
  /** The method does not cover this house. */
  OUT_OF_SCOPE("outOfScope"),
  /** The check itself broke. */
  ERROR("error");

  private final String id;

  Verdict(String id) {
    this.id = id;
  }

  public static Verdict of(boolean met) {
    return met ? PASS : FAIL;
  }

  /**
   * A house passes if something passed and nothing stands worse. With nothing checked it is open.
   */
  public static Verdict overall(List<Finding> findings) {
    Verdict worst = NOT_APPLICABLE;
    for (Finding finding : findings) {
      worst = worst.worse(finding.verdict());
    }
    return worst == NOT_APPLICABLE ? OPEN : worst;
  }

  /** The same in every language, as in JSON. */
  public String id() {
    return id;
  }

  public Text label() {
    return Texts.of("verdict." + id);
  }

  public Verdict worse(Verdict other) {
    return compareTo(other) >= 0 ? this : other;
  }

  /** Whether it leaves the house free to pass. */
  public boolean isSatisfied() {
    return this == PASS || this == NOT_APPLICABLE;
  }
}
