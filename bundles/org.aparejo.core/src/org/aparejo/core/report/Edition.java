package org.aparejo.core.report;

import java.nio.file.Path;
import java.util.Optional;

/**
 * One document on one house, to be kept or printed.
 *
 * @param document which of them: the constants here, or a plug-in's own
 * @param logo the firm's, as a picture file
 */
public record Edition(Dossier dossier, String document, Paper paper, Optional<Path> logo) {
  public static final String CALCULATION = "calculation";
  public static final String DRAWINGS = "drawings";
  public static final String OWNER = "owner";
  public static final String WORKBOOK = "workbook";

  /** To fill in on a site visit. */
  public static final String FORM = "form";

  /** The size of a page. A drawing sheet is two of them side by side. */
  public enum Paper {
    LETTER(215.9, 279.4),
    A4(210, 297);

    private final double widthMm;
    private final double heightMm;

    Paper(double widthMm, double heightMm) {
      this.widthMm = widthMm;
      this.heightMm = heightMm;
    }

    public double widthMm() {
      return widthMm;
    }

    public double heightMm() {
      return heightMm;
    }
  }
}
