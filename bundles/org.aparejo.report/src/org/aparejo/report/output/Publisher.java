package org.aparejo.report.output;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.aparejo.base.files.UserFiles;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.input.Problem;
import org.aparejo.base.text.Language;
import org.aparejo.core.loader.Contribution;
import org.aparejo.core.loader.Contributions;
import org.aparejo.core.loader.Slot;
import org.aparejo.core.report.Dossier;
import org.aparejo.core.report.Printing;
import org.aparejo.core.report.ReportFormat;
import org.aparejo.core.runner.Reporting;
import org.aparejo.core.works.WorkKinds;
import org.aparejo.cost.Bill;
import org.aparejo.cost.PriceList;
import org.aparejo.drawing.paper.Chapter;
import org.aparejo.drawing.set.DrawingSet;
import org.aparejo.drawing.set.Job;
import org.aparejo.pictures.Pictures;
import org.aparejo.report.Texts;

/** Writes the documents on a house to files. */
public record Publisher(Contributions contributions, Language language) {
  /** The formats that write a document. Their ids are the files' extensions. */
  public List<Contribution<ReportFormat>> formats() {
    return contributions.all(Slot.FORMAT).stream()
        .filter(format -> !format.words("documents").isEmpty())
        .toList();
  }

  /**
   * The file is the earlier one or the new one, whole, whatever goes wrong.
   *
   * @throws BadInputException if the price list or the logo cannot be read, or there is nothing to
   *     draw
   */
  public void publish(Printing printing, Contribution<ReportFormat> format, Path file)
      throws BadInputException, IOException {
    if (printing.dossier().plan().scheme().isPresent()) {
      prices(printing.dossier());
    }
    if (printing.document().equals(Printing.DRAWINGS)
        && printing.dossier().plan().storeys().isEmpty()) {
      throw new BadInputException(Problem.onLine(0, Texts.of("publish.noStorey")));
    }
    if (printing.logo().isPresent()) {
      try {
        Pictures.read(printing.logo().get(), 1, 1);
      } catch (BadInputException e) {
        throw new BadInputException(
            Problem.onLine(0, e.problems().get(0).in(printing.logo().get().toString())));
      }
    }
    // A format's library may close the stream that it is given.
    ByteArrayOutputStream content = new ByteArrayOutputStream();
    Reporting.of(printing, language, contributions).write(format, content);
    UserFiles.replace(file, content::writeTo);
  }

  /** Empty where there is no scheme. */
  public static Optional<Bill> bill(Dossier dossier) {
    try {
      return dossier.plan().scheme().isEmpty()
          ? Optional.empty()
          : Optional.of(Bill.of(kinds(dossier), dossier.plan(), prices(dossier)));
    } catch (BadInputException changedMeanwhile) {
      throw new IllegalStateException(changedMeanwhile);
    }
  }

  /** What the drawings hold, before it is laid out on sheets. */
  public static List<Chapter> chapters(Dossier dossier) {
    return DrawingSet.of(
        Job.of(kinds(dossier), dossier.asFound().plan(), dossier.plan(), dossier.identification()));
  }

  public static WorkKinds kinds(Dossier dossier) {
    try {
      return dossier.context().get(WorkKinds.class);
    } catch (MissingDataException | BadInputException needsNothingOfTheHouse) {
      throw new IllegalStateException(needsNothingOfTheHouse);
    }
  }

  private static PriceList prices(Dossier dossier) throws BadInputException {
    return dossier.prices().isEmpty()
        ? PriceList.example()
        : PriceList.named(dossier.folder(), dossier.prices().get());
  }
}
