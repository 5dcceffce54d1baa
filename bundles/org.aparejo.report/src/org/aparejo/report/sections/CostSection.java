package org.aparejo.report.sections;

import org.aparejo.core.report.Dossier;
import org.aparejo.report.output.BillTables;
import org.aparejo.report.output.Publisher;
import org.aparejo.report.pages.Pages;

/** What the scheme takes and costs. The budget has the rest. */
public final class CostSection extends PaperSection {
  @Override
  void write(Dossier dossier, Pages pages) {
    Publisher.bill(dossier)
        .ifPresent(
            bill -> {
              pages.heading(Texts.of("cost"));
              BillTables.summary(bill, pages);
              pages.paragraph(Texts.of("cost.budget"));
            });
  }
}
