package org.aparejo.works.joint;

import org.aparejo.base.text.Catalog;
import org.aparejo.base.text.Text;
import org.aparejo.core.works.Captions;
import org.aparejo.core.works.Detail;
import org.aparejo.core.works.Ink;
import org.aparejo.works.slab.CutEdge;

/** A section through a joint, where it meets a slab. */
public final class JointDetail {
  private static final Catalog TEXTS = new Catalog(JointDetail.class);
  private static final double WALL_M = 0.12;
  private static final double DOWN_M = 0.4;

  private JointDetail() {}

  static Detail between(double widthM, CutEdge edge) {
    Detail detail =
        new Detail(title("detail.joint", widthM, edge))
            .box(Ink.EXISTING, -WALL_M, -DOWN_M, 0, -edge.thicknessM());
    return ownSide(floor(detail, edge, 0, -1), widthM, edge);
  }

  /** With the shared wall, which is left to the neighbour, on the left. */
  public static Detail besideNeighbour(double widthM, CutEdge edge) {
    Detail detail =
        new Detail(title("detail.parting", widthM, edge))
            .box(Ink.EXISTING, -WALL_M, -DOWN_M, 0, 0.02)
            .key(-WALL_M / 2, -0.2, -WALL_M - 0.1, TEXTS.text("key.shared"));
    return ownSide(detail, widthM, edge);
  }

  private static Text title(String key, double widthM, CutEdge edge) {
    return edge.thicknessM() > 0
        ? TEXTS.text(key, Captions.mm(widthM), Captions.mm(edge.thicknessM()))
        : TEXTS.text(key + ".light", Captions.mm(widthM));
  }

  private static Detail floor(Detail detail, CutEdge edge, double x, int side) {
    return edge.thicknessM() > 0
        ? edge.draw(detail, x, side)
        : detail.line(Ink.OUTLINE, x, 0.01, x + side * 0.4, 0.01);
  }

  private static Detail ownSide(Detail detail, double widthM, CutEdge edge) {
    double t = edge.thicknessM();
    double keyX = widthM + 0.48;
    floor(detail, edge, widthM, 1)
        .box(Ink.NEW, widthM, -DOWN_M, widthM + WALL_M, -t)
        .box(Ink.PLASTER, 0, -0.02, widthM, 0)
        .box(Ink.OUTLINE, widthM + 0.3, -DOWN_M, widthM + 0.35, -t)
        .line(Ink.OUTLINE, -0.1, 0.03, 0, 0.03, widthM / 2, 0.07, widthM, 0.03, widthM + 0.1, 0.03)
        .dimension(0, -DOWN_M - 0.08, widthM, -DOWN_M - 0.08)
        .key(widthM / 2, 0.07, keyX, TEXTS.text("key.cover"))
        .key(widthM + 0.35, -DOWN_M / 2 - 0.03, keyX, edge.propping())
        .key(widthM / 2, -DOWN_M + 0.05, keyX, TEXTS.text("key.gap"));
    return t > 0 ? detail.key(widthM + 0.11, 0.035 - t, keyX, CutEdge.note()) : detail;
  }
}
