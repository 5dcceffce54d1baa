package org.aparejo.editing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.input.BadInputException;
import org.aparejo.model.casa.CasaFactory;
import org.aparejo.model.casa.Element;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.Masonry;
import org.aparejo.model.casa.Section;
import org.aparejo.model.casa.Storey;
import org.aparejo.model.casa.Wall;
import org.aparejo.model.file.HouseFile;
import org.aparejo.model.validation.Places;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Copies and pastes, by the text of a small house, so that it works between houses too. */
public final class Clips {
  private Clips() {}

  /** With the masonries and sections that they use. An opening or void goes with what holds it. */
  public static String copy(List<EObject> selected) {
    List<Element> elements =
        Parts.only(selected, Element.class).stream()
            .filter(each -> !Parts.points(each).isEmpty() && Parts.isPlaced(each))
            .toList();
    if (elements.isEmpty()) {
      throw Refusal.because("nothing");
    }
    House clip = CasaFactory.eINSTANCE.createHouse();
    Storey storey = CasaFactory.eINSTANCE.createStorey();
    clip.getStoreys().add(storey);
    Stream<EObject> used =
        elements.stream().flatMap(each -> each.eCrossReferences().stream()).distinct();
    Sheet sheet = new Sheet(clip, storey, Optional.empty());
    for (EObject copy : EcoreUtil.copyAll(Stream.concat(used, elements.stream()).toList())) {
      if (!addShared(clip, copy)) {
        sheet.add((Element) copy);
      }
    }
    return HouseFile.toXml(clip);
  }

  /** The elements in a text, if it is a clip. */
  public static Optional<Sheet> read(String text) {
    try {
      House clip = HouseFile.parse(text).house();
      return clip.getStoreys().stream()
          .findFirst()
          .map(storey -> new Sheet(clip, storey, Optional.empty()))
          .filter(sheet -> !sheet.contents().isEmpty());
    } catch (BadInputException notAClip) {
      return Optional.empty();
    }
  }

  public static Edit paste(Sheet sheet, Sheet clip, Point by) {
    return Edit.of(
        "paste",
        () -> {
          Ids ids = new Ids(sheet.house());
          Map<EObject, EObject> shared = new HashMap<>();
          List<Element> pasted = List.copyOf(EcoreUtil.copyAll(clip.all(Element.class)));
          for (Element element : pasted) {
            Places.contents(element)
                .forEach(
                    part -> Parts.place(part, Parts.points(part).stream().map(by::plus).toList()));
            for (EReference reference : element.eClass().getEAllReferences()) {
              if (!reference.isContainment() && element.eGet(reference) instanceof Element used) {
                element.eSet(
                    reference,
                    shared.computeIfAbsent(used, unused -> adopt(sheet.house(), used, ids)));
              }
            }
            if (sheet.scheme().isPresent() && element instanceof Wall wall) {
              NewMasonry.renew(sheet.house(), wall);
            }
            sheet.add(ids.name(element));
          }
          RoomNames.requireFit(sheet.storey(), pasted);
          return pasted;
        });
  }

  /** The house's own if it has the very same; a namesake with other values is not it. */
  static EObject adopt(House house, Element used, Ids ids) {
    return house.eContents().stream()
        .filter(own -> EcoreUtil.equals(own, used))
        .findFirst()
        .or(() -> house.eContents().stream().filter(own -> differsOnlyInId(own, used)).findFirst())
        .orElseGet(
            () -> {
              Element copy = EcoreUtil.copy(used);
              addShared(house, ids.name(copy));
              return copy;
            });
  }

  private static boolean differsOnlyInId(EObject own, Element used) {
    if (own.eClass() != used.eClass()) {
      return false;
    }
    Element renamed = EcoreUtil.copy(used);
    renamed.setId(((Element) own).getId());
    return EcoreUtil.equals(own, renamed);
  }

  private static boolean addShared(House house, EObject object) {
    return object instanceof Masonry masonry && house.getMasonries().add(masonry)
        || object instanceof Section section && house.getSections().add(section);
  }
}
