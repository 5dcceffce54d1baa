package com.example.firm;

import static com.example.firm.AnchorRow.DEPTH_M;
import static com.example.firm.AnchorRow.HOOK_M;
import static com.example.firm.AnchorRow.RISE_M;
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
        .line(Ink.STEEL, 0, -DEPTH_M, 0, RISE_M, HOOK_M, RISE_M)
        .dimension(-halfM - 0.1, -DEPTH_M, -halfM - 0.1, 0)
        .key(HOOK_M, RISE_M, 0.35, TEXTS.text("anchor.hook"))
        .key(0, -0.2, 0.35, TEXTS.text("anchor.bar"));
  }
}
