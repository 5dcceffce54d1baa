package org.aparejo.drawing.sheets;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.plan.Members;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanColumn;
import org.aparejo.core.plan.PlanLot;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.Plaster;
import org.aparejo.core.works.Captions;
import org.aparejo.drawing.Axes;
import org.aparejo.drawing.Marks;

/** What is written beside the plans. */
public final class Schedules {
  private Schedules() {}

  public static Text plaster(Plaster plaster) {
    return plaster.faces() == 0
        ? Texts.of("plaster.none")
        : Texts.of(
            plaster.structural() ? "plaster.structural" : "plaster.finish",
            Captions.faces(plaster.faces()),
            Captions.mm(Plaster.COAT_M));
  }

  /** A value, or words that say that it was not given. */
  public static Text given(OptionalDouble value, Unit unit) {
    return value.isPresent() ? unit.of(value.getAsDouble()) : Captions.NOT_GIVEN;
  }

  static List<DrawingSheet.Note> existing(Plan plan, PlanStorey storey, boolean hasFront) {
    Members members = storey.members();
    Axes axes = Axes.of(plan);
    List<Text> general =
        new ArrayList<>(
            List.of(
                Texts.of("note.dimensions"),
                Texts.of("note.height", given(storey.heightM(), Unit.METRE)),
                Texts.of("note.slope", given(plan.site().slopePercent(), Unit.PERCENT))));
    plan.site()
        .neighbours()
        .forEach(
            neighbour ->
                general.add(
                    Texts.of(
                        "note.neighbour", neighbour.name(), given(neighbour.gapM(), Unit.METRE))));
    members
        .parapets()
        .forEach(
            parapet ->
                general.add(
                    Texts.of(
                        parapet.gable() ? "note.gable" : "note.parapet",
                        parapet.id(),
                        Unit.METRE.of(parapet.heightM()),
                        Captions.mm(parapet.thicknessM()))));
    if (!hasFront) {
      general.add(Texts.of("note.noFront"));
    }
    general.addAll(lot(plan));
    if (storey.index() == 0) {
      general.add(Texts.of("note.pit"));
    }
    return notes(
        new DrawingSheet.Note(Texts.of("notes"), general),
        new DrawingSheet.Note(
            Texts.of("walls"),
            grouped(
                members.walls(),
                wall -> Text.verbatim(wall.id()),
                wall ->
                    Texts.of(
                        "note.wall",
                        Captions.unit(wall.masonry()),
                        Captions.mm(wall.thicknessM()),
                        plaster(wall.plaster())))),
        new DrawingSheet.Note(
            Texts.of("columns"),
            grouped(
                members.columns(),
                column -> setOut(column, axes),
                column -> column.section().describe())));
  }

  static List<DrawingSheet.Note> retrofit(
      Plan plan, PlanStorey storey, StoreyWorks works, Marks marks, Details details) {
    List<Text> general =
        new ArrayList<>(List.of(Texts.of("note.dimensions"), Texts.of("note.faces")));
    general.addAll(works.notes());
    general.addAll(lot(plan));
    Axes axes = Axes.of(plan);
    List<Text> listed =
        new ArrayList<>(
            grouped(
                works.callouts(),
                work ->
                    storey.members().columns().stream()
                        .filter(column -> column.id().equals(work.element()))
                        .findFirst()
                        .map(column -> setOut(column, axes))
                        .orElse(work.where()),
                work ->
                    Text.join(
                        " ",
                        List.of(
                            Text.verbatim(details.reference(work.detail())),
                            work.detail().title()))));
    listed.addAll(
        grouped(
            marks.on(storey),
            work -> Text.verbatim(work.element()),
            work ->
                work.section()
                    .map(section -> Text.join(", ", List.of(marks.name(work), section.describe())))
                    .orElse(marks.name(work))));
    return notes(
        new DrawingSheet.Note(Texts.of("works"), listed),
        new DrawingSheet.Note(Texts.of("notes"), general),
        specifications().get(0));
  }

  static List<DrawingSheet.Note> specifications() {
    return List.of(
        new DrawingSheet.Note(Texts.of("specifications"), Texts.series("specification")),
        new DrawingSheet.Note(Texts.of("notes"), Texts.series("details.note")));
  }

  /** A line for each description, with the names of all that it fits. */
  static <T> List<Text> grouped(
      List<T> items, Function<T, Text> name, Function<T, Text> description) {
    return items.stream()
        .collect(
            Collectors.groupingBy(
                item -> description.apply(item).in(Language.ENGLISH),
                LinkedHashMap::new,
                Collectors.toList()))
        .values()
        .stream()
        .map(
            alike ->
                Text.join(
                    ": ",
                    List.of(
                        description.apply(alike.get(0)),
                        Text.join(", ", once(alike.stream().map(name))))))
        .toList();
  }

  /** The pieces that a joint leaves of an element have one name. */
  private static List<Text> once(Stream<Text> names) {
    Set<String> seen = new HashSet<>();
    return names.filter(name -> seen.add(name.in(Language.ENGLISH))).toList();
  }

  private static Text setOut(PlanColumn column, Axes axes) {
    return Texts.of("column.at", column.id(), axes.place(column.at()));
  }

  private static List<Text> lot(Plan plan) {
    return plan.lot().filter(PlanLot::inferred).map(lot -> Texts.of("note.lotInferred")).stream()
        .toList();
  }

  private static List<DrawingSheet.Note> notes(DrawingSheet.Note... all) {
    return Stream.of(all).filter(note -> !note.lines().isEmpty()).toList();
  }
}
