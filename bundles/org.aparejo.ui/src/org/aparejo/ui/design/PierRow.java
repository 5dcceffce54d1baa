package org.aparejo.ui.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.aparejo.analysis.StackedPier;
import org.aparejo.analysis.aids.PierFigure;
import org.aparejo.analysis.lateral.PierResponse;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.summary.Demands;
import org.aparejo.ui.Palette;
import org.aparejo.ui.Words;

/**
 * One line of the pier table.
 *
 * @param governing its worst finding; empty where no method checks piers one by one
 */
record PierRow(PierResponse response, Optional<Finding> governing) {
  /** A column, with how it sorts. */
  record Column(
      String head, boolean numeric, Function<PierRow, String> cell, Comparator<PierRow> order) {
    static Column ofWords(String key, Function<PierRow, String> cell) {
      return new Column(Words.of(key), false, cell, Comparator.comparing(cell));
    }
  }

  static List<Column> columns() {
    List<Column> columns =
        new ArrayList<>(
            List.of(
                new Column(
                    Words.of("column.storey"),
                    false,
                    row -> row.pier().level().storey(),
                    Comparator.comparingInt(row -> row.pier().level().index())),
                Column.ofWords("column.pier", row -> row.pier().name())));
    for (PierFigure figure : PierFigure.values()) {
      columns.add(
          new Column(
              Words.of(figure.head()),
              true,
              row -> Words.of(figure.text(row.response)),
              Comparator.comparingDouble(row -> figure.of(row.response))));
    }
    columns.add(
        new Column(
            Words.of("column.demand"),
            true,
            PierRow::ratioText,
            Comparator.comparingDouble(row -> row.ratio().orElse(-1))));
    columns.add(
        Column.ofWords(
            "column.governs",
            row ->
                row.governing
                    .map(
                        finding ->
                            Palette.sign(finding.verdict())
                                + " "
                                + Words.of(finding.rule().title()))
                    .orElse("")));
    return columns;
  }

  StackedPier pier() {
    return response.pier();
  }

  private OptionalDouble ratio() {
    return governing.map(Demands::ratio).orElse(OptionalDouble.empty());
  }

  private String ratioText() {
    return ratio().isEmpty() ? "" : Words.of(Demands.text(ratio().getAsDouble()));
  }
}
