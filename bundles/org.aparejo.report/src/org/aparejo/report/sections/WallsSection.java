package org.aparejo.report.sections;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.text.Numbers;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.PierMark;
import org.aparejo.core.plan.Direction;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.report.Dossier;
import org.aparejo.core.works.Captions;
import org.aparejo.report.output.Findings;
import org.aparejo.report.output.Wording;
import org.aparejo.report.pages.Pages;

/** Every wall, with its piers and why any of them does not count. */
public final class WallsSection extends PaperSection {
  @Override
  void write(Dossier dossier, Pages pages) {
    Map<String, List<PierMark>> marks = new HashMap<>();
    dossier.evaluation().findings().stream()
        .flatMap(finding -> finding.piers().stream())
        .filter(mark -> !mark.counted())
        .forEach(
            mark ->
                mark.pier()
                    .wallIds()
                    .forEach(id -> marks.computeIfAbsent(id, any -> new ArrayList<>()).add(mark)));
    pages.heading(Texts.of("walls"));
    pages.table(
        List.of(
            words("storey"),
            words("wall"),
            words("direction"),
            figures("L", Unit.METRE),
            figures("t", Unit.METRE),
            words("unit"),
            words("piers"),
            words("remarks")),
        dossier.plan().storeys().stream()
            .flatMap(
                storey ->
                    storey.members().walls().stream()
                        .map(wall -> row(storey, wall, marks.getOrDefault(wall.id(), List.of()))))
            .toList());
  }

  private static List<Text> row(PlanStorey storey, PlanWall wall, List<PierMark> uncounted) {
    Segment line = wall.line();
    List<Text> remarks = new ArrayList<>();
    Map.of(
            "wall.new",
            wall.added(),
            "wall.partition",
            !wall.structural(),
            "wall.damaged",
            wall.damaged(),
            "wall.jacketed",
            !wall.jackets().isEmpty() || !wall.leaves().isEmpty())
        .entrySet()
        .stream()
        .filter(Map.Entry::getValue)
        .map(Map.Entry::getKey)
        .sorted()
        .forEach(key -> remarks.add(Texts.of(key)));
    if (wall.plaster().faces() > 0) {
      remarks.add(Wording.plaster(wall.plaster()));
    }
    remarks.addAll(Findings.distinct(uncounted.stream().map(PierMark::remark)));
    List<Span> piers = wall.solids();
    return List.of(
        Text.verbatim(storey.id()),
        Text.verbatim(wall.id()),
        Text.verbatim(Direction.isAskew(line) ? "XY" : Direction.X.isNearest(line) ? "X" : "Y"),
        Numbers.fixed(line.length(), 2),
        Numbers.fixed(wall.thicknessM(), 3),
        Captions.unit(wall.masonry()),
        Text.join(" + ", piers.stream().map(span -> Numbers.fixed(span.length(), 2)).toList()),
        Text.join("; ", remarks));
  }
}
