package org.aparejo.retrofit.internal.search;

import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.aparejo.core.plan.Face;
import org.aparejo.core.plan.PlanJacket;
import org.aparejo.editing.Measures;
import org.aparejo.editing.NewColumns;
import org.aparejo.model.casa.Column;
import org.aparejo.model.casa.Opening;
import org.aparejo.model.casa.Side;
import org.aparejo.model.casa.Storey;
import org.aparejo.model.casa.Wall;
import org.aparejo.model.geometry.Extents;
import org.aparejo.retrofit.MeasureKind;
import org.aparejo.retrofit.internal.choices.Candidate;
import org.aparejo.retrofit.internal.choices.Coat;
import org.aparejo.retrofit.internal.choices.Option;
import org.aparejo.retrofit.internal.choices.Ties;

/** Turns the chosen variables of a block into measures. */
record SchemeWriter(Bench bench, Measures measures) {
  /** Returns the kinds of measure that it wrote. */
  Set<MeasureKind> write(Formulation formulation, BitSet chosen) {
    Set<MeasureKind> used = EnumSet.noneOf(MeasureKind.class);
    for (Candidate candidate : formulation.piers.candidates()) {
      for (Option option : candidate.options()) {
        if (chosen.get(option.variable())) {
          candidate
              .fills()
              .forEach(opening -> measures.infill(bench.element(opening.id(), Opening.class)));
          used.addAll(candidate.fills().isEmpty() ? Set.of() : Set.of(MeasureKind.INFILL));
          option
              .jackets()
              .forEach((wall, jackets) -> jackets.forEach(jacket -> used.add(write(wall, jacket))));
        }
      }
    }
    NewColumns columns = new NewColumns(bench.house, measures.scheme());
    List<Ties.NewColumn> built =
        formulation.ties.columns().stream()
            .filter(column -> chosen.get(column.variable()))
            .toList();
    built.stream()
        .flatMap(column -> column.displaced().stream())
        .distinct()
        .forEach(id -> measures.remove(bench.element(id, Column.class)));
    built.forEach(
        column -> columns.add(bench.element(column.storey().id(), Storey.class), column.column()));
    List<String> tied =
        formulation.ties.beams().entrySet().stream()
            .filter(beam -> chosen.get(beam.getValue()))
            .map(Map.Entry::getKey)
            .toList();
    tied.forEach(id -> measures.tieBeam(bench.element(id, Wall.class)));
    used.addAll(built.isEmpty() && tied.isEmpty() ? Set.of() : Set.of(MeasureKind.CONFINE));
    return used;
  }

  private MeasureKind write(String id, PlanJacket jacket) {
    Wall wall = bench.element(id, Wall.class);
    Coat coat = Coat.valueOf(jacket.kind().name());
    measures.jacket(
        wall,
        coat.jacketKind(),
        jacket.face() == Face.BOTH
            ? Optional.empty()
            : Optional.of(Side.valueOf(jacket.face().name())),
        Extents.line(wall).shadow(jacket.line()));
    return coat.measure();
  }
}
