package org.aparejo.drawing.sheets;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Numbers;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.plan.Members;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanMasonry;
import org.aparejo.core.plan.PlanScheme;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.Plaster;

/** What is written beside the plans. */
public final class Schedules {
  private Schedules() {}

  /** The kind of unit. */
  public static Text unit(PlanMasonry masonry) {
    return Texts.of("unit." + masonry.kind());
  }

  public static Text plaster(Plaster plaster) {
    return plaster.faces() == 0
        ? Texts.of("plaster.none")
        : Texts.of(
            plaster.structural() ? "plaster.structural" : "plaster.finish",
            Texts.of("faces." + plaster.faces()),
            WallDetails.mm(Plaster.COAT_M));
  }

  /** A value, or words that say that it was not given. */
  public static Text given(OptionalDouble value, Unit unit) {
    return value.isPresent() ? unit.of(value.getAsDouble()) : Texts.of("unknown");
  }

  public static Text place(Point point) {
    return language ->
        "("
            + Numbers.fixed(point.x(), 2).in(language)
            + "; "
            + Numbers.fixed(point.y(), 2).in(language)
            + ")";
  }

  static List<DrawingSheet.Note> existing(Plan plan, PlanStorey storey, boolean hasFront) {
    Members members = storey.members();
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
                        "note.parapet",
                        parapet.id(),
                        Unit.METRE.of(parapet.heightM()),
                        WallDetails.mm(parapet.thicknessM()))));
    if (!hasFront) {
      general.add(Texts.of("note.noFront"));
    }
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
                        unit(wall.masonry()),
                        WallDetails.mm(wall.thicknessM()),
                        plaster(wall.plaster())))),
        new DrawingSheet.Note(
            Texts.of("columns"),
            grouped(
                members.columns(),
                column -> Texts.of("where.point", column.id(), place(column.at())),
                column -> column.section().describe())));
  }

  static List<DrawingSheet.Note> retrofit(
      Plan plan, PlanStorey storey, List<NewWork> works, Details details) {
    PlanScheme scheme = plan.scheme().orElseThrow();
    List<Text> general =
        new ArrayList<>(List.of(Texts.of("note.dimensions"), Texts.of("note.faces")));
    Optional.ofNullable(scheme.demolished().get(storey.id()))
        .map(Members::ids)
        .filter(ids -> !ids.isEmpty())
        .ifPresent(ids -> general.add(Texts.of("note.demolish", Text.list(new TreeSet<>(ids)))));
    scheme
        .remedies()
        .forEach(
            remedy -> general.add(Texts.of("note.remedy", remedy.item(), remedy.description())));
    return notes(
        new DrawingSheet.Note(
            Texts.of("works"),
            grouped(
                works,
                NewWork::where,
                work ->
                    Text.join(
                        " ",
                        List.of(
                            Text.verbatim(details.reference(work.detail())),
                            work.detail().title())))),
        new DrawingSheet.Note(Texts.of("notes"), general),
        specifications().get(0));
  }

  static List<DrawingSheet.Note> specifications() {
    return List.of(
        new DrawingSheet.Note(
            Texts.of("specifications"),
            List.of(
                Texts.of(
                    "specification.concrete", Unit.MEGAPASCAL.of(17.5), Unit.MEGAPASCAL.of(240)),
                Texts.of("specification.mortar", Unit.MEGAPASCAL.of(7.5)),
                Texts.of("specification.cure"))),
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
                        Text.join(", ", alike.stream().map(name).toList()))))
        .toList();
  }

  private static List<DrawingSheet.Note> notes(DrawingSheet.Note... all) {
    return Stream.of(all).filter(note -> !note.lines().isEmpty()).toList();
  }
}
