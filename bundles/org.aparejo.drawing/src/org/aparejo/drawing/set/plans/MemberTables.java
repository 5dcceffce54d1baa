package org.aparejo.drawing.set.plans;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.aparejo.base.text.Numbers;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Step;
import org.aparejo.core.plan.Members;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.works.Captions;
import org.aparejo.core.works.PlanWork;
import org.aparejo.drawing.paper.Panel;
import org.aparejo.drawing.set.Job;
import org.aparejo.drawing.set.MarkRuns;
import org.aparejo.drawing.set.WorkRegister;

/** The two tables beside a plan of works: what each member is, and where it goes. */
final class MemberTables {
  private MemberTables() {}

  /**
   * @param of the plan that they belong to, in a few words
   */
  static List<Panel> of(HouseState house, Text of, List<ShownWork> works) {
    SettingOut grid = new SettingOut(house.axes());
    List<Panel> tables = new ArrayList<>();
    tables.addAll(
        Texts.table(
            Texts.of("members", of),
            "marks work specification #count #quantity",
            Texts.alike(
                    works,
                    work ->
                        Text.join(
                            "|",
                            List.of(
                                what(house, work),
                                specification(work.work()),
                                Text.verbatim(unit(work)))))
                .stream()
                .map(alike -> kind(house, alike))
                .toList()));
    tables.addAll(
        Texts.table(
            Texts.of("settingOut", of),
            "mark where position #quantity details element",
            works.stream()
                .map(
                    work ->
                        List.of(
                            Text.verbatim(work.entry().mark()),
                            work.places().isEmpty()
                                ? unplaced(house, grid, work)
                                : grid.of(work.places()),
                            grid.position(work),
                            quantity(List.of(work)),
                            details(work.entry()),
                            Text.verbatim(work.work().element())))
                .toList()));
    return tables;
  }

  /** Of the works that belong to no storey. */
  static List<Panel> general(Job job) {
    return Texts.table(
        Texts.of("general"),
        "mark work description specification details",
        job.register().entries().stream()
            .filter(
                entry ->
                    job.found().storeys().stream()
                        .noneMatch(storey -> storey.id().equals(entry.work().storey())))
            .map(
                entry ->
                    List.of(
                        Text.verbatim(entry.mark()),
                        entry.work().heading().label(),
                        Text.verbatim(entry.work().element()),
                        specification(entry.work()),
                        details(entry)))
            .toList());
  }

  private static List<Text> kind(HouseState house, List<ShownWork> alike) {
    return List.of(
        MarkRuns.of(alike.stream().map(ShownWork::entry).toList()),
        what(house, alike.get(0)),
        specification(alike.get(0).work()),
        Numbers.fixed(alike.size(), 0),
        quantity(alike));
  }

  /** The lesser part of a work must not be read as a second work of that kind. */
  private static Text what(HouseState house, ShownWork work) {
    Text label = work.work().heading().label();
    if (!work.main()) {
      return Texts.of("part." + work.stratum(), label);
    }
    return work.stratum() == Stratum.DEMOLITION && work.work().specification().isEmpty()
        ? member(house, work.work().element())
            .map(sort -> Text.join(": ", List.of(label, Texts.of("of." + sort))))
            .orElse(label)
        : label;
  }

  /** What an element of the house as found is. */
  private static Optional<String> member(HouseState house, String id) {
    Map<String, String> sorts = new HashMap<>();
    for (PlanStorey storey : house.job().found().storeys()) {
      Members members = storey.members();
      members.walls().forEach(each -> sorts.put(each.id(), "wall"));
      members.slabs().forEach(each -> sorts.put(each.id(), "slab"));
      members.columns().forEach(each -> sorts.put(each.id(), "column"));
      members.beams().forEach(each -> sorts.put(each.id(), "beam"));
      members.parapets().forEach(each -> sorts.put(each.id(), "parapet"));
    }
    return Optional.ofNullable(sorts.get(id));
  }

  private static Text specification(PlanWork work) {
    return work.specification().orElse(Text.EMPTY);
  }

  private static String unit(ShownWork work) {
    return work.work().extent().map(extent -> extent.result().unit().symbol()).orElse("");
  }

  private static Text quantity(List<ShownWork> alike) {
    if (!alike.get(0).main()) {
      return Text.EMPTY;
    }
    List<Step> extents = alike.stream().flatMap(work -> work.work().extent().stream()).toList();
    if (extents.isEmpty()) {
      return Captions.NOT_GIVEN;
    }
    Unit unit = extents.get(0).result().unit();
    double total = extents.stream().mapToDouble(Step::value).sum();
    return Text.join(
        "\u00a0",
        List.of(
            Numbers.fixed(total, unit.equals(Unit.EACH) ? 0 : 2), Text.verbatim(unit.symbol())));
  }

  private static Text details(WorkRegister.Entry entry) {
    return entry.details().isEmpty()
        ? Text.EMPTY
        : Text.list(entry.details().stream().map(String::valueOf).toList());
  }

  /** By the wall that it is on, if it is on one. */
  private static Text unplaced(HouseState house, SettingOut grid, ShownWork work) {
    return Stream.concat(house.plan().walls().stream(), house.job().found().walls().stream())
        .filter(wall -> wall.id().equals(work.work().element()))
        .findFirst()
        .map(wall -> grid.of(wall.line()))
        .orElse(Texts.of("unplaced"));
  }
}
