package org.aparejo.drawing.set.details;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Numbers;
import org.aparejo.base.text.Text;
import org.aparejo.core.plan.PlanPit;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.works.Heading;
import org.aparejo.core.works.Ink;
import org.aparejo.core.works.Place;
import org.aparejo.core.works.PriceItem;
import org.aparejo.drawing.paper.Panel;
import org.aparejo.drawing.set.Job;
import org.aparejo.drawing.set.MarkRuns;
import org.aparejo.drawing.set.WorkRegister;

/** The order of building and propping: one step for each heading that a scheme has. */
final class BuildingSequence {
  private final Job job;
  private final List<List<WorkRegister.Entry>> steps;

  private BuildingSequence(Job job) {
    this.job = job;
    steps = List.copyOf(Supplies.byHeading(job.register().entries()).values());
  }

  static List<Panel> of(Job job) {
    BuildingSequence sequence = new BuildingSequence(job);
    return List.of(sequence.before(), sequence.table(), sequence.propping());
  }

  private Panel before() {
    List<PlanPit> pits = job.after().foundation().pits();
    List<Text> lines = new ArrayList<>(Texts.series("before"));
    lines.add(
        pits.isEmpty()
            ? Texts.of("before.noPit")
            : Texts.of("before.pits", Text.list(pits.stream().map(PlanPit::id).toList())));
    return new Panel.Note(Texts.of("before"), List.copyOf(lines));
  }

  private Panel table() {
    List<List<Panel.Cell>> rows = new ArrayList<>();
    for (List<WorkRegister.Entry> step : steps) {
      Heading heading = step.get(0).work().heading();
      rows.add(
          Texts.row(Numbers.fixed(rows.size() + 1, 0), heading.label(), how(heading), where(step)));
    }
    return new Panel.Table(
        Texts.of("sequence"),
        List.of(
            Texts.figures("step"), Texts.words("work"), Texts.words("how"), Texts.words("order")),
        List.copyOf(rows));
  }

  /** A heading that gives no step has only its name in its place. */
  private static Text how(Heading heading) {
    return heading.sequence().in(Language.ENGLISH).equals(heading.label().in(Language.ENGLISH))
        ? Texts.of("sequence.open")
        : heading.sequence();
  }

  private Panel propping() {
    List<Text> lines = new ArrayList<>();
    cycle().ifPresent(lines::add);
    if (steps.stream().anyMatch(BuildingSequence::demolishes)) {
      lines.add(Texts.of("propping.demolition"));
    }
    Supplies supplies = new Supplies(job.register().entries());
    List<WorkRegister.Entry> propped = supplies.where(work -> Supplies.takes(work, PriceItem.PROP));
    if (!propped.isEmpty()) {
      lines.add(Texts.of("propping.members", supplies.names(propped)));
    }
    lines.addAll(Texts.series("propping"));
    return new Panel.Note(Texts.of("propping"), List.copyOf(lines));
  }

  /** The steps that are gone through once for each storey, if they build on several. */
  private Optional<Text> cycle() {
    List<Integer> rising =
        IntStream.range(0, steps.size())
            .filter(i -> !demolishes(steps.get(i)) && steps.get(i).stream().anyMatch(this::rises))
            .boxed()
            .toList();
    int top = rising.stream().flatMapToInt(i -> storeys(steps.get(i))).max().orElse(0);
    return rising.stream()
        .filter(i -> storeys(steps.get(i)).anyMatch(storey -> storey < top))
        .max(Comparator.naturalOrder())
        .filter(last -> last > rising.get(0))
        .map(last -> Texts.of("propping.cycle", rising.get(0) + 1, last + 1));
  }

  private static boolean builds(List<WorkRegister.Entry> step) {
    return step.stream().anyMatch(entry -> !entry.work().bars().isEmpty());
  }

  private boolean rises(WorkRegister.Entry entry) {
    return storey(entry) >= 0 && !Supplies.isSunk(entry.work());
  }

  private IntStream storeys(List<WorkRegister.Entry> step) {
    return step.stream().filter(this::rises).mapToInt(this::storey);
  }

  /** Its marks storey by storey: downwards for a demolition that comes before all building. */
  private Text where(List<WorkRegister.Entry> step) {
    Map<Integer, List<WorkRegister.Entry>> byStorey =
        new TreeMap<>(
            steps.stream().takeWhile(each -> !builds(each)).anyMatch(step::equals)
                    && demolishes(step)
                ? Comparator.<Integer>reverseOrder()
                : Comparator.<Integer>naturalOrder());
    step.forEach(
        entry -> byStorey.computeIfAbsent(storey(entry), any -> new ArrayList<>()).add(entry));
    List<Text> parts = new ArrayList<>();
    byStorey.forEach(
        (index, entries) -> {
          if (index >= 0) {
            parts.add(
                Texts.of("sequence.storey", entries.get(0).work().storey(), MarkRuns.of(entries)));
          } else {
            entries.forEach(
                entry -> parts.add(Text.verbatim(entry.mark() + ": " + entry.work().element())));
          }
        });
    return Text.join("; ", parts);
  }

  /** Under zero for a work on the house as a whole. */
  private int storey(WorkRegister.Entry entry) {
    return job.found().storeys().stream()
        .filter(storey -> storey.id().equals(entry.work().storey()))
        .mapToInt(PlanStorey::index)
        .findFirst()
        .orElse(-1);
  }

  private static boolean demolishes(List<WorkRegister.Entry> step) {
    List<Place> places = step.stream().flatMap(entry -> entry.work().places().stream()).toList();
    return !places.isEmpty() && places.stream().allMatch(place -> place.ink() == Ink.DEMOLISHED);
  }
}
