package org.aparejo.works.parapet;

import java.util.ArrayList;
import java.util.List;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.text.Catalog;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.plan.PlanParapet;
import org.aparejo.core.works.Callout;
import org.aparejo.core.works.Captions;
import org.aparejo.core.works.Detail;
import org.aparejo.core.works.Detailing;
import org.aparejo.core.works.Ink;
import org.aparejo.works.concrete.Cage;
import org.aparejo.works.concrete.CageDetails;

/** The band across, and a column with its foot. */
final class ParapetDetails {
  private static final Catalog TEXTS = Parapets.TEXTS;

  /** Of a column, as it is drawn. */
  private static final double SHOWN_M = 0.55;

  private ParapetDetails() {}

  static Detailing of(List<Coping> copings) {
    List<Callout> callouts = new ArrayList<>();
    List<Text> notes = new ArrayList<>();
    for (Coping coping : copings) {
      PlanParapet parapet = coping.parapet();
      if (coping.isLowered()) {
        notes.add(TEXTS.text("detail.lower", parapet.id(), Unit.METRE.of(parapet.heightM())));
      }
      if (coping.getsBand()) {
        callouts.add(
            Callout.along(parapet.id(), parapet.line(), band(coping)).of(CopingWorks.BAND));
      }
      if (coping.getsColumns()) {
        callouts.add(
            Callout.along(parapet.id(), parapet.line(), column(coping)).of(CopingWorks.COLUMNS));
      }
    }
    return new Detailing(950, callouts, notes);
  }

  private static Detail band(Coping coping) {
    Cage cage = coping.band();
    boolean gable = coping.parapet().gable();
    double x = cage.section().widthM() / 2;
    double y = cage.section().depthM() / 2;
    double keyX = x + 0.2;
    Detail detail =
        new Detail(TEXTS.text(gable ? "detail.band.gable" : "detail.band", cage.specification()))
            .box(Ink.EXISTING, -x, -y - 0.25, x, -y)
            .dimension(-x, -y - 0.33, x, -y - 0.33)
            .dimension(-x - 0.1, -y, -x - 0.1, y)
            .key(
                0,
                -y - 0.15,
                keyX,
                TEXTS.text(
                    gable ? "key.gable" : "key.parapet", Captions.mm(CopingWorks.EMBEDDED_M)));
    if (gable) {
      detail
          .box(Ink.OUTLINE, -0.15, y, x + 0.1, y + 0.1)
          .key(x, y + 0.06, keyX, TEXTS.text("key.purlin"));
    }
    return CageDetails.cut(detail, cage, keyX);
  }

  /** Across the wall, with the top of the slab or tie beam at y = 0. */
  private static Detail column(Coping coping) {
    Cage cage = coping.column();
    double x = cage.section().widthM() / 2;
    double barX = x - cage.insetM();
    double anchorM = cage.bar().developmentM();
    double t = coping.slabM();
    double stubM = new CopingWorks(coping).stubM();
    double keyX = t > 0 ? anchorM + 0.3 : x + 0.2;
    Detail detail =
        new Detail(
            TEXTS.text(
                t > 0 ? "detail.column.slab" : "detail.column.wall",
                cage.specification(),
                Captions.mm(t)));
    if (t > 0) {
      detail
          .box(Ink.SLAB, anchorM + 0.1 - x, -t, anchorM + 0.22, 0)
          .box(Ink.CONCRETE, -x, -t, anchorM + 0.1 - x, 0)
          .dimension(-barX, -t - 0.09, anchorM - barX, -t - 0.09)
          .key(
              anchorM - 0.1,
              -t / 2,
              keyX,
              TEXTS.text("key.pocket", Captions.mm(Coping.POCKET_M), Captions.mm(anchorM)));
    } else {
      detail
          .box(Ink.EXISTING, -x, -stubM - 0.1, x, -stubM)
          .box(Ink.CONCRETE, -x, -stubM, x, 0)
          .line(Ink.OUTLINE, -x - 0.05, 0, x + 0.05, 0)
          .dimension(-x - 0.12, -stubM, -x - 0.12, 0)
          .key(barX, -stubM / 2, keyX, TEXTS.text("key.stub", Captions.mm(stubM)));
    }
    double topM = t > 0 ? SHOWN_M : SHOWN_M - 0.2;
    detail.box(Ink.CONCRETE, -x, 0, x, topM).dimension(-x, topM + 0.07, x, topM + 0.07);
    for (double at : List.of(-barX, barX)) {
      double lowM = t > 0 ? -t / 2 + at / 8 : cage.coverM() - stubM;
      detail.line(
          Ink.STEEL,
          t > 0
              ? new double[] {at, topM, at, lowM, at + anchorM, lowM}
              : new double[] {at, topM, at, lowM});
    }
    return CageDetails.hoops(
            detail, cage, new Segment(new Point(0, -stubM), new Point(0, topM)), 2 * x)
        .key(
            barX,
            topM - 0.07,
            keyX,
            TEXTS.text(
                "key.bars",
                cage.section().bars(),
                cage.bar().number(),
                Captions.mm(cage.bar().hookLegM())))
        .key(barX, 0.1, keyX, CageDetails.stirrups(cage));
  }
}
