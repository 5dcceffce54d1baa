package org.aparejo.core.finding;

import org.aparejo.base.text.Text;

/**
 * A requirement of a method.
 *
 * @param id such as {@code wall-area}; it never changes, with the language or with a release
 * @param clause where the method's source states it
 */
public record Rule(String id, Text title, Text clause) {
  /** Starts a finding of this rule. */
  public Finding.Builder finding(Verdict verdict, Text message) {
    return new Finding.Builder(this, verdict, message);
  }
}
