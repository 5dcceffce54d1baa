package org.aparejo.drawing.set;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Text;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.works.Callout;
import org.aparejo.core.works.Detail;
import org.aparejo.core.works.Detailing;
import org.aparejo.core.works.PlanWork;
import org.aparejo.core.works.WorkKinds;

/**
 * Gives each work of a scheme its mark and each detail its number, once for all the sheets.
 *
 * @param entries in the order of building
 * @param details the first has the number 1
 * @param notes that the kinds of work give, by the storey's id
 * @param foundationNotes those of the kinds that build only in the ground
 */
public record WorkRegister(
    List<Entry> entries,
    List<Detail> details,
    Map<String, List<Text>> notes,
    List<Text> foundationNotes) {
  /**
   * One work.
   *
   * @param mark such as C212 on the second storey. No two works share one
   * @param details the numbers of those that it is built by
   */
  public record Entry(String mark, PlanWork work, List<Integer> details) {}

  /** A work or a callout, with the kind that gave it. */
  private record Given<T>(String kind, String storey, T what) {}

  static WorkRegister of(WorkKinds kinds, Plan found, Plan after) {
    if (after.scheme().isEmpty()) {
      return new WorkRegister(List.of(), List.of(), Map.of(), List.of());
    }
    List<Given<PlanWork>> works = new ArrayList<>();
    List<Given<Callout>> callouts = new ArrayList<>();
    Map<String, List<Text>> notes = new HashMap<>();
    List<Text> foundationNotes = new ArrayList<>();
    for (String id : kinds.ids()) {
      List<PlanWork> own = kinds.ask(id, kind -> kind.works(found, after));
      own.forEach(work -> works.add(new Given<>(id, work.storey(), work)));
      for (PlanStorey storey : after.storeys()) {
        Detailing detailing = kinds.ask(id, kind -> kind.details(found, after, storey));
        detailing
            .callouts()
            .forEach(callout -> callouts.add(new Given<>(id, storey.id(), callout)));
        (isInGround(own)
                ? foundationNotes
                : notes.computeIfAbsent(storey.id(), any -> new ArrayList<>()))
            .addAll(detailing.notes());
      }
    }
    WorkMarks marks = new WorkMarks(found, after, works.stream().map(Given::what).toList());
    works.sort(
        Comparator.<Given<PlanWork>>comparingInt(each -> each.what().heading().order())
            .thenComparing(Given::what, marks.order()));
    Numbering numbering = new Numbering();
    List<Entry> entries =
        works.stream()
            .map(
                work ->
                    numbering.enter(
                        marks.of(work.what()),
                        work.what(),
                        callouts.stream()
                            .filter(callout -> isOf(callout, work))
                            .map(callout -> callout.what().detail())
                            .toList()))
            .toList();
    callouts.forEach(callout -> numbering.numberOf(callout.what().detail()));
    return new WorkRegister(
        entries, List.copyOf(numbering.details), Map.copyOf(notes), List.copyOf(foundationNotes));
  }

  public List<Entry> on(PlanStorey storey) {
    return entries.stream().filter(entry -> entry.work().storey().equals(storey.id())).toList();
  }

  /** With no height a storey's top is at its floor, so what hangs from it must not count. */
  private static boolean isInGround(List<PlanWork> works) {
    return !works.isEmpty()
        && works.stream()
            .allMatch(work -> work.places().stream().anyMatch(place -> place.levelsM().end() < 0));
  }

  private static boolean isOf(Given<Callout> callout, Given<PlanWork> work) {
    return callout.storey().equals(work.storey())
        && callout.what().element().equals(work.what().element())
        && callout
            .what()
            .heading()
            .map(heading -> heading.key().equals(work.what().heading().key()))
            .orElse(callout.kind().equals(work.kind()))
        && callout.what().extent().map(part -> isAlong(work.what(), part)).orElse(true);
  }

  /** One wall may have several works of a kind, each on a part of it. */
  private static boolean isAlong(PlanWork work, Segment part) {
    List<Segment> lines = work.places().stream().flatMap(place -> place.line().stream()).toList();
    return lines.isEmpty()
        || lines.stream().anyMatch(line -> line.shadow(part).overlaps(line.span()));
  }

  /** Counts in the order in which it is asked. */
  private static final class Numbering {
    private final Map<String, Integer> numbers = new HashMap<>();
    private final List<Detail> details = new ArrayList<>();

    Entry enter(String mark, PlanWork work, List<Detail> own) {
      return new Entry(mark, work, own.stream().map(this::numberOf).distinct().sorted().toList());
    }

    /** Details with the same title are one. */
    int numberOf(Detail detail) {
      return numbers.computeIfAbsent(
          detail.title().in(Language.ENGLISH),
          title -> {
            details.add(detail);
            return details.size();
          });
    }
  }
}
