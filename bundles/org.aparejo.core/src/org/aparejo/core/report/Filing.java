package org.aparejo.core.report;

import java.util.List;

/**
 * What a set needs for its licence, besides the house's {@link Identification}. What was not given
 * is empty.
 *
 * @param titleNumber of the lot, in the land register
 * @param history when and how the house was built
 * @param revisions from the first
 */
public record Filing(
    String architect,
    String architectLicence,
    String titleNumber,
    String neighbourhood,
    String history,
    List<Revision> revisions) {
  public static final Filing NONE = new Filing("", "", "", "", "", List.of());

  /**
   * One issue of the drawings.
   *
   * @param date as ISO 8601
   */
  public record Revision(String mark, String date, String description) {}
}
