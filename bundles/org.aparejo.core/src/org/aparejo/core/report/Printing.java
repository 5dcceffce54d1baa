package org.aparejo.core.report;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * One document on one house, to be kept or printed.
 *
 * @param document which of them: the constants here, or a plug-in's own
 * @param logo the firm's, as a picture file
 * @param annexes each writes a study, such as of a wall or of tests
 */
public record Printing(
    Dossier dossier,
    String document,
    Paper paper,
    Optional<Path> logo,
    List<Consumer<Document>> annexes) {
  /** The annexes alone. */
  public static final String STUDY = "study";

  public static final String CALCULATION = "calculation";
  public static final String DRAWINGS = "drawings";
  public static final String BUDGET = "budget";
  public static final String OWNER = "owner";
  public static final String WORKBOOK = "workbook";

  /** To fill in on a site visit. */
  public static final String FORM = "form";

  /** With no annexes. */
  public Printing(Dossier dossier, String document, Paper paper, Optional<Path> logo) {
    this(dossier, document, paper, logo, List.of());
  }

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
