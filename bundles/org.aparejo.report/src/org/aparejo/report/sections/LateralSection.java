package org.aparejo.report.sections;

import java.util.Comparator;
import org.aparejo.analysis.lateral.BlockResponse;
import org.aparejo.analysis.lateral.Lateral;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.core.report.Dossier;
import org.aparejo.report.output.LateralTables;
import org.aparejo.report.pages.Pages;

/** The forces that a strength design starts from. */
public final class LateralSection extends PaperSection {
  @Override
  void write(Dossier dossier, Pages pages) {
    try {
      Lateral lateral = dossier.context().get(Lateral.class);
      pages.heading(Texts.of("analysis"));
      for (BlockResponse block : lateral.blocks()) {
        pages.steps(block.steps());
        LateralTables.write(block, pages, pages::subheading);
      }
      lateral.piers().stream()
          .max(Comparator.comparingDouble(pier -> pier.designShear().value()))
          .ifPresent(
              pier -> {
                pages.subheading(
                    Texts.of("analysis.pier", pier.pier().level().storey(), pier.pier().name()));
                pages.steps(pier.steps());
              });
    } catch (MissingDataException | BadInputException toldByTheChecks) {
      pages.heading(Texts.of("analysis"));
      pages.paragraph(Texts.of("analysis.none"));
    }
  }
}
