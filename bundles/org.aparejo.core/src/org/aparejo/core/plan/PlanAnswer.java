package org.aparejo.core.plan;

/**
 * What the engineer observed for a checklist item.
 *
 * @param overrule why it is to stand in place of the computed verdict; empty if it is not to
 * @param place where it is in the house, for {@link org.aparejo.base.input.Problem#at}
 * @param takenFrom the house next door that it comes from; empty if it was observed here
 */
public record PlanAnswer(
    String checklist,
    String item,
    Observed observed,
    String note,
    String overrule,
    String place,
    String takenFrom) {
  /** One that was observed in this house. */
  public PlanAnswer(
      String checklist,
      String item,
      Observed observed,
      String note,
      String overrule,
      String place) {
    this(checklist, item, observed, note, overrule, place, "");
  }

  /** What was found. */
  public enum Observed {
    UNKNOWN,
    PASS,
    FAIL,
    NOT_APPLICABLE
  }
}
