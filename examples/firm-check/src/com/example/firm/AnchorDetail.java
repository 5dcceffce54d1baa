package com.example.firm;

import static com.example.firm.FirmMethod.TEXTS;

import org.aparejo.core.works.Captions;
import org.aparejo.core.works.Detail;
import org.aparejo.core.works.Ink;

/** A section through the top of a wall, its anchor and the roof's purlin. */
final class AnchorDetail {
  private AnchorDetail() {}

  static Detail of(AnchorRow row) {
    double halfM = row.wall().thicknessM() / 2;
    return new Detail(
            TEXTS.text("anchor.detail", Captions.mm(row.spacingM()), Captions.mm(2 * halfM)))
        .box(Ink.EXISTING, -halfM, -0.45, halfM, 0)
        .box(Ink.SLAB, -0.25, 0, 0.25, 0.1)
        .line(Ink.STEEL, 0, -0.3, 0, 0.12, 0.18, 0.12)
        .dimension(-halfM - 0.1, -0.3, -halfM - 0.1, 0)
        .key(0.18, 0.12, 0.35, TEXTS.text("anchor.hook"))
        .key(0, -0.2, 0.35, TEXTS.text("anchor.bar"));
  }
}
