package org.aparejo.report.sections;

import java.util.List;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.report.Document;
import org.aparejo.drawing.paper.Chapter;
import org.aparejo.drawing.paper.Panel;
import org.aparejo.report.pages.Pages;

/** Pages in a plug-in's format, which gets their words and tables but not their drawings. */
record PlainPages(Document document) implements Pages {
  @Override
  public void heading(Text title) {
    document.heading(title);
  }

  @Override
  public void paragraph(Text text) {
    document.paragraph(text);
  }

  @Override
  public void entry(Text title, List<Text> lines) {
    document.entry(title, lines);
  }

  @Override
  public void table(List<TableColumn> columns, List<List<Text>> rows) {
    document.table(columns, rows);
  }

  @Override
  public void title(Text title, Text subtitle) {
    document.entry(title, List.of(subtitle));
  }

  @Override
  public void banner(Verdict verdict, Text headline, List<Text> lines) {
    document.entry(headline, lines);
  }

  @Override
  public void facts(List<Fact> facts) {
    facts.forEach(fact -> document.paragraph(Text.join(": ", List.of(fact.name(), fact.value()))));
  }

  @Override
  public void bullets(List<Text> items) {
    items.forEach(document::paragraph);
  }

  @Override
  public void signature(List<Fact> facts) {
    facts(facts);
  }

  @Override
  public void sheets(List<Chapter> chapters) {
    for (Chapter chapter : chapters) {
      document.heading(chapter.title());
      chapter.panels().forEach(this::panel);
    }
  }

  private void panel(Panel panel) {
    if (panel instanceof Panel.Table table) {
      document.subheading(table.caption());
      document.table(
          table.columns(),
          table.rows().stream().map(row -> row.stream().map(Panel.Cell::text).toList()).toList());
    } else if (panel instanceof Panel.Note note) {
      document.entry(note.caption(), note.lines());
    } else if (panel instanceof Panel.View view) {
      document.entry(view.caption(), view.lines());
    }
  }

  @Override
  public void contents() {}

  @Override
  public void newPage() {}

  @Override
  public void plans(List<Pages.View> views) {}

  @Override
  public void grid(double heightMm) {}
}
