package org.aparejo.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Spans;
import org.aparejo.model.casa.Element;
import org.aparejo.model.casa.Jacket;
import org.aparejo.model.casa.JacketKind;
import org.aparejo.model.casa.Measure;
import org.aparejo.model.casa.Opening;
import org.aparejo.model.casa.Scheme;
import org.aparejo.model.casa.Side;
import org.aparejo.model.casa.Slab;
import org.aparejo.model.casa.SlabKind;
import org.aparejo.model.casa.Storey;
import org.aparejo.model.casa.Wall;
import org.aparejo.model.geometry.Extents;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * The edits of the retrofit palette. Each puts a measure into the sheet's scheme, or takes it out
 * again.
 */
public final class Retrofits {
  private Retrofits() {}

  /** The pier of a wall at a position along it, or with none there the whole wall. */
  public static Span pierAt(Wall wall, double position) {
    Span whole = Extents.line(wall).span();
    return Spans.of(wall.getOpenings().stream().map(Extents::span).toList())
        .gapsWithin(whole)
        .stream()
        .filter(pier -> pier.contains(position))
        .findFirst()
        .orElse(whole);
  }

  /** In place of whatever jacket that face has there. The same kind again leaves the face bare. */
  public static Edit jacket(Sheet sheet, Wall wall, JacketKind kind, Side side, Span span) {
    return edit(
        sheet,
        wall,
        measures -> {
          List<Jacket> there =
              measures.scheme().getJackets().stream()
                  .filter(jacket -> lies(jacket, wall, side, span))
                  .toList();
          boolean again =
              Spans.of(
                      there.stream()
                          .filter(jacket -> jacket.getKind() == kind)
                          .map(Extents::span)
                          .toList())
                  .covers(span);
          if (!again && kind == JacketKind.PLASTER && isPlastered(wall, side)) {
            throw Refusal.because("plastered", Parts.nameOf(wall));
          }
          there.forEach(jacket -> cutOut(measures, jacket, side, span));
          if (!again) {
            measures.jacket(wall, kind, Optional.of(side), span);
          }
        });
  }

  public static Edit leaf(Sheet sheet, Wall wall, Side side, Span span) {
    return edit(
        sheet,
        wall,
        measures -> {
          if (!measures
              .scheme()
              .getLeaves()
              .removeIf(leaf -> leaf.getWall() == wall && Extents.span(leaf).overlaps(span))) {
            measures.leaf(wall, side, span);
          }
        });
  }

  public static Edit infill(Sheet sheet, Opening opening) {
    return toggle(sheet, opening, Scheme::getInfills, measures -> measures.infill(opening));
  }

  public static Edit repair(Sheet sheet, Wall wall) {
    return toggle(sheet, wall, Scheme::getWallRepairs, measures -> measures.repair(wall));
  }

  public static Edit lightRoof(Sheet sheet, Slab slab) {
    return toggle(
        sheet,
        slab,
        Scheme::getLightRoofs,
        measures -> {
          List<Storey> standing =
              sheet.house().getStoreys().stream()
                  .filter(
                      storey ->
                          measures.scheme().getRemovals().stream()
                              .noneMatch(removal -> removal.getElement() == storey))
                  .toList();
          if (slab.getKind() != SlabKind.CONCRETE
              || standing.indexOf(sheet.storey()) != standing.size() - 1) {
            throw Refusal.because("notRoof");
          }
          measures.lightRoof(slab);
        });
  }

  /** Of a wall, column or parapet. */
  public static Edit demolish(Sheet sheet, Element element) {
    return toggle(sheet, element, Scheme::getRemovals, measures -> measures.remove(element));
  }

  /** The highest storey that the scheme still leaves standing. */
  public static Edit demolishTopStorey(Sheet sheet) {
    return edit(
        sheet,
        sheet.house().getStoreys().get(0),
        measures -> {
          List<Storey> standing = new ArrayList<>(sheet.house().getStoreys());
          measures.scheme().getRemovals().forEach(removal -> standing.remove(removal.getElement()));
          if (standing.size() < 2) {
            throw Refusal.because("lastStorey");
          }
          measures.remove(standing.get(standing.size() - 1));
        });
  }

  private static Edit toggle(
      Sheet sheet,
      Element element,
      Function<Scheme, List<? extends Measure>> list,
      Consumer<Measures> add) {
    return edit(
        sheet,
        element,
        measures -> {
          if (!list.apply(measures.scheme())
              .removeIf(measure -> measure.eCrossReferences().contains(element))) {
            add.accept(measures);
          }
        });
  }

  private static Edit edit(Sheet sheet, Element selected, Consumer<Measures> change) {
    return Edit.of(
        "measure",
        () -> {
          change.accept(
              new Measures(
                  sheet.house(), sheet.scheme().orElseThrow(() -> Refusal.because("noScheme"))));
          return selected instanceof Storey ? List.of(selected) : List.of();
        });
  }

  private static boolean isPlastered(Wall wall, Side side) {
    return wall.getPlasterFaces() == 2
        || wall.getPlasterFaces() == 1 && wall.isSetPlasterSide() && wall.getPlasterSide() == side;
  }

  /** A jacket that names no face is drawn on the left one. */
  private static boolean lies(Jacket jacket, Wall wall, Side side, Span span) {
    return jacket.getWall() == wall
        && Extents.span(jacket).overlaps(span)
        && (jacket.getFaces() == 2 || jacket.getSide() == side);
  }

  /** Leaves the rest of the jacket: before the span, after it, and on the other face. */
  private static void cutOut(Measures measures, Jacket jacket, Side side, Span span) {
    Span whole = Extents.span(jacket);
    for (Span rest : Spans.of(List.of(span)).gapsWithin(whole)) {
      measures
          .scheme()
          .getJackets()
          .add(Measures.lay(EcoreUtil.copy(jacket), jacket.getWall(), rest));
    }
    if (jacket.getFaces() == 2) {
      jacket.setFaces(1);
      jacket.setSide(side == Side.LEFT ? Side.RIGHT : Side.LEFT);
      Measures.lay(jacket, jacket.getWall(), whole.intersection(span));
    } else {
      EcoreUtil.remove(jacket);
    }
  }
}
