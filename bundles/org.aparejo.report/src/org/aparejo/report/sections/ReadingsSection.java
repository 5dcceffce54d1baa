package org.aparejo.report.sections;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.MethodInfo;
import org.aparejo.core.finding.Reading;
import org.aparejo.core.report.Dossier;
import org.aparejo.report.output.Grounds;
import org.aparejo.report.pages.Pages;

/** On a page of their own: how the sources were read, and what is taken on the engineer's word. */
public final class ReadingsSection extends PaperSection {
  /** Its notices, but for those on how its source was read, which are on this page. */
  static List<Text> cautions(MethodInfo method) {
    List<String> here =
        method.departures().stream().map(text -> text.in(Language.ENGLISH)).toList();
    return method.notices().stream()
        .filter(text -> !here.contains(text.in(Language.ENGLISH)))
        .toList();
  }

  @Override
  void write(Dossier dossier, Pages pages) {
    // The report gives the verdict as found too, which may rest on others.
    Map<String, Reading> readings = new LinkedHashMap<>();
    Stream.of(dossier.evaluation(), dossier.asFound())
        .flatMap(evaluation -> evaluation.readings().stream())
        .forEach(reading -> readings.putIfAbsent(reading.id(), reading));
    List<Text> onWord = Grounds.onWord(dossier.evaluation());
    pages.newPage();
    pages.heading(Texts.of("readings"));
    for (MethodInfo method : dossier.evaluation().methods()) {
      pages.entry(
          Texts.of("sources.method", method.id(), method.version()), List.of(method.source()));
      pages.bullets(method.departures());
    }
    if (dossier.evaluation().findings().stream()
        .anyMatch(finding -> finding.workKind().isPresent())) {
      pages.paragraph(Texts.of("readings.works"));
    }
    if (!readings.isEmpty()) {
      pages.paragraph(Texts.of("readings.about"));
      pages.table(
          List.of(
              words("readings.clause"),
              words("readings.choice"),
              words("readings.reason"),
              words("readings.standing")),
          readings.values().stream()
              .map(
                  reading ->
                      List.of(
                          reading.clause(),
                          reading.choice(),
                          reading.reason(),
                          Grounds.Standing.of(reading, dossier.plan()).label()))
              .toList());
    }
    if (!onWord.isEmpty()) {
      pages.heading(Texts.of("onWord"));
      pages.bullets(onWord);
    }
  }
}
