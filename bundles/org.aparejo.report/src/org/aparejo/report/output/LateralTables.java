package org.aparejo.report.output;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.aparejo.analysis.aids.PierFigure;
import org.aparejo.analysis.lateral.BlockResponse;
import org.aparejo.analysis.lateral.FloorResponse;
import org.aparejo.analysis.lateral.Irregularity;
import org.aparejo.analysis.lateral.Lateral;
import org.aparejo.analysis.lateral.PierResponse;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.text.Numbers;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Step;
import org.aparejo.core.report.Document;
import org.aparejo.report.Texts;

/** Lays out a lateral analysis. */
public final class LateralTables {
  private LateralTables() {}

  /** With every step, if it is to be explained. */
  public static void write(Lateral lateral, Document document, boolean explain) {
    for (BlockResponse block : lateral.blocks()) {
      document.heading(Texts.of("lateral.forces"));
      List<Step> steps = new ArrayList<>(explain ? lateral.spectrum().basis() : List.of());
      steps.add(lateral.spectrum().plateau());
      steps.addAll(
          explain
              ? block.steps()
              : List.of(
                  block.baseShear(),
                  block.period(),
                  block.reduction().alongX(),
                  block.reduction().alongY()));
      steps.forEach(step -> document.paragraph(line(step)));
      write(block, document, document::heading);
    }
    if (explain && !lateral.blocks().isEmpty()) {
      document.heading(Texts.of("heading.calculation"));
      lateral
          .piers()
          .forEach(
              pier ->
                  document.entry(
                      Text.verbatim(pier.pier().level().storey() + " " + pier.pier().name()),
                      pier.steps().stream().map(LateralTables::line).toList()));
    }
  }

  /** The storeys, piers and modes of one block, each under a head of the caller's rank. */
  public static void write(BlockResponse block, Document document, Consumer<Text> head) {
    block.irregularities().stream()
        .map(Irregularity::describe)
        .distinct()
        .forEach(document::paragraph);
    block.reduction().notes().forEach(document::paragraph);
    head.accept(Texts.of("lateral.storeys"));
    document.table(
        columns(
            List.of(Texts.of("column.storey")),
            Unit.KILONEWTON.head("W"),
            Unit.KILONEWTON.head("F"),
            Unit.KILONEWTON.head("V"),
            Texts.of("column.massCentre"),
            Texts.of("column.rigidityCentre"),
            Text.verbatim("Kmin/Kmax")),
        block.floors().stream().map(LateralTables::row).toList());
    head.accept(Texts.of("lateral.piers"));
    document.paragraph(Texts.of("lateral.legend"));
    document.table(
        columns(
            List.of(Texts.of("column.storey"), Texts.of("column.pier")),
            Stream.of(PierFigure.values()).map(PierFigure::head).toArray(Text[]::new)),
        block.floors().stream()
            .flatMap(floor -> floor.piers().stream())
            .map(LateralTables::row)
            .toList());
    head.accept(Texts.of("lateral.modes"));
    document.table(
        columns(
            List.of(Texts.of("column.mode")),
            Text.verbatim("T (s)"),
            Texts.of("column.mass", "X"),
            Texts.of("column.mass", "Y")),
        block.modes().stream()
            .map(
                mode ->
                    List.of(
                        Text.verbatim(mode.period().symbol()),
                        Numbers.fixed(mode.period().value(), 3),
                        Numbers.fixed(100 * mode.massX(), 1),
                        Numbers.fixed(100 * mode.massY(), 1)))
            .toList());
  }

  public static Text line(Step step) {
    return Texts.of("step", step.equation(), step.meaning(), step.source());
  }

  private static List<Document.TableColumn> columns(List<Text> names, Text... figures) {
    return Stream.concat(
            names.stream().map(title -> new Document.TableColumn(title, false)),
            Stream.of(figures).map(title -> new Document.TableColumn(title, true)))
        .toList();
  }

  private static List<Text> row(FloorResponse floor) {
    return List.of(
        Text.verbatim(floor.level().storey()),
        floor.weight().total().result().fixed(1),
        floor.force().result().fixed(1),
        floor.shear().result().fixed(1),
        text(floor.weight().centre()),
        text(floor.diaphragm().centre()),
        Numbers.fixed(floor.diaphragm().stiffnessRatio(), 3));
  }

  private static List<Text> row(PierResponse pier) {
    return Stream.concat(
            Stream.of(pier.pier().level().storey(), pier.pier().name()).map(Text::verbatim),
            Stream.of(PierFigure.values()).map(figure -> figure.text(pier)))
        .toList();
  }

  private static Text text(Point point) {
    return Text.join("; ", List.of(Numbers.fixed(point.x(), 2), Numbers.fixed(point.y(), 2)));
  }
}
