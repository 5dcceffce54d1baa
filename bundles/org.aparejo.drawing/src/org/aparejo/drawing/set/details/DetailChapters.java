package org.aparejo.drawing.set.details;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.aparejo.drawing.paper.Chapter;
import org.aparejo.drawing.paper.Panel;
import org.aparejo.drawing.set.Job;

/** How a scheme's works are built. */
public final class DetailChapters {
  private DetailChapters() {}

  public static List<Chapter> of(Job job) {
    if (job.register().entries().isEmpty()) {
      return List.of();
    }
    return Stream.of(
            new Chapter(
                Chapter.RETROFIT,
                Texts.of("chapter.details"),
                DetailView.all(job.register()),
                true),
            chapter("bars", BarSchedule.of(job.register().entries())),
            chapter("specifications", specifications(job)))
        .filter(chapter -> !chapter.panels().isEmpty())
        .toList();
  }

  private static List<Panel> specifications(Job job) {
    Supplies supplies = new Supplies(job.register().entries());
    List<Panel> panels = new ArrayList<>();
    panels.add(new Panel.Note(Texts.of("notes"), Texts.series("note")));
    Stream.of(
            MaterialTable.of(supplies, job.after()), TestTable.of(supplies), PracticeTable.of(job))
        .filter(table -> !table.rows().isEmpty())
        .forEach(panels::add);
    panels.addAll(BuildingSequence.of(job));
    return panels;
  }

  private static Chapter chapter(String key, List<Panel> panels) {
    return new Chapter(Chapter.RETROFIT, Texts.of("chapter." + key), List.copyOf(panels));
  }
}
