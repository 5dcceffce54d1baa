package org.aparejo.core.report;

import java.util.List;
import java.util.OptionalDouble;

/**
 * The house, and who assessed it. What was not given is empty.
 *
 * @param chip the cadastral identifier
 * @param coordinates latitude and longitude, in degrees
 * @param date of the site visit, as ISO 8601
 * @param frontDegrees where the front faces, anticlockwise from X
 */
public record Identification(
    String owner,
    String phone,
    String address,
    String chip,
    String project,
    String coordinates,
    String engineer,
    String licence,
    String date,
    OptionalDouble frontDegrees,
    List<Photograph> photographs,
    Filing filing) {

  /** With nothing given for its filing. */
  public Identification(
      String owner,
      String phone,
      String address,
      String chip,
      String project,
      String coordinates,
      String engineer,
      String licence,
      String date,
      OptionalDouble frontDegrees,
      List<Photograph> photographs) {
    this(
        owner,
        phone,
        address,
        chip,
        project,
        coordinates,
        engineer,
        licence,
        date,
        frontDegrees,
        photographs,
        Filing.NONE);
  }
}
