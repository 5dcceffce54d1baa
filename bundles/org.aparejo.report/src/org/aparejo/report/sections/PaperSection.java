package org.aparejo.report.sections;

import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Evaluation;
import org.aparejo.core.report.Document;
import org.aparejo.core.report.Dossier;
import org.aparejo.core.report.Report;
import org.aparejo.core.report.ReportSection;
import org.aparejo.report.pages.Pages;

/** A section that needs the whole dossier, and pages to write on. */
abstract class PaperSection implements ReportSection {
  @Override
  public final void write(Evaluation evaluation, Report report, Document document) {
    report
        .printing()
        .ifPresent(
            printing ->
                write(
                    printing.dossier(),
                    document instanceof Pages pages ? pages : new PlainPages(document)));
  }

  abstract void write(Dossier dossier, Pages pages);

  static Document.TableColumn words(String key) {
    return Document.TableColumn.words(Texts.of(key));
  }

  static Document.TableColumn figures(String key) {
    return Document.TableColumn.figures(Texts.of(key));
  }

  static Document.TableColumn figures(String symbol, Unit unit) {
    return Document.TableColumn.figures(unit.head(symbol));
  }
}
