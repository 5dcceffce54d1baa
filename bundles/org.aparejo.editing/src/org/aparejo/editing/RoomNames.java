package org.aparejo.editing;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Region;
import org.aparejo.base.text.Text;
import org.aparejo.model.casa.CasaFactory;
import org.aparejo.model.casa.Room;
import org.aparejo.model.casa.Storey;
import org.aparejo.model.casa.Wall;
import org.eclipse.emf.ecore.EObject;

/** Names the enclosed spaces of a storey, each of them once. */
public final class RoomNames {
  private static final List<String> USUAL =
      List.of(
          "living",
          "dining",
          "livingDining",
          "kitchen",
          "bedroom",
          "bathroom",
          "laundry",
          "patio",
          "hall",
          "garage",
          "shop",
          "store");

  private RoomNames() {}

  public static List<Text> usual() {
    return USUAL.stream().map(use -> Texts.of("room." + use)).toList();
  }

  public static Edit add(Sheet sheet, Point at, String name) {
    return Edit.of(
        "roomName",
        () -> {
          Room room = new Ids(sheet.house()).name(CasaFactory.eINSTANCE.createRoom());
          room.setName(name.replaceAll("[\\p{Cntrl}\\uFFFE\\uFFFF]", " ").strip());
          room.setAt(at.rounded());
          if (room.getName().isEmpty()) {
            throw Refusal.because("noName");
          }
          sheet.add(room);
          requireFit(sheet.storey(), List.of(room));
          return List.of(room);
        });
  }

  /** Why no name may be put at the point; empty if one may. */
  public static Optional<Text> objection(Storey storey, Spaces spaces, Point at) {
    return objection(placed(storey), spaces, at);
  }

  /** Those that moved or deleted walls have left in the open, or in a space with another name. */
  public static List<Room> strays(Storey storey) {
    if (placed(storey).isEmpty()) {
      return List.of();
    }
    Spaces spaces = new Spaces(storey);
    return placed(storey).stream()
        .filter(room -> objection(others(storey, room), spaces, room.getAt()).isPresent())
        .toList();
  }

  /** Refuses names that were put where they name nothing. Those that came with walls are let be. */
  static void requireFit(Storey storey, Collection<? extends EObject> put) {
    List<Room> rooms = Parts.only(put, Room.class);
    if (!rooms.isEmpty() && Parts.only(put, Wall.class).isEmpty()) {
      Spaces spaces = new Spaces(storey);
      for (Room room : rooms) {
        Optional<Text> objection = objection(others(storey, room), spaces, room.getAt());
        if (objection.isPresent()) {
          throw new Refusal(objection.get());
        }
      }
    }
  }

  private static Optional<Text> objection(List<Room> named, Spaces spaces, Point at) {
    Optional<Region> space = spaces.at(at);
    return space.isEmpty()
        ? Optional.of(Texts.of("refusal.notEnclosed"))
        : named.stream()
            .filter(other -> space.get().distance(other.getAt()) == 0)
            .findFirst()
            .map(other -> Texts.of("refusal.named", Objects.toString(other.getName(), "")));
  }

  private static List<Room> others(Storey storey, Room room) {
    return placed(storey).stream().filter(other -> other != room).toList();
  }

  private static List<Room> placed(Storey storey) {
    return storey.getRooms().stream().filter(Parts::isPlaced).toList();
  }
}
