package org.aparejo.drawing.sheets;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.text.Text;
import org.aparejo.core.drafts.Draft;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanOpening;
import org.aparejo.core.plan.PlanScheme;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.works.Callout;
import org.aparejo.core.works.WorkKinds;
import org.aparejo.drawing.Axes;
import org.aparejo.drawing.Colouring;
import org.aparejo.drawing.Drawing;
import org.aparejo.drawing.Elevation;
import org.aparejo.drawing.LotShapes;
import org.aparejo.drawing.Marks;
import org.aparejo.drawing.Pen;
import org.aparejo.drawing.PlanDrawing;
import org.aparejo.drawing.Shape;
import org.aparejo.drawing.Sketch;

/** Lays out the drawings of a house, with what Part B of the Build Change manual asks of them. */
public final class SheetSet {
  private SheetSet() {}

  /**
   * The existing plans; then, if the second plan has a scheme, its plans, details and elevations.
   */
  public static List<DrawingSheet> of(
      WorkKinds kinds, Plan found, Plan after, OptionalDouble frontDegrees) {
    List<DrawingSheet> sheets = new ArrayList<>();
    Draft existing = Draft.of(found, frontDegrees);
    for (PlanStorey storey : found.storeys()) {
      Drawing drawing =
          PlanDrawing.of(existing, storey, Colouring.PLAIN, Axes.of(found))
              .under(LotShapes.of(found))
              .under(List.of(Annotations.existing(storey)));
      sheets.add(
          plan(
              "E",
              Texts.of("title.existing", storey.id()),
              storey,
              drawing,
              Schedules.existing(found, storey, frontDegrees.isPresent())));
    }
    if (after.scheme().isPresent()) {
      sheets.addAll(retrofit(kinds, found, after, Draft.of(after, frontDegrees)));
    }
    return sheets;
  }

  private static List<DrawingSheet> retrofit(WorkKinds kinds, Plan found, Plan plan, Draft draft) {
    Marks marks = new Marks(kinds.works(found, plan));
    Axes axes = Axes.of(plan);
    Details details = new Details(plan.storeys().size() + 1);
    List<DrawingSheet> sheets = new ArrayList<>();
    List<DrawingSheet.View> elevations = new ArrayList<>();
    for (PlanStorey storey : plan.storeys()) {
      StoreyWorks works = StoreyWorks.of(kinds, found, plan, storey);
      Drawing drawing =
          PlanDrawing.of(draft, storey, Colouring.PLAIN, axes)
              .under(LotShapes.of(plan))
              .under(marks.sketches(storey))
              .under(List.of(Annotations.retrofit(storey, works, details)));
      sheets.add(
          plan(
              "R",
              Texts.of("title.retrofit", storey.id()),
              storey,
              drawing,
              Schedules.retrofit(plan, storey, works, marks, details)));
      for (PlanWall wall : storey.members().walls()) {
        List<Callout> own = works.touching(wall);
        if (!own.isEmpty()) {
          elevations.add(elevation(storey, wall, own, details, draft.works(), axes));
        }
      }
    }
    addAll(DrawingSheet.Kind.DETAILS, details.views(), Schedules.specifications(), sheets);
    addAll(
        DrawingSheet.Kind.ELEVATIONS,
        elevations,
        List.of(new DrawingSheet.Note(Texts.of("notes"), Texts.series("elevation.note"))),
        sheets);
    return sheets;
  }

  private static DrawingSheet plan(
      String series,
      Text title,
      PlanStorey storey,
      Drawing drawing,
      List<DrawingSheet.Note> notes) {
    return new DrawingSheet(
        series + "-" + (storey.index() + 1),
        title,
        DrawingSheet.Kind.PLAN,
        List.of(new DrawingSheet.View(Text.EMPTY, drawing, List.of())),
        notes,
        Optional.of(storey));
  }

  private static void addAll(
      DrawingSheet.Kind kind,
      List<DrawingSheet.View> views,
      List<DrawingSheet.Note> notes,
      List<DrawingSheet> sheets) {
    for (int first = 0; first < views.size(); first += kind.places()) {
      sheets.add(
          new DrawingSheet(
              "R-" + (sheets.size() + 1),
              Texts.of("title." + kind),
              kind,
              views.subList(first, Math.min(views.size(), first + kind.places())),
              notes,
              Optional.empty()));
    }
  }

  private static DrawingSheet.View elevation(
      PlanStorey storey,
      PlanWall wall,
      List<Callout> works,
      Details details,
      PlanScheme.Touched touched,
      Axes axes) {
    Segment ground = new Segment(new Point(0, -0.5), new Point(wall.line().length(), -0.5));
    Stream<Segment> parts =
        Stream.of(
                Stream.of(wall.line()),
                wall.openings().stream().map(PlanOpening::line),
                works.stream().flatMap(work -> work.extent().stream()))
            .flatMap(each -> each);
    Drawing drawing =
        withNewTies(Elevation.of(storey, wall, Colouring.PLAIN), touched)
            .under(List.of(new Sketch("", Annotations.chain(wall.line(), ground, parts))));
    Text lines =
        Text.join(
            "; ",
            Schedules.grouped(
                works,
                work -> work.extent().isPresent() ? work.where() : Text.verbatim(work.element()),
                work -> Text.verbatim(details.reference(work.detail()))));
    return new DrawingSheet.View(
        Texts.of(
            "elevation",
            wall.id(),
            storey.id(),
            axes.place(wall.line().from()),
            axes.place(wall.line().to())),
        drawing,
        storey.heightM().isPresent()
            ? List.of(lines)
            : List.of(lines, Texts.of("elevation.noHeight")));
  }

  /**
   * An elevation draws all ties alike, since a plan does not tell the scheme's from those found.
   */
  private static Drawing withNewTies(Drawing elevation, PlanScheme.Touched touched) {
    return new Drawing(
        elevation.sketches().stream()
            .map(
                sketch ->
                    touched.tied().contains(sketch.element())
                            || touched.lintelled().contains(sketch.element())
                        ? new Sketch(
                            sketch.element(),
                            sketch.shapes().stream()
                                .map(
                                    shape ->
                                        shape.pen() == Pen.COLUMN
                                            ? new Shape.Area(Pen.NEW_WORK, shape.points())
                                            : shape)
                                .toList())
                        : sketch)
            .toList());
  }
}
