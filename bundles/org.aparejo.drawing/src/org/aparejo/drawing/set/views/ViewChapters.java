package org.aparejo.drawing.set.views;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.aparejo.core.plan.Plan;
import org.aparejo.drawing.paper.Chapter;
import org.aparejo.drawing.paper.Panel;
import org.aparejo.drawing.set.Job;
import org.aparejo.drawing.set.SectionLines;

/** The sections and facades of the house in one state, and the elevations of its works. */
public final class ViewChapters {
  /** For sections, facades and blind walls. The first is taken at which they share a sheet. */
  private static final List<Projection.Scales> SCALES =
      List.of(
          new Projection.Scales(50, 50, 50),
          new Projection.Scales(50, 50, 75),
          new Projection.Scales(50, 50, 100),
          new Projection.Scales(50, 75, 100),
          new Projection.Scales(75, 75, 75),
          new Projection.Scales(75, 75, 100));

  /** Likewise, for the elevations of the axes. */
  private static final List<Projection.Scales> AXIS_SCALES =
      List.of(
          new Projection.Scales(50, 50, 50),
          new Projection.Scales(50, 75, 75),
          new Projection.Scales(75, 75, 75),
          new Projection.Scales(75, 100, 100));

  /** The share of a sheet that the notes take. */
  private static final double NOTES = 0.06;

  private ViewChapters() {}

  public static List<Chapter> of(Job job, Plan state) {
    if (state.walls().isEmpty()) {
      return List.of();
    }
    Scene scene = new Scene(job, state, HouseSolids.of(job, state));
    return Stream.concat(Stream.of(views(scene)), axes(scene).stream()).toList();
  }

  private static Chapter views(Scene scene) {
    List<Projection> views = new ArrayList<>();
    SectionLines.of(scene.job()).forEach(cut -> SectionView.of(scene, cut).ifPresent(views::add));
    views.addAll(FacadeView.all(scene));
    boolean after = scene.state().scheme().isPresent();
    return new Chapter(
        after ? Chapter.RETROFIT : Chapter.EXISTING,
        Texts.of(after ? "chapter.after" : "chapter.found"),
        panels(scene, views, SCALES, ViewNotes.of(scene.state())));
  }

  private static Optional<Chapter> axes(Scene scene) {
    List<Projection> views = AxisView.all(scene);
    if (views.isEmpty()) {
      return Optional.empty();
    }
    Panel note = new Panel.Note(Texts.of("notes"), List.of(Texts.of("axis.note")));
    return Optional.of(
        new Chapter(
            Chapter.RETROFIT, Texts.of("chapter.axes"), panels(scene, views, AXIS_SCALES, note)));
  }

  private static List<Panel> panels(
      Scene scene, List<Projection> views, List<Projection.Scales> choices, Panel notes) {
    Projection.Scales scales =
        choices.stream()
            .filter(each -> Projection.sheets(views, each) + NOTES <= 1)
            .findFirst()
            .orElse(choices.get(choices.size() - 1));
    return Stream.concat(views.stream().map(view -> view.drawn(scene, scales)), Stream.of(notes))
        .toList();
  }
}
