package org.aparejo.drawing.set.plans;

import java.util.List;
import java.util.OptionalDouble;
import org.aparejo.base.text.Text;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.drawing.Axes;
import org.aparejo.drawing.paper.Chapter;
import org.aparejo.drawing.paper.Panel;
import org.aparejo.drawing.set.Job;
import org.aparejo.drawing.set.SectionLines;

/**
 * The house as found or as retrofitted, with what all its plans share.
 *
 * @param works none for the house as found
 */
record HouseState(
    Job job, Plan plan, Axes axes, List<SectionLines.Cut> cuts, List<ShownWork> works) {
  static HouseState of(Job job, Plan plan) {
    return new HouseState(
        job,
        plan,
        job.axes(),
        SectionLines.of(job),
        plan.scheme().isPresent() ? ShownWork.all(job) : List.of());
  }

  boolean isRetrofit() {
    return plan.scheme().isPresent();
  }

  Chapter chapter(Text title, List<Panel> panels) {
    return new Chapter(series(), title, List.copyOf(panels));
  }

  String series() {
    return isRetrofit() ? Chapter.RETROFIT : Chapter.EXISTING;
  }

  /** The one of a pair of texts that suits this state. */
  Text text(String key, Object... arguments) {
    return Texts.of(key + (isRetrofit() ? ".after" : ".found"), arguments);
  }

  List<ShownWork> works(Stratum stratum) {
    return works.stream().filter(work -> work.stratum() == stratum).toList();
  }

  List<ShownWork> works(Stratum stratum, PlanStorey storey) {
    return works(stratum).stream()
        .filter(work -> work.work().storey().equals(storey.id()))
        .toList();
  }

  /** Of the floor on top of so many storeys, above the ground floor. */
  OptionalDouble levelM(int storeys) {
    List<PlanStorey> under = plan.storeys().subList(0, storeys);
    return under.stream().allMatch(storey -> storey.heightM().isPresent())
        ? OptionalDouble.of(
            under.stream().mapToDouble(storey -> storey.heightM().getAsDouble()).sum())
        : OptionalDouble.empty();
  }

  /** The same storey before the works. */
  PlanStorey asFound(PlanStorey storey) {
    return job.found().storeys().stream()
        .filter(old -> old.id().equals(storey.id()))
        .findFirst()
        .orElse(storey);
  }
}
