package org.aparejo.works.concrete;

import java.util.List;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.plan.ConcreteSection;
import org.aparejo.core.works.Captions;
import org.aparejo.core.works.Detail;
import org.aparejo.core.works.Ink;
import org.aparejo.core.works.TypicalWork;

/** The parts of details that show a cage. */
public final class CageDetails {
  private CageDetails() {}

  /** Across it, centred on the origin, with its width above and its depth to the left. */
  public static Detail cut(Detail detail, Cage cage, double keyX) {
    ConcreteSection section = cage.section();
    double x = section.widthM() / 2;
    double y = section.depthM() / 2;
    double hoopX = Math.max(0.01, x - cage.coverM());
    double hoopY = Math.max(0.01, y - cage.coverM());
    double barX = Math.max(0.005, x - cage.insetM());
    double barY = Math.max(0.005, y - cage.insetM());
    double hookM = Math.min(0.04, Math.min(hoopX, hoopY));
    detail
        .box(Ink.CONCRETE, -x, -y, x, y)
        .line(
            Ink.STEEL,
            -hoopX + hookM,
            hoopY - hookM - 0.015,
            -hoopX,
            hoopY - 0.015,
            -hoopX,
            hoopY,
            hoopX,
            hoopY,
            hoopX,
            -hoopY,
            -hoopX,
            -hoopY,
            -hoopX,
            hoopY,
            -hoopX + 0.015,
            hoopY,
            -hoopX + hookM + 0.015,
            hoopY - hookM);
    for (int i = 0; i < section.bars(); i++) {
      boolean first = i < cage.perRow();
      int count = first ? cage.perRow() : section.bars() - cage.perRow();
      double row = first ? 1 : -1;
      double along = count == 1 ? 0 : 2.0 * (first ? i : i - cage.perRow()) / (count - 1) - 1;
      boolean level = cage.hasRowsAlongWidth();
      detail.bar(
          barX * (level ? along : row), barY * (level ? row : along), cage.bar().diameterM());
    }
    return detail.key(barX, barY, keyX, bars(cage)).key(hoopX, -hoopY, keyX, stirrups(cage));
  }

  /** Its outer bars and its stirrups from the side, along a centre line, for a member so wide. */
  public static Detail along(Detail detail, Cage cage, Segment line, double widthM) {
    double barM = widthM / 2 - cage.insetM();
    for (double side : List.of(barM, -barM)) {
      detail.add(
          new Detail.Line(Ink.STEEL, List.of(line.at(0, side), line.at(line.length(), side))));
    }
    return hoops(detail, cage, line, widthM);
  }

  /** The stirrups alone. */
  public static Detail hoops(Detail detail, Cage cage, Segment line, double widthM) {
    double hoopM = widthM / 2 - cage.coverM();
    double spacingM = Math.max(0.03, cage.section().spacingAtEndsM());
    for (int i = 0; 0.05 + i * spacingM < line.length(); i++) {
      double at = 0.05 + i * spacingM;
      detail.add(new Detail.Line(Ink.STEEL, List.of(line.at(at, hoopM), line.at(at, -hoopM))));
    }
    return detail;
  }

  public static Text bars(Cage cage) {
    ConcreteSection section = cage.section();
    return Rebar.TEXTS.text(
        "detail.bars",
        section.bars(),
        section.bar(),
        Unit.MEGAPASCAL.of(section.yieldMpa()),
        Captions.mm(cage.bar().lapM()),
        Unit.MEGAPASCAL.of(section.concreteMpa()));
  }

  public static Text stirrups(Cage cage) {
    ConcreteSection section = cage.section();
    return Rebar.TEXTS.text(
        section.spacingAtEndsM() < section.stirrupSpacingM()
            ? "detail.stirrups.closer"
            : "detail.stirrups",
        section.stirrup(),
        Captions.mm(section.stirrupSpacingM()),
        Captions.mm(cage.stirrup().stirrupHookM()),
        Captions.mm(cage.coverM()),
        Captions.mm(section.spacingAtEndsM()));
  }

  /** The title of a joint's detail, which names the cage unless that is the usual one. */
  public static Text title(Text joint, Cage cage, ConcreteSection usual) {
    return cage.section().equals(usual)
        ? joint
        : Rebar.TEXTS.text("detail.title", joint, name(cage));
  }

  /** For a title: all that tells it from another cage, but for what is typical. */
  public static Text name(Cage cage) {
    ConcreteSection section = cage.section();
    boolean typical =
        section.endSpacingM() == 0
            && section.concreteMpa() == TypicalWork.TIE.concreteMpa()
            && section.yieldMpa() == TypicalWork.TIE.yieldMpa();
    return typical ? cage.specification() : language -> section.describe().in(language);
  }
}
