package org.aparejo.drawing.set.plans;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Outline;
import org.aparejo.base.geometry.Region;
import org.aparejo.base.text.Numbers;
import org.aparejo.base.text.Text;
import org.aparejo.core.plan.Members;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanColumn;
import org.aparejo.core.plan.PlanLot;
import org.aparejo.core.plan.PlanSlab;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.works.Captions;
import org.aparejo.drawing.paper.Panel;
import org.aparejo.drawing.set.Job;

/** The table of areas: the lot, what each storey covers, and the indices. */
final class Areas {
  private Areas() {}

  /**
   * What has a roof or a floor over it, to the outer faces of the walls but not past the lot's edge
   * with them. Eaves, balconies and open patios are left out.
   */
  static Region built(Plan plan, PlanStorey storey) {
    Members members = storey.members();
    Region roofed =
        Region.union(
            plan.storeys().stream()
                .skip(storey.index())
                .flatMap(each -> each.members().slabs().stream())
                .map(PlanSlab::region)
                .toList());
    Region within =
        Region.hullOf(
            Stream.concat(
                    members.walls().stream()
                        .flatMap(wall -> Stream.of(wall.line().from(), wall.line().to())),
                    members.columns().stream().map(PlanColumn::at))
                .toList());
    if (roofed.isEmpty() || within.isEmpty() || members.slabs().isEmpty()) {
      return Region.EMPTY;
    }
    Region core = roofed.intersection(within);
    Region masonry = Spaces.masonry(storey);
    if (core.isEmpty() || masonry.isEmpty()) {
      return core;
    }
    double halfM = members.walls().stream().mapToDouble(PlanWall::thicknessM).max().orElse(0) / 2;
    Region walls = masonry.intersection(core.grown(halfM));
    return Region.union(List.of(core, lot(plan).map(walls::intersection).orElse(walls)));
  }

  /** With a column for the house as found, and one for it after the works if there are any. */
  static List<Panel> table(Job job) {
    List<List<Text>> columns = job.states().stream().map(plan -> column(job, plan)).toList();
    List<Text> names = new ArrayList<>(List.of(Texts.of("areas.lot")));
    job.found().storeys().forEach(storey -> names.add(Texts.of("areas.storey", storey.id())));
    Stream.of("total", "free", "occupation", "construction")
        .forEach(key -> names.add(Texts.of("areas." + key)));
    return Texts.table(
        Texts.of("areas"),
        job.hasScheme() ? "item #before #after" : "item #value",
        IntStream.range(0, names.size())
            .mapToObj(
                row ->
                    Stream.concat(
                            Stream.of(names.get(row)),
                            columns.stream().map(column -> column.get(row)))
                        .toList())
            .toList());
  }

  private static List<Text> column(Job job, Plan plan) {
    // NaN stands for what is not given, and spreads to all that follows from it.
    double lotM2 = lot(job.found()).map(Region::area).orElse(Double.NaN);
    List<Double> figures = new ArrayList<>(List.of(lotM2));
    double totalM2 = 0;
    for (PlanStorey old : job.found().storeys()) {
      double areaM2 =
          plan.storeys().stream()
              .filter(storey -> storey.id().equals(old.id()))
              .map(storey -> built(plan, storey))
              .mapToDouble(built -> built.isEmpty() ? Double.NaN : Numbers.round(built.area(), 2))
              .sum();
      figures.add(areaM2);
      totalM2 += areaM2;
    }
    double groundM2 = figures.size() > 1 ? figures.get(1) : Double.NaN;
    figures.addAll(
        List.of(totalM2, Math.max(0, lotM2 - groundM2), groundM2 / lotM2, totalM2 / lotM2));
    return figures.stream()
        .map(value -> Double.isFinite(value) ? Texts.figure(value) : Captions.NOT_GIVEN)
        .toList();
  }

  private static Optional<Region> lot(Plan plan) {
    return plan.lot().map(PlanLot::outline).filter(Outline::isSimple).map(Region::of);
  }
}
