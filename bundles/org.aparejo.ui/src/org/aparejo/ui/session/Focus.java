package org.aparejo.ui.session;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.aparejo.core.finding.Finding;
import org.aparejo.editing.Parts;
import org.aparejo.model.casa.Element;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.Scheme;
import org.aparejo.model.casa.Storey;
import org.aparejo.model.validation.Places;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * What of a house is in hand: the storey and scheme that are shown, the selection, and its finding.
 */
final class Focus {
  Optional<Storey> storey = Optional.empty();
  Optional<Scheme> scheme = Optional.empty();
  List<EObject> selection = List.of();
  Optional<Finding> finding = Optional.empty();

  private final House house;

  /** Tells the same finding again after a new check. */
  private String findingKey = "";

  /** Whether its elements are still to be selected, once it is found. */
  private boolean awaited;

  Focus(House house) {
    this.house = house;
  }

  void select(List<? extends EObject> objects) {
    selection = List.copyOf(objects);
    finding = Optional.empty();
    findingKey = "";
    awaited = false;
    if (!objects.isEmpty()) {
      storey = Parts.storeyOf(objects.get(0)).or(() -> storey);
      scheme = Parts.around(objects.get(0), Scheme.class).or(() -> scheme);
    }
  }

  /** Selects its elements, or else the walls whose piers it looked at. */
  void choose(Finding chosen) {
    Set<String> names = new HashSet<>(chosen.elements());
    if (names.isEmpty()) {
      chosen.piers().forEach(mark -> names.addAll(mark.pier().wallIds()));
    }
    Stream<EObject> byId =
        Parts.all(house, Element.class).stream()
            .filter(each -> names.contains(Parts.nameOf(each)))
            .map(EObject.class::cast);
    Stream<EObject> byPath =
        names.stream()
            .filter(name -> name.startsWith("//"))
            .flatMap(path -> Places.find(house, path).stream());
    List<EObject> objects = Stream.concat(byId, byPath).distinct().toList();
    Optional<Storey> shown = storey;
    select(objects);
    if (objects.stream().anyMatch(each -> Parts.storeyOf(each).equals(shown))) {
      storey = shown;
    }
    house.getStoreys().stream()
        .filter(each -> chosen.storey().equals(Optional.of(Parts.nameOf(each))))
        .forEach(each -> storey = Optional.of(each));
    finding = Optional.of(chosen);
    findingKey = Outcome.keyOf(chosen);
  }

  void refind(List<Finding> findings) {
    finding = Outcome.find(findings, findingKey);
    if (awaited) {
      finding.ifPresent(this::choose);
    }
  }

  void await(String key) {
    findingKey = key;
    awaited = true;
  }

  /** An undo or a deletion may have taken any of them out. */
  void keepWithinHouse() {
    selection = selection.stream().filter(this::isInHouse).toList();
    scheme = scheme.filter(this::isInHouse);
    storey = storey.filter(this::isInHouse).or(() -> house.getStoreys().stream().findFirst());
  }

  private boolean isInHouse(EObject object) {
    return EcoreUtil.isAncestor(house, object);
  }
}
