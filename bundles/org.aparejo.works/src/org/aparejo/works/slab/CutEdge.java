package org.aparejo.works.slab;

import org.aparejo.base.geometry.Segment;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.works.Captions;
import org.aparejo.core.works.Detail;
import org.aparejo.core.works.Ink;
import org.aparejo.core.works.Material;
import org.aparejo.core.works.PlanWork;
import org.aparejo.core.works.PriceItem;
import org.aparejo.core.works.TypicalWork;
import org.aparejo.works.Takeoff;
import org.aparejo.works.Tally;
import org.aparejo.works.concrete.Rebar;
import org.aparejo.works.concrete.Usual;
import org.aparejo.works.demolition.Demolitions;

/**
 * The new edge of a slab that is sawn. A strip is broken back, the old bars are hooked round two
 * new ones, and the strip is cast again.
 *
 * @param thicknessM zero for a light roof or floor, which is only propped and cut
 */
public record CutEdge(Takeoff on, Segment line, double thicknessM) {
  public static final double STRIP_M = 0.15;

  private static final Rebar BAR = Rebar.of(3, TypicalWork.TIE.concreteMpa());
  private static final int BARS = 2;

  public PlanWork addedTo(PlanWork work) {
    double lengthM = line.length();
    PlanWork propped =
        work.taking(
            new Tally()
                .add(PriceItem.CHASE, lengthM)
                .add(PriceItem.PROP, Demolitions.props(on, lengthM))
                .recipe());
    if (thicknessM == 0) {
      return propped;
    }
    double volumeM3 = lengthM * STRIP_M * thicknessM;
    return propped
        .taking(
            new Tally()
                .add(PriceItem.DEMOLISH_SLAB, lengthM * STRIP_M)
                .rubble(volumeM3)
                .add(PriceItem.CONCRETE, volumeM3)
                .add(Material.CONCRETE, volumeM3)
                .add(PriceItem.FORMWORK, lengthM * (STRIP_M + thicknessM))
                .add(PriceItem.MAKE_GOOD_FLOOR, 2 * STRIP_M * lengthM)
                .recipe())
        .reinforced(
            BAR.cut(SlabChanges.TEXTS.text("role.edge"), BARS, 0, Rebar.roundedUpM(lengthM), 0));
  }

  /**
   * In section, with the slab's top at y = 0.
   *
   * @param side 1 if the slab lies to the right of the edge, and −1 if to its left
   */
  public Detail draw(Detail detail, double edgeX, int side) {
    double inner = edgeX + side * STRIP_M;
    double far = edgeX + side * 0.4;
    double hook = edgeX + side * 0.035;
    double top = -0.025;
    double low = 0.025 - thicknessM;
    return detail
        .box(Ink.SLAB, inner, -thicknessM, far, 0)
        .box(Ink.CONCRETE, edgeX, -thicknessM, inner, 0)
        .line(Ink.STEEL, far, low, hook, low, hook, top, edgeX + side * 0.08, top)
        .bar(hook + side * 0.012, top - 0.012, BAR.diameterM())
        .bar(edgeX + side * 0.11, low + 0.012, BAR.diameterM());
  }

  public static Text note() {
    return SlabChanges.TEXTS.text(
        "key.edge",
        Captions.mm(STRIP_M),
        BARS,
        BAR.number(),
        Captions.mm(BAR.lapM()),
        Unit.MEGAPASCAL.of(BAR.concreteMpa()));
  }

  public Text propping() {
    return SlabChanges.TEXTS.text("key.props", Captions.mm(Usual.PROP_SPACING.in(on.plan())));
  }
}
