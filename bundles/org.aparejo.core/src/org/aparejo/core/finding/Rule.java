package org.aparejo.core.finding;

import org.aparejo.base.text.Text;

/**
 * A requirement of a method.
 *
 * @param id such as {@code wall-area}; it never changes, with the language or with a release
 * @param clause where the method's source states it
 * @param weakness what a failure means, in words for the house's owner
 */
public record Rule(String id, Text title, Text clause, Text weakness) {
  /** With its title as all that the owner is told. */
  public Rule(String id, Text title, Text clause) {
    this(id, title, clause, title);
  }

  /** The same rule, with words for the owner. */
  public Rule meaning(Text toOwner) {
    return new Rule(id, title, clause, toOwner);
  }

  /** Starts a finding of this rule. */
  public Finding.Builder finding(Verdict verdict, Text message) {
    return new Finding.Builder(this, verdict, message);
  }
}
