package org.aparejo.editing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.SpatialIndex;
import org.aparejo.model.casa.Addition;
import org.aparejo.model.casa.CasaFactory;
import org.aparejo.model.casa.Element;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.Opening;
import org.aparejo.model.casa.PluginDatum;
import org.aparejo.model.casa.Removal;
import org.aparejo.model.casa.Scheme;
import org.aparejo.model.casa.SoilPit;
import org.aparejo.model.casa.Storey;
import org.aparejo.model.casa.Underlay;
import org.aparejo.model.casa.Wall;
import org.aparejo.model.geometry.Extents;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;

/**
 * Where drawing happens: one storey, as found or under a scheme.
 *
 * @param underlay the lines of the storey's underlay, where they lie on the plan
 */
public record Sheet(
    House house, Storey storey, Optional<Scheme> scheme, SpatialIndex<Segment> underlay) {
  public static final SpatialIndex<Segment> NO_UNDERLAY =
      new SpatialIndex<>(List.of(), Segment::box);

  public Sheet(House house, Storey storey, Optional<Scheme> scheme) {
    this(house, storey, scheme, NO_UNDERLAY);
  }

  /**
   * What stands on the sheet and has a place on it, with the slabs' voids and the ground floor's
   * pits.
   */
  public List<EObject> contents() {
    List<EObject> contents = new ArrayList<>(storey.eContents());
    storey.getSlabs().forEach(slab -> contents.addAll(slab.getVoids()));
    if (below().isEmpty()) {
      contents.addAll(house.getPits());
    }
    scheme.ifPresent(
        works -> {
          works.getRemovals().stream()
              .map(Removal::getElement)
              .filter(Objects::nonNull)
              .forEach(contents::remove);
          additions(works).forEach(addition -> contents.addAll(addition.eContents()));
        });
    contents.removeIf(
        object ->
            object instanceof PluginDatum || object instanceof Underlay || !Parts.isPlaced(object));
    return contents;
  }

  public <T> List<T> all(Class<T> type) {
    return Parts.only(contents(), type);
  }

  public Optional<Sheet> below() {
    int index = house.getStoreys().indexOf(storey);
    return index > 0
        ? Optional.of(new Sheet(house, house.getStoreys().get(index - 1), scheme))
        : Optional.empty();
  }

  /** The wall whose centre line is nearest to the point, if within the reach of its face. */
  public Optional<Wall> wallAt(Point point, double reachM) {
    return all(Wall.class).stream()
        .filter(wall -> Extents.line(wall).distance(point) <= reachM + wall.getThickness() / 2)
        .min(Comparator.comparingDouble(wall -> Extents.line(wall).distance(point)));
  }

  /** A scheme never alters the house as found. An underlay or a pit is no part of that. */
  public boolean mayAlter(EObject object) {
    return scheme.isEmpty()
        || Parts.around(object, Underlay.class).isPresent()
        || Parts.around(object, SoilPit.class).isPresent()
        || Parts.around(object, Scheme.class).isPresent();
  }

  void requireAlterable(Collection<? extends EObject> objects) {
    if (!objects.stream().allMatch(this::mayAlter)) {
      throw Refusal.because("asFound");
    }
  }

  /**
   * Puts a named element in the storey, or in the scheme's new work for it. A pit is the house's.
   */
  void add(Element element) {
    if (element instanceof SoilPit pit) {
      if (below().isPresent()) {
        throw Refusal.because("pitAbove");
      }
      house.getPits().add(pit);
      return;
    }
    EObject parent = scheme.<EObject>map(this::addition).orElse(storey);
    EReference holder =
        parent.eClass().getEAllContainments().stream()
            .filter(each -> each.getEReferenceType() == element.eClass())
            .findFirst()
            .orElseThrow(() -> Refusal.because("asFound"));
    Parts.children(parent, holder).add(element);
  }

  private List<Addition> additions(Scheme works) {
    return works.getAdditions().stream()
        .filter(addition -> addition.getStorey() == storey)
        .toList();
  }

  private Addition addition(Scheme works) {
    if (additions(works).isEmpty()) {
      Addition addition = CasaFactory.eINSTANCE.createAddition();
      addition.setStorey(storey);
      works.getAdditions().add(addition);
    }
    return additions(works).get(0);
  }

  /** Where each opening of a wall lies along it, with those that the scheme moves or makes. */
  public Map<Opening, Span> openingsOf(Wall wall) {
    Map<Opening, Span> spans = new LinkedHashMap<>();
    wall.getOpenings().forEach(opening -> spans.put(opening, Extents.span(opening)));
    scheme.ifPresent(
        works -> {
          works.getBreaches().stream()
              .filter(breach -> breach.getWall() == wall)
              .flatMap(breach -> breach.getOpenings().stream())
              .forEach(opening -> spans.put(opening, Extents.span(opening)));
          works
              .getOpeningChanges()
              .forEach(
                  change ->
                      spans.computeIfPresent(
                          change.getOpening(), (opening, span) -> Attachments.span(change)));
        });
    return spans;
  }
}
