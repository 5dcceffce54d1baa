package org.aparejo.drawing.set.views;

import java.util.ArrayList;
import java.util.List;
import org.aparejo.core.plan.Plan;
import org.aparejo.drawing.paper.Chapter;
import org.aparejo.drawing.paper.Panel;
import org.aparejo.drawing.set.Job;
import org.aparejo.drawing.set.SectionLines;

/** The sections and facades of the house in one state, and the elevations of its works. */
public final class ViewChapters {
  private ViewChapters() {}

  public static List<Chapter> of(Job job, Plan state) {
    if (state.walls().isEmpty()) {
      return List.of();
    }
    boolean after = state.scheme().isPresent();
    Scene scene = Scene.of(job, state);
    List<Panel> views = new ArrayList<>();
    SectionLines.of(job).forEach(cut -> SectionView.of(scene, cut).ifPresent(views::add));
    views.addAll(FacadeView.all(scene));
    views.add(ViewNotes.of(state));
    List<Chapter> chapters = new ArrayList<>();
    chapters.add(
        new Chapter(
            after ? Chapter.RETROFIT : Chapter.EXISTING,
            Texts.of(after ? "chapter.after" : "chapter.found"),
            List.copyOf(views)));
    List<Panel> axes = new ArrayList<>(AxisView.all(scene));
    if (!axes.isEmpty()) {
      axes.add(new Panel.Note(Texts.of("notes"), List.of(Texts.of("axis.note"))));
      chapters.add(new Chapter(Chapter.RETROFIT, Texts.of("chapter.axes"), List.copyOf(axes)));
    }
    return chapters;
  }
}
