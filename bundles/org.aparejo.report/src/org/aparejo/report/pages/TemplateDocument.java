package org.aparejo.report.pages;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Plot;
import org.aparejo.core.finding.Step;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.report.Dossier;
import org.aparejo.core.report.Photograph;
import org.aparejo.core.report.Printing;
import org.aparejo.core.report.Report;
import org.aparejo.drawing.paper.Chapter;
import org.aparejo.drawing.paper.Sheet;

/** Gathers what the sections write, as the values of the page template. */
final class TemplateDocument implements Pages {
  /** A table with no more rows than this is kept on one page. */
  private static final int SHORT_TABLE = 10;

  /** A cell with no more letters than this is kept on one line. */
  private static final int BRIEF_CELL = 24;

  /** Such a word is cut where it must be, or it would push its table off the page. */
  private static final Pattern LONG_WORD = Pattern.compile("[^\\s\\u00a0]{40}");

  private final Language language;
  private final Pictured pictured;
  private final List<Map<String, Object>> blocks = new ArrayList<>();
  private final List<Map<String, Object>> headings = new ArrayList<>();
  private final List<Sheet> sheets = new ArrayList<>();
  private boolean numbered;

  private TemplateDocument(Pictured pictured) {
    this.pictured = pictured;
    language = pictured.language();
  }

  /** With all that the report's sections write. */
  static TemplateDocument of(Report report, boolean forPdf) {
    Printing printing = report.printing().orElseThrow();
    TemplateDocument document =
        new TemplateDocument(new Pictured(printing, report.language(), forPdf));
    report.writeSections(printing.dossier().evaluation(), document);
    return document;
  }

  List<Sheet> sheets() {
    return sheets;
  }

  /** Whether it has anything but sheets. */
  boolean hasPages() {
    return !blocks.isEmpty();
  }

  Optional<byte[]> logo() {
    return pictured.logoJpeg();
  }

  String house() {
    return text(Text.verbatim(pictured.printing().dossier().plan().name()));
  }

  /** As XHTML. That for a PDF leaves the sheets out, since they are painted straight onto it. */
  String markup() {
    Printing printing = pictured.printing();
    Dossier dossier = printing.dossier();
    Optional<byte[]> logo = sheets.isEmpty() ? Optional.empty() : logo();
    boolean blank =
        dossier.plan().storeys().isEmpty() && !printing.document().equals(Printing.CALCULATION);
    Printing.Paper paper = printing.paper();
    Map<String, Object> values =
        new HashMap<>(
            Map.of(
                "language", language.code(),
                "pdf", pictured.forPdf(),
                "blocks", blocks,
                "headings", headings,
                "logo", pictured.logo(),
                "pageWidth", Markup.number(paper.widthMm()),
                "pageHeight", Markup.number(paper.heightMm()),
                "margin", Markup.number(Pictured.MARGIN_MM),
                "sheets",
                    pictured.forPdf()
                        ? List.of()
                        : sheets.stream().map(sheet -> SheetSvg.of(sheet, logo)).toList()));
    values.put("house", house());
    values.put("mark", blank ? "" : text(Texts.of("fingerprint", dossier.mark())));
    values.put("paged", hasPages() || sheets.isEmpty());
    values.put(
        "sheetSize",
        sheets.stream()
            .limit(1)
            .map(
                sheet ->
                    Markup.number(sheet.widthMm()) + "mm " + Markup.number(sheet.heightMm()) + "mm")
            .toList());
    values.put(
        "word",
        Stream.of("contents", "signature")
            .collect(Collectors.toMap(key -> key, key -> text(Texts.of(key)))));
    return Markup.page(values);
  }

  @Override
  public void title(Text title, Text subtitle) {
    add("title", Map.of("text", text(title), "subtitle", text(subtitle)));
  }

  @Override
  public void heading(Text title) {
    Map<String, Object> heading =
        Map.of(
            "text",
            text(title),
            "id",
            "h" + blocks.size(),
            "number",
            numbered ? headings.size() + 1 + ". " : "");
    if (numbered) {
      headings.add(heading);
    }
    add("heading", heading);
  }

  @Override
  public void subheading(Text title) {
    add("subheading", Map.of("text", text(title)));
  }

  @Override
  public void paragraph(Text text) {
    add("paragraph", Map.of("text", text(text)));
  }

  @Override
  public void entry(Text title, List<Text> lines) {
    add("entry", Map.of("text", text(title), "lines", texts(lines)));
  }

  @Override
  public void bullets(List<Text> items) {
    add("bullets", Map.of("lines", texts(items)));
  }

  @Override
  public void banner(Verdict verdict, Text headline, List<Text> lines) {
    add("banner", Map.of("verdict", verdict.id(), "text", text(headline), "lines", texts(lines)));
  }

  @Override
  public void facts(List<Fact> facts) {
    add("facts", Map.of("pairs", pairs(facts)));
  }

  @Override
  public void signature(List<Fact> facts) {
    add("signing", Map.of("pairs", pairs(facts)));
  }

  @Override
  public void table(List<TableColumn> columns, List<List<Text>> rows) {
    add(
        "table",
        Map.of(
            "short",
            rows.size() <= SHORT_TABLE,
            "ruled",
            pictured.printing().document().equals(Printing.FORM),
            "columns",
            columns.stream().map(column -> cell(column.title(), column)).toList(),
            "rows",
            rows.stream()
                .map(
                    row ->
                        Map.of(
                            "cells",
                            IntStream.range(0, columns.size())
                                .mapToObj(i -> cell(row.get(i), columns.get(i)))
                                .toList()))
                .toList()));
  }

  @Override
  public void steps(List<Step> steps) {
    if (!steps.isEmpty()) {
      add(
          "steps",
          Map.of(
              "rows",
              steps.stream()
                  .map(
                      step ->
                          Map.of(
                              "runs",
                              runs(Typeset.equation(step, language)),
                              "result",
                              text(step.resultText()),
                              "meaning",
                              text(step.meaning()),
                              "source",
                              text(step.source())))
                  .toList()));
    }
  }

  @Override
  public void plot(Plot plot) {
    add("picture", pictured.figure(Charts.of(plot, language)));
  }

  @Override
  public void grid(double heightMm) {
    add("picture", pictured.figure(Charts.grid(pictured.textWidthMm(), heightMm)));
  }

  @Override
  public void photographs(List<Photograph> photographs) {
    for (int first = 0; first < photographs.size(); first += 2) {
      add(
          "photographs",
          Map.of(
              "each",
              photographs.stream().skip(first).limit(2).map(pictured::photograph).toList()));
    }
  }

  @Override
  public void plans(List<Pages.View> views) {
    add("plans", pictured.plans(views));
  }

  @Override
  public void sheets(List<Chapter> chapters) {
    sheets.addAll(Sheets.of(chapters, pictured.printing(), language));
  }

  @Override
  public void contents() {
    numbered = true;
    add("contents", Map.of());
  }

  @Override
  public void newPage() {
    add("newPage", Map.of());
  }

  private void add(String kind, Map<String, Object> values) {
    blocks.add(Map.of(kind, values));
  }

  private Map<String, Object> cell(Text content, TableColumn column) {
    String text = text(content);
    return Map.of(
        "runs",
        runs(
            content instanceof Notation
                ? Typeset.symbol(text)
                : List.of(new Typeset.Run(text, ""))),
        "numeric",
        column.numeric(),
        "fit",
        text.length() <= BRIEF_CELL ? "brief" : LONG_WORD.matcher(text).find() ? "long" : "",
        "blank",
        text.isEmpty(),
        "verdict",
        Stream.of(Verdict.values())
            .filter(verdict -> verdict.label().equals(content))
            .map(Verdict::id)
            .findFirst()
            .orElse(""));
  }

  private static List<Map<String, String>> runs(List<Typeset.Run> runs) {
    return runs.stream().map(run -> Map.of("text", run.text(), "lowered", run.lowered())).toList();
  }

  private List<Map<String, String>> pairs(List<Fact> facts) {
    return facts.stream()
        .map(fact -> Map.of("name", text(fact.name()), "value", text(fact.value())))
        .toList();
  }

  private List<String> texts(List<Text> texts) {
    return texts.stream().map(this::text).toList();
  }

  private String text(Text text) {
    return Markup.printable(text, language);
  }
}
