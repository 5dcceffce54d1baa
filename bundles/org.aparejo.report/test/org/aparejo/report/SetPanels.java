package org.aparejo.report;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Text;
import org.aparejo.core.engine.Planner;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.report.Identification;
import org.aparejo.drawing.Shape;
import org.aparejo.drawing.paper.Panel;
import org.aparejo.drawing.set.DrawingSet;
import org.aparejo.drawing.set.Job;
import org.aparejo.model.casa.House;

/** The panels of a house's set of drawings before they are laid out, by their English captions. */
record SetPanels(Job job, List<Panel> panels) {
  static SetPanels of(House house, String scheme) throws Exception {
    Plan found = Planner.plan(house, Optional.empty());
    Plan after = scheme.isEmpty() ? found : Planner.plan(house, Optional.of(scheme));
    Identification front =
        new Identification("", "", "", "", "", "", "", "", "", OptionalDouble.of(270), List.of());
    return of(Job.of(Published.ENGINE.workKinds(), found, after, front));
  }

  static SetPanels of(Job job) {
    return new SetPanels(
        job, DrawingSet.of(job).stream().flatMap(chapter -> chapter.panels().stream()).toList());
  }

  /** The one whose caption starts and ends so. */
  List<Shape> view(String start, String end) {
    return all(Panel.View.class, start)
        .filter(view -> english(view.caption()).endsWith(end))
        .findFirst()
        .orElseThrow()
        .drawing()
        .shapes();
  }

  /** None if the set has no such table. */
  List<List<String>> rows(String caption) {
    return all(Panel.Table.class, caption)
        .flatMap(table -> table.rows().stream())
        .map(row -> row.stream().map(cell -> english(cell.text())).toList())
        .toList();
  }

  /** Of every note. */
  String notes() {
    return all(Panel.Note.class, "")
        .flatMap(note -> note.lines().stream())
        .map(SetPanels::english)
        .collect(Collectors.joining("\n"));
  }

  <T extends Panel> Stream<T> all(Class<T> kind, String start) {
    return panels.stream()
        .filter(kind::isInstance)
        .map(kind::cast)
        .filter(panel -> english(panel.caption()).startsWith(start));
  }

  static String english(Text text) {
    return text.in(Language.ENGLISH).replace('\u00a0', ' ');
  }
}
