package org.aparejo.editing;

import java.util.List;
import java.util.Optional;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.core.engine.Planner;
import org.aparejo.core.finding.Fix;
import org.aparejo.core.plan.ConcreteSection;
import org.aparejo.core.plan.PlanColumn;
import org.aparejo.model.casa.Beam;
import org.aparejo.model.casa.CasaFactory;
import org.aparejo.model.casa.Column;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.Scheme;
import org.aparejo.model.casa.Storey;

/** Adds a scheme's columns. */
public final class NewColumns {
  private static final int POST_BAR = 4;
  private static final double BEAM_DEPTH_M = 0.30;

  private final House house;
  private final Optional<Scheme> scheme;
  private final Ids ids;

  public NewColumns(House house, Scheme scheme) {
    this.house = house;
    this.scheme = Optional.of(scheme);
    ids = new Ids(house);
  }

  /** A column with four bars. */
  public void add(Storey storey, PlanColumn like) {
    Column column = ids.name(CasaFactory.eINSTANCE.createColumn());
    column.setAt(like.at().rounded());
    column.setAngle(like.angleDegrees());
    column.setWidth(like.widthM());
    column.setDepth(like.depthM());
    column.setBars(like.bars());
    column.setBar(like.bar());
    new Sheet(house, storey, scheme).add(column);
  }

  /** A column that stands free. */
  public static PlanColumn post(Point at, double sideM) {
    return new PlanColumn(
        "",
        at,
        0,
        ConcreteSection.UNKNOWN.withSize(sideM, sideM).withBars(Frames.TIE_BARS, POST_BAR),
        true);
  }

  /** A column cut into a wall, and as thick as that. */
  public static PlanColumn tie(Point at, Segment wall, double thicknessM) {
    double degrees = Math.toDegrees(Math.atan2(wall.direction().y(), wall.direction().x()));
    return new PlanColumn(
        "",
        at,
        Tolerance.rounded(degrees + 360) % 180,
        ConcreteSection.UNKNOWN
            .withSize(Frames.USUAL_SIDE_M, Math.max(Frames.LEAST_SIDE_M, thicknessM))
            .withBars(Frames.TIE_BARS, Frames.TIE_BAR),
        true);
  }

  void replace(Column column, double sideM) {
    Parts.storeyOf(column)
        .ifPresent(
            storey -> {
              new Measures(house, scheme.orElseThrow()).remove(column);
              add(storey, post(column.getAt(), sideM));
            });
  }

  void prop(Fix.Prop prop) {
    Optional<Sheet> under =
        house.getStoreys().stream()
            .filter(storey -> Parts.nameOf(storey).equals(prop.storey()))
            .findFirst()
            .flatMap(storey -> new Sheet(house, storey, scheme).below());
    Segment line = prop.line();
    int spans = (int) Math.ceil(line.length() / prop.spanM() - Tolerance.ROUNDING);
    for (Optional<Sheet> sheet = under; sheet.isPresent(); sheet = sheet.get().below()) {
      for (int i = 0; i <= spans; i++) {
        stand(sheet.get(), i == 0 ? line.from() : line.at(line.length() * i / spans), prop.sideM());
      }
    }
    if (under.isPresent() && line.length() > Tolerance.SNAP_M) {
      Beam beam = ids.name(CasaFactory.eINSTANCE.createBeam());
      beam.setFrom(line.from().rounded());
      beam.setTo(line.to().rounded());
      beam.setWidth(prop.sideM());
      beam.setDepth(BEAM_DEPTH_M);
      under.get().add(beam);
    }
  }

  /** A sound column that is there already serves, and any other makes way. */
  private void stand(Sheet sheet, Point at, double sideM) {
    List<Column> there =
        sheet.all(Column.class).stream()
            .filter(column -> column.getAt().distance(at) <= sideM / 2)
            .toList();
    if (there.stream()
        .map(column -> Planner.section(column.getSection() == null ? column : column.getSection()))
        .noneMatch(
            section -> section.bars() > 0 && Tolerance.atLeast(section.leastSideM(), sideM))) {
      there.forEach(new Measures(house, scheme.orElseThrow())::remove);
      add(sheet.storey(), post(at, sideM));
    }
  }
}
