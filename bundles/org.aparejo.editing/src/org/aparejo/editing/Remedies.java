package org.aparejo.editing;

import java.util.List;
import java.util.Optional;
import org.aparejo.base.geometry.Box;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Spans;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Fix;
import org.aparejo.model.casa.Column;
import org.aparejo.model.casa.Element;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.JacketKind;
import org.aparejo.model.casa.Opening;
import org.aparejo.model.casa.Scheme;
import org.aparejo.model.casa.Side;
import org.aparejo.model.casa.Storey;
import org.aparejo.model.casa.Wall;
import org.aparejo.model.geometry.Extents;

/** Applies a finding's fix. Measures go into a scheme, since the house as found is what it is. */
public final class Remedies {

  private Remedies() {}

  public static Text label(Fix fix) {
    return Texts.of(
        "fix." + fix.kind(),
        (fix.kind() == Fix.Kind.TURN ? Unit.DEGREE : Unit.METRE).of(fix.amount()));
  }

  /** Into the chosen scheme, or a new one. It selects that scheme. Sizes are {@link Resizing}'s. */
  public static Edit apply(House house, Optional<Scheme> chosen, Fix fix) {
    if (fix.kind() == Fix.Kind.TURN) {
      return Turns.turn(house, List.of(), fix.amount());
    }
    return new Edit(
        label(fix),
        () -> {
          Measures measures = Measures.of(house, chosen);
          NewColumns columns = new NewColumns(house, measures.scheme());
          fix.props().forEach(columns::prop);
          Parts.all(house, Element.class).stream()
              .filter(each -> fix.elements().contains(Parts.nameOf(each)))
              .forEach(each -> apply(measures, columns, fix, each));
          return List.of(measures.scheme());
        });
  }

  private static void apply(Measures measures, NewColumns columns, Fix fix, Element element) {
    // A plug-in's fix may name an element of another kind, which is passed over.
    if (fix.kind() == Fix.Kind.REMOVE) {
      measures.remove(element);
    } else if (element instanceof Wall wall) {
      apply(measures, fix.kind(), wall);
    } else if (element instanceof Opening opening && fix.kind() == Fix.Kind.LINTEL) {
      measures.lintel(opening);
    } else if (element instanceof Opening opening && fix.kind() == Fix.Kind.INFILL) {
      measures.infill(opening);
    } else if (fix.kind() == Fix.Kind.REPLACE_COLUMN) {
      Parts.only(List.of(element), Column.class)
          .forEach(column -> columns.replace(column, fix.amount()));
    } else if (fix.kind() == Fix.Kind.CONFINE) {
      Parts.only(List.of(element), Storey.class).forEach(storey -> confine(measures, storey));
    }
  }

  private static void apply(Measures measures, Fix.Kind kind, Wall wall) {
    if (kind == Fix.Kind.TIE_BEAM) {
      measures.tieBeam(wall);
    } else if (kind == Fix.Kind.REPAIR) {
      measures.repair(wall);
    } else if (kind == Fix.Kind.SECOND_LEAF) {
      doubleUp(measures, wall);
    } else if (kind == Fix.Kind.MESH_JACKET
        && measures.scheme().getJackets().stream().noneMatch(jacket -> jacket.getWall() == wall)) {
      // The face, and a wall that has jackets already, are left to the engineer.
      measures
          .jacket(wall, JacketKind.MESH, Optional.of(Side.LEFT), Extents.line(wall).span())
          .unsetSide();
    }
  }

  /**
   * Where it has no leaf yet, and on the face towards the middle, since the other may be a
   * neighbour's.
   */
  private static void doubleUp(Measures measures, Wall wall) {
    Segment line = Extents.line(wall);
    Point middle =
        Parts.all(measures.house(), Wall.class).stream()
            .map(each -> Extents.line(each).box())
            .reduce(line.box(), Box::union)
            .centre();
    Spans doubled =
        Spans.of(
            measures.scheme().getLeaves().stream()
                .filter(leaf -> leaf.getWall() == wall)
                .map(Extents::span)
                .toList());
    for (Span bare : doubled.gapsWithin(line.span())) {
      measures.leaf(wall, line.across(middle) > 0 ? Side.LEFT : Side.RIGHT, bare);
    }
  }

  private static void confine(Measures measures, Storey storey) {
    Sheet sheet = new Sheet(measures.house(), storey, Optional.of(measures.scheme()));
    Frames.addTieColumns(sheet);
    Frames.untiedWalls(sheet).forEach(measures::tieBeam);
  }
}
