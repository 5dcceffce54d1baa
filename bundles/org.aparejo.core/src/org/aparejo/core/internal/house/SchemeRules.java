package org.aparejo.core.internal.house;

import java.util.List;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Unit;
import org.aparejo.model.casa.Addition;
import org.aparejo.model.casa.Beam;
import org.aparejo.model.casa.Element;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.Jacket;
import org.aparejo.model.casa.JacketKind;
import org.aparejo.model.casa.Leaf;
import org.aparejo.model.casa.Measure;
import org.aparejo.model.casa.Removal;
import org.aparejo.model.casa.Scheme;
import org.aparejo.model.casa.Side;
import org.aparejo.model.casa.Slab;
import org.aparejo.model.casa.Storey;
import org.aparejo.model.casa.Wall;
import org.aparejo.model.casa.WallLayer;
import org.aparejo.model.geometry.Extents;
import org.eclipse.emf.ecore.EObject;

/** What a scheme's measures must meet, so that none counts twice or acts on nothing. */
final class SchemeRules {
  private final House house;
  private final Scheme scheme;
  private final Works works;
  private final Faults faults;

  private SchemeRules(House house, Scheme scheme, Faults faults) {
    this.house = house;
    this.scheme = scheme;
    this.works = new Works(scheme);
    this.faults = faults;
  }

  static void check(House house, Scheme scheme, Faults faults) {
    SchemeRules rules = new SchemeRules(house, scheme, faults);
    scheme.getRemovals().forEach(rules::checkRemoval);
    rules.checkAdditions();
    scheme.getInfills().forEach(infill -> rules.checkTarget(infill, infill.getOpening()));
    scheme.getLintels().forEach(lintel -> rules.checkTarget(lintel, lintel.getOpening()));
    scheme.getTieBeams().forEach(beam -> rules.checkTarget(beam, beam.getWall()));
    scheme.getLightRoofs().forEach(roof -> rules.checkTarget(roof, roof.getSlab()));
    scheme.getWallRepairs().forEach(repair -> rules.checkTarget(repair, repair.getWall()));
    scheme.getJackets().forEach(rules::checkJacket);
    scheme.getLeaves().forEach(rules::checkLeaf);
    Stream.<List<? extends Measure>>of(
            scheme.getCuts(),
            scheme.getPatches(),
            scheme.getOpeningChanges(),
            scheme.getBreaches(),
            scheme.getFootings(),
            scheme.getParapetChanges(),
            scheme.getStrippings(),
            scheme.getPartings(),
            scheme.getWorks())
        .<Measure>flatMap(List::stream)
        .forEach(
            measure ->
                measure
                    .eCrossReferences()
                    .forEach(target -> rules.checkTarget(measure, (Element) target)));
    new AlterationRules(house, rules.works, faults).check(scheme);
  }

  private void checkRemoval(Removal removal) {
    Element element = removal.getElement();
    if (element instanceof Storey storey) {
      List<Storey> storeys = house.getStoreys();
      int index = storeys.indexOf(storey);
      if (index == 0 || !works.removed.containsAll(storeys.subList(index, storeys.size()))) {
        faults.add(removal, "removal.storey", storey.getId());
      }
    } else if (!(element.eContainer() instanceof Storey)
        || element instanceof Slab
        || element instanceof Beam) {
      faults.add(removal, "removal.kind", element.getId());
    }
  }

  private void checkAdditions() {
    for (Addition addition : scheme.getAdditions()) {
      checkTarget(addition, addition.getStorey());
      addition.getWalls().forEach(wall -> WallRules.check(wall, addition.getStorey(), faults));
      addition.getBeams().forEach(beam -> WallRules.checkLength(beam, faults));
    }
    scheme.getAdditions().stream()
        .map(Addition::getStorey)
        .distinct()
        .forEach(
            storey ->
                WallRules.checkOverlaps(
                    works.walls(storey), wall -> wall.eContainer() instanceof Addition, faults));
  }

  private void checkTarget(Measure measure, Element target) {
    for (EObject at = target; at != null; at = at.eContainer()) {
      if (at instanceof Element element && works.removed.contains(element)) {
        faults.add(measure, "measure.removed", target.getId());
      } else if (at instanceof Scheme other && other != scheme) {
        faults.add(measure, "measure.otherScheme", target.getId(), other.getId());
      }
    }
  }

  private void checkLayer(WallLayer layer) {
    Wall wall = layer.getWall();
    checkTarget(layer, wall);
    double lengthM = Extents.line(wall).length();
    Span span = Extents.span(layer);
    if (span.length() <= 0 || span.end() > lengthM + Tolerance.SNAP_M) {
      faults.add(layer, "layer.outside", wall.getId(), Unit.METRE.of(lengthM));
    }
  }

  private void checkLeaf(Leaf leaf) {
    checkLayer(leaf);
    if (!alongside(leaf, works.leavesOn(leaf.getWall())).isEmpty()) {
      faults.add(leaf, "leaf.twice", leaf.getWall().getId());
    }
  }

  private void checkJacket(Jacket jacket) {
    checkLayer(jacket);
    Wall wall = jacket.getWall();
    List<Jacket> others = alongside(jacket, works.jacketsOn(wall));
    int faces = jacket.getFaces() + others.stream().mapToInt(Jacket::getFaces).sum();
    if (faces > 2
        || others.stream().anyMatch(other -> other.isSetSide() && isOn(jacket, other.getSide()))) {
      faults.add(jacket, "jacket.twice", wall.getId());
    } else if (jacket.getKind() == JacketKind.PLASTER && coversOldPlaster(jacket, others)) {
      faults.add(jacket, "jacket.plastered", wall.getId());
    }
  }

  private boolean coversOldPlaster(Jacket jacket, List<Jacket> others) {
    Wall wall = jacket.getWall();
    if (works.stripped.contains(wall)) {
      return false;
    }
    long otherCoats =
        others.stream().filter(other -> other.getKind() == JacketKind.PLASTER).count();
    return wall.getPlasterFaces() + jacket.getFaces() + otherCoats > 2
        || wall.getPlasterFaces() == 1
            && wall.isSetPlasterSide()
            && isOn(jacket, wall.getPlasterSide());
  }

  private static boolean isOn(WallLayer layer, Side side) {
    return layer.isSetSide() && layer.getSide() == side;
  }

  /** The others that are there where this one begins. Layers pile up most where one begins. */
  private <T extends WallLayer> List<T> alongside(T layer, List<T> layers) {
    if (faults.isFull()) {
      return List.of();
    }
    double begun = layer.getOffset() + Tolerance.SNAP_M;
    return layers.stream()
        .filter(
            other ->
                other != layer && other.getOffset() <= begun && begun < Extents.span(other).end())
        .toList();
  }
}
