package org.aparejo.core.works;

import java.util.Optional;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.text.Text;
import org.aparejo.model.casa.Element;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.Scheme;
import org.aparejo.model.casa.Side;
import org.aparejo.model.casa.Storey;

/**
 * An entry of the retrofit palette.
 *
 * @param id tells it from all other tools
 * @param hint says what to click
 */
public record WorkTool(String id, Text label, Text hint, Target target, Use use) {
  /** What the user points at. */
  public enum Target {
    /** One face of a pier, or of a whole wall. */
    FACE,
    WALL,
    OPENING,
    SLAB,
    /** A parapet or gable. */
    PARAPET,
    /** A wall, column, parapet or gable, even one that the scheme demolishes. */
    MEMBER,
    /** A rectangle that is dragged out. The line is its diagonal. */
    AREA,
    /** A line that is dragged out. */
    LINE
  }

  /**
   * What was pointed at.
   *
   * @param element empty for an area or a line
   * @param line the part of the wall's centre line, for a face; what was dragged out; or else the
   *     point that was clicked, twice
   * @param side of the wall that the pointer was on
   */
  public record Pick(Storey storey, Optional<Element> element, Segment line, Side side) {}

  /** Puts the work into the scheme, or takes it out if it is there already. */
  public interface Use {
    /** Gives the reason if it cannot be done, and then changes nothing. */
    Optional<Text> apply(House house, Scheme scheme, Pick pick);
  }
}
