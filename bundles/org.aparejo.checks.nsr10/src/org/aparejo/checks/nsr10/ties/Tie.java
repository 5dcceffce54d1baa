package org.aparejo.checks.nsr10.ties;

import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.text.Text;
import org.aparejo.checks.nsr10.common.Texts;
import org.aparejo.core.plan.ConcreteSection;
import org.aparejo.core.plan.PlanColumn;
import org.aparejo.core.plan.PlanFoundation;

/**
 * A tie column or beam, as one wall sees it.
 *
 * @param element the id of the column or beam, or of the wall whose own tie beam it is
 */
public record Tie(String element, ConcreteSection section, Lie lie) {
  /** From the concrete's face to the centre of the bars. The model holds no cover. */
  public static final double BAR_INSET_MM = 40;

  /** Which side of the section runs through the wall. */
  public enum Lie {
    WIDTH_ACROSS,
    DEPTH_ACROSS,
    /** Neither, so only its least side is relied on. */
    SKEW
  }

  static Tie of(PlanColumn column, Segment wall) {
    Point axis = new Point(1, 0).turned(column.angleDegrees());
    Lie lie = Lie.SKEW;
    if (wall.isNearlyParallel(new Segment(new Point(0, 0), axis))) {
      lie = Lie.DEPTH_ACROSS;
    } else if (wall.isNearlyParallel(new Segment(new Point(0, 0), axis.left()))) {
      lie = Lie.WIDTH_ACROSS;
    }
    return new Tie(column.id(), column.section(), lie);
  }

  public static Tie beam(String element, ConcreteSection section) {
    return new Tie(element, section, Lie.WIDTH_ACROSS);
  }

  public Text name() {
    return element.equals(PlanFoundation.PLACE) ? Texts.of("foundation") : Text.verbatim(element);
  }

  /** Its side through the wall. */
  public double acrossMm() {
    return side(lie == Lie.WIDTH_ACROSS);
  }

  /** Its side in the plane of the wall. */
  public double inPlaneMm() {
    return side(lie != Lie.WIDTH_ACROSS);
  }

  public Tie with(ConcreteSection other) {
    return new Tie(element, other, lie);
  }

  /** Larger by this much through the wall, or else in its plane. */
  Tie grown(double byM, boolean across) {
    boolean wider = lie == Lie.SKEW || lie == Lie.WIDTH_ACROSS == across;
    boolean deeper = lie == Lie.SKEW || !wider;
    return with(
        section.withSize(
            Tolerance.rounded(section.widthM() + (wider ? byM : 0)),
            Tolerance.rounded(section.depthM() + (deeper ? byM : 0))));
  }

  public Tie requireBars() throws MissingDataException {
    return require(section.hasBars(), "missing.bars");
  }

  public Tie requireStirrups() throws MissingDataException {
    return require(section.hasStirrups(), "missing.stirrups");
  }

  private Tie require(boolean given, String key) throws MissingDataException {
    if (!given || !section.hasSize() || !section.hasStrengths()) {
      throw new MissingDataException(Texts.of(key, name()));
    }
    return this;
  }

  private double side(boolean isWidth) {
    return 1000
        * (lie == Lie.SKEW ? section.leastSideM() : isWidth ? section.widthM() : section.depthM());
  }
}
