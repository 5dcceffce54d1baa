package org.aparejo.drawing.set.details;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Numbers;
import org.aparejo.base.text.Text;
import org.aparejo.core.works.Bars;
import org.aparejo.core.works.Material;
import org.aparejo.core.works.PlanWork;
import org.aparejo.core.works.PriceItem;
import org.aparejo.drawing.paper.Panel;
import org.aparejo.drawing.set.MarkRuns;
import org.aparejo.drawing.set.WorkRegister;

/** The despiece: every bar of a scheme, and its steel in all. */
final class BarSchedule {
  private static final double EIGHTH_MM = 25.4 / 8;

  /** Less steel than this is the noise of arithmetic. */
  private static final double TRACE_KG = 1e-6;

  private BarSchedule() {}

  static List<Panel> of(List<WorkRegister.Entry> entries) {
    List<BarType> types = BarType.of(entries);
    List<Panel> panels = new ArrayList<>();
    Stream.of(bars(types), totals(types, entries), mesh(entries))
        .filter(table -> !table.rows().isEmpty())
        .forEach(panels::add);
    List<Text> notes = new ArrayList<>(types.isEmpty() ? List.of() : Texts.series("bars.note"));
    List<WorkRegister.Entry> unmeasured =
        entries.stream().filter(entry -> entry.work().extent().isEmpty()).toList();
    if (!unmeasured.isEmpty()) {
      notes.add(Texts.of("bars.unmeasured", MarkRuns.of(unmeasured)));
    }
    if (!notes.isEmpty()) {
      panels.add(new Panel.Note(Texts.of("bars.notes"), List.copyOf(notes)));
    }
    return panels;
  }

  private static Panel.Table bars(List<BarType> types) {
    List<List<Panel.Cell>> rows = new ArrayList<>();
    for (BarType type : types) {
      rows.add(
          List.of(
              Panel.Cell.of(Text.verbatim("b" + (rows.size() + 1))),
              Panel.Cell.of(type.members()),
              Panel.Cell.of(type.roles()),
              Panel.Cell.of(size(type.bending().number())),
              new Panel.Cell(Text.EMPTY, Optional.of(BarSketch.of(type.bending()))),
              Panel.Cell.of(Numbers.fixed(type.cutLengthM(), 2)),
              Panel.Cell.of(Numbers.fixed(type.count(), 0)),
              Panel.Cell.of(Numbers.fixed(type.lengthM(), 2)),
              Panel.Cell.of(Numbers.fixed(type.kg(), 1))));
    }
    return new Panel.Table(
        Texts.of("bars"),
        List.of(
            Texts.words("mark"),
            Texts.words("members"),
            Texts.words("use"),
            Texts.words("bar"),
            Texts.words("shape"),
            Texts.figures("cut"),
            Texts.figures("count"),
            Texts.figures("length"),
            Texts.figures("weight")),
        List.copyOf(rows));
  }

  private static Panel.Table totals(List<BarType> types, List<WorkRegister.Entry> entries) {
    Map<Integer, Double> lengthsM = new TreeMap<>();
    types.forEach(type -> lengthsM.merge(type.bending().number(), type.lengthM(), Double::sum));
    List<List<Panel.Cell>> rows = new ArrayList<>();
    lengthsM.forEach(
        (number, lengthM) ->
            rows.add(
                Texts.row(
                    Texts.of("bars.diameter", size(number), Numbers.fixed(number * EIGHTH_MM, 1)),
                    Numbers.fixed(Bars.kgPerM(number), 3),
                    Numbers.fixed(lengthM, 2),
                    Numbers.fixed(lengthM * Bars.kgPerM(number), 1))));
    List<WorkRegister.Entry> unlisted =
        entries.stream().filter(entry -> unlistedKg(entry) > TRACE_KG).toList();
    double unlistedKg = unlisted.stream().mapToDouble(BarSchedule::unlistedKg).sum();
    if (!unlisted.isEmpty()) {
      rows.add(weight(Texts.of("bars.unlisted", MarkRuns.of(unlisted)), unlistedKg));
    }
    if (!rows.isEmpty()) {
      rows.add(
          weight(
              Texts.of("bars.total"), types.stream().mapToDouble(BarType::kg).sum() + unlistedKg));
    }
    return new Panel.Table(
        Texts.of("bars.totals"),
        List.of(
            Texts.words("bar"),
            Texts.figures("perMetre"),
            Texts.figures("length"),
            Texts.figures("weight")),
        List.copyOf(rows));
  }

  private static List<Panel.Cell> weight(Text what, double kg) {
    return Texts.row(what, Text.EMPTY, Text.EMPTY, Numbers.fixed(kg, 1));
  }

  /** A plug-in's work may order steel by weight alone. */
  private static double unlistedKg(WorkRegister.Entry entry) {
    PlanWork work = entry.work();
    return work.amount(Material.STEEL) - work.bars().stream().mapToDouble(Bars::kg).sum();
  }

  private static Panel.Table mesh(List<WorkRegister.Entry> entries) {
    List<WorkRegister.Entry> meshed =
        entries.stream().filter(entry -> entry.work().amount(Material.MESH) > 0).toList();
    Map<String, List<WorkRegister.Entry>> alike = new LinkedHashMap<>();
    for (WorkRegister.Entry entry : meshed) {
      alike.computeIfAbsent(words(entry).in(Language.ENGLISH), any -> new ArrayList<>()).add(entry);
    }
    List<List<Panel.Cell>> rows = new ArrayList<>();
    alike.values().forEach(some -> rows.add(mesh(MarkRuns.of(some), words(some.get(0)), some)));
    if (rows.size() > 1) {
      rows.add(mesh(Texts.of("mesh.total"), Text.EMPTY, meshed));
    }
    return new Panel.Table(
        Texts.of("mesh"),
        List.of(
            Texts.words("members"),
            Texts.words("specification"),
            Texts.figures("area"),
            Texts.figures("weight")),
        List.copyOf(rows));
  }

  private static List<Panel.Cell> mesh(Text members, Text words, List<WorkRegister.Entry> some) {
    return Texts.row(
        members,
        words,
        Numbers.fixed(
            some.stream().mapToDouble(each -> each.work().amount(Material.MESH)).sum(), 1),
        Numbers.fixed(
            some.stream().mapToDouble(each -> each.work().amount(PriceItem.MESH)).sum(), 1));
  }

  private static Text words(WorkRegister.Entry entry) {
    return entry.work().specification().orElse(entry.work().heading().label());
  }

  /** Its number, with its diameter in inches. */
  private static Text size(int number) {
    int common = Math.min(8, Integer.lowestOneBit(number));
    String inches = number / common + (common == 8 ? "" : "/" + 8 / common);
    return Texts.of("bars.size", number, inches);
  }
}
