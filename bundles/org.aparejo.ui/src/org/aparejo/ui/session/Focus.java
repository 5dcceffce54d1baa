package org.aparejo.ui.session;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.FindingPart;
import org.aparejo.core.summary.DefectList;
import org.aparejo.editing.Parts;
import org.aparejo.model.casa.Element;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.Scheme;
import org.aparejo.model.casa.Storey;
import org.aparejo.model.validation.Places;
import org.aparejo.ui.Words;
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

  /** The defect of that finding that was chosen, as it then was. */
  private Optional<FindingPart> part = Optional.empty();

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
    part = Optional.empty();
    findingKey = "";
    awaited = false;
    if (!objects.isEmpty()) {
      storey = Parts.storeyOf(objects.get(0)).or(() -> storey);
      scheme = Parts.around(objects.get(0), Scheme.class).or(() -> scheme);
    }
  }

  void choose(Finding chosen) {
    show(chosen, FindingPart.whole(chosen));
  }

  void choose(DefectList.Row row) {
    show(row.finding(), row.part());
    part = Optional.of(row.part());
  }

  /**
   * The chosen defect, after any new check: that of the same elements, and if there are several, of
   * the same words. A finding's only row is always it.
   */
  Optional<DefectList.Row> row(DefectList defects) {
    List<DefectList.Row> rows =
        defects.rows().stream().filter(row -> finding.equals(Optional.of(row.finding()))).toList();
    List<DefectList.Row> alike =
        rows.stream()
            .filter(
                row -> rows.size() == 1 || part.filter(was -> isAt(was, row.part())).isPresent())
            .toList();
    return alike.stream()
        .filter(
            row ->
                part.map(was -> Words.of(was.words()))
                    .orElse("")
                    .equals(Words.of(row.part().words())))
        .findFirst()
        .or(() -> alike.stream().findFirst());
  }

  private static boolean isAt(FindingPart one, FindingPart other) {
    return one.storey().equals(other.storey()) && one.elements().equals(other.elements());
  }

  /** Selects the part's elements, or else the walls whose piers the finding looked at. */
  private void show(Finding chosen, FindingPart told) {
    Set<String> names = new HashSet<>(told.elements());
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
        .filter(each -> told.storey().equals(Parts.nameOf(each)))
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
    part = Optional.empty();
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
