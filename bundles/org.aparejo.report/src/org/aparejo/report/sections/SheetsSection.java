package org.aparejo.report.sections;

import org.aparejo.core.report.Dossier;
import org.aparejo.report.output.Publisher;
import org.aparejo.report.pages.Pages;

/** The drawing sheets. */
public final class SheetsSection extends PaperSection {
  @Override
  void write(Dossier dossier, Pages pages) {
    pages.sheets(Publisher.chapters(dossier));
  }
}
