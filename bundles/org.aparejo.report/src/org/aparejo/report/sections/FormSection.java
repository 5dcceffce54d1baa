package org.aparejo.report.sections;

import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.MethodInfo;
import org.aparejo.core.report.Document;
import org.aparejo.core.report.Dossier;
import org.aparejo.report.pages.Heads;
import org.aparejo.report.pages.Pages;

/** What an engineer fills in on a visit. */
public final class FormSection extends PaperSection {
  private static final int WALL_ROWS = 26;

  @Override
  void write(Dossier dossier, Pages pages) {
    pages.title(Texts.of("form.title"), Text.EMPTY);
    pages.facts(
        Stream.concat(
                Heads.identification(dossier.identification()).stream(),
                Texts.series("form.fact").stream().map(name -> new Pages.Fact(name, Text.EMPTY)))
            .toList());
    pages.heading(Texts.of("walls"));
    List<Document.TableColumn> columns =
        Texts.series("form.wall").stream().map(Document.TableColumn::words).toList();
    pages.table(
        columns, Collections.nCopies(WALL_ROWS, Collections.nCopies(columns.size(), Text.EMPTY)));
    pages.newPage();
    pages.heading(Texts.of("form.sketch"));
    pages.paragraph(Texts.of("form.how"));
    pages.grid(202);
    for (MethodInfo method : dossier.evaluation().methods()) {
      if (!method.questions().isEmpty()) {
        pages.newPage();
        pages.heading(Texts.of("checklist", method.id()));
        Text box = Text.verbatim("☐");
        pages.table(
            List.of(
                words("item"),
                words("demand"),
                words("form.yes"),
                words("form.no"),
                words("form.na"),
                words("form.notes")),
            method.questions().stream()
                .map(
                    question ->
                        List.of(
                            question.rule().title(),
                            question.demand(),
                            box,
                            box,
                            box,
                            Text.verbatim("\u00a0".repeat(24))))
                .toList());
      }
    }
  }
}
