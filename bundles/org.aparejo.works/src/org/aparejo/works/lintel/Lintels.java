package org.aparejo.works.lintel;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Catalog;
import org.aparejo.base.text.Text;
import org.aparejo.core.extension.Context;
import org.aparejo.core.finding.Defect;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Rule;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanOpening;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.works.Detailing;
import org.aparejo.core.works.Offer;
import org.aparejo.core.works.PlanWork;
import org.aparejo.core.works.TypicalWork;
import org.aparejo.core.works.WorkKind;
import org.aparejo.core.works.WorkTool;
import org.aparejo.core.works.Worksite;
import org.aparejo.editing.Measures;
import org.aparejo.model.casa.Opening;
import org.aparejo.model.casa.Scheme;
import org.aparejo.works.Clearance;
import org.aparejo.works.Offers;
import org.aparejo.works.Takeoff;
import org.aparejo.works.concrete.Trial;
import org.aparejo.works.concrete.Usual;

/** Lintels, each sized for its span and load. */
public final class Lintels implements WorkKind {
  static final Catalog TEXTS = new Catalog(Lintels.class);
  private static final Rule STRENGTH =
      Trial.rule(TEXTS, "lintel-strength", "NSR-10 C.9, C.10, C.11");
  private static final Rule BEARING =
      Trial.rule(TEXTS, "lintel-bearing", "AIS 410-23, 6.4.7; NSR-10 D.5.3.3");

  /** Of an opening in one of the storey's walls. */
  public static PlanWork work(Takeoff on, PlanOpening opening) {
    PlanWall wall =
        on.storey().members().walls().stream()
            .filter(
                each -> each.openings().stream().anyMatch(other -> other.id().equals(opening.id())))
            .min(Comparator.comparingDouble(each -> each.line().distance(opening.line().middle())))
            .orElseThrow();
    return LintelDesign.of(on, wall, opening).work();
  }

  @Override
  public Text name() {
    return TEXTS.text("name");
  }

  @Override
  public Detailing details(Plan found, Plan after, PlanStorey storey) {
    return Detailing.of(
        700, designs(found, new Takeoff(after, storey)).stream().map(LintelDetails::of));
  }

  @Override
  public List<PlanWork> works(Plan found, Plan after) {
    return Takeoff.over(after, on -> designs(found, on).stream().map(LintelDesign::work));
  }

  @Override
  public List<Finding> check(Context context) {
    Plan plan = context.plan();
    return Takeoff.findings(
            plan,
            on -> {
              List<LintelDesign> lintels = designs(plan.asFound().orElse(plan), on);
              Map<String, Double> undersidesM =
                  lintels.stream()
                      .collect(
                          Collectors.toMap(
                              each -> each.opening().id(),
                              each -> each.levelsM().start(),
                              Math::min));
              return Stream.concat(
                      findings(on, lintels).stream(), Clearance.ofHeads(on, undersidesM).stream())
                  .toList();
            })
        .toList();
  }

  @Override
  public List<Offer> offers(Defect defect, Worksite site) {
    List<String> walls =
        site.plan().walls().stream()
            .filter(
                wall ->
                    wall.openings().stream()
                        .anyMatch(opening -> defect.elements().contains(opening.id())))
            .map(PlanWall::id)
            .toList();
    return defect.is(Defect.NO_LINTEL) && walls.stream().allMatch(site.restrictions()::mayTouch)
        ? Offers.onEach("lintel", TEXTS.text("offer"), defect, Opening.class, Measures::lintel)
        : List.of();
  }

  @Override
  public List<WorkTool> tools() {
    return List.of(
        Offers.toggle(
            TEXTS,
            "lintel",
            WorkTool.Target.OPENING,
            Opening.class,
            Scheme::getLintels,
            Measures::lintel));
  }

  /** Of the old openings that the scheme gives one, and of the new openings that have one. */
  private static List<LintelDesign> designs(Plan found, Takeoff on) {
    Set<String> lintelled = on.plan().scheme().orElseThrow().works().lintelled();
    Set<String> old =
        found.walls().stream()
            .flatMap(wall -> wall.openings().stream())
            .map(PlanOpening::id)
            .collect(Collectors.toSet());
    return on.storey().members().walls().stream()
        .flatMap(
            wall ->
                wall.openings().stream()
                    .filter(
                        opening ->
                            !opening.filled()
                                && (old.contains(opening.id())
                                    ? lintelled.contains(opening.id())
                                    : opening.lintel().orElse(false)))
                    .map(opening -> LintelDesign.of(on, wall, opening)))
        .toList();
  }

  private static List<Finding> findings(Takeoff on, List<LintelDesign> lintels) {
    if (on.storey().heightM().isEmpty() && !lintels.isEmpty()) {
      return List.of(
          on.unmeasured(STRENGTH, lintels.stream().map(each -> each.opening().id()).toList()));
    }
    List<Text> notes = new ArrayList<>();
    note(
        notes,
        "note.weight",
        lintels.stream().flatMap(each -> each.beam().load().guessed().stream()));
    note(
        notes,
        "note.head",
        lintels.stream()
            .map(LintelDesign::opening)
            .filter(each -> each.heightM().isEmpty())
            .map(PlanOpening::id));
    note(
        notes,
        "note.drop",
        lintels.stream()
            .filter(each -> each.dropM() > Tolerance.SNAP_M)
            .map(each -> each.opening().id()));
    note(
        notes,
        "note.wide",
        lintels.stream()
            .filter(
                each ->
                    each.beam().cage().section().widthM()
                        > TypicalWork.tieOn(each.wall().thicknessM()).widthM())
            .map(each -> each.opening().id()));
    return Stream.concat(
            Trial.finding(
                STRENGTH,
                on.storey(),
                lintels.stream()
                    .flatMap(each -> each.beam().trials(each.opening().id()).stream())
                    .toList())
                .map(
                    finding ->
                        finding.notes(notes).onWord(Usual.onWord(on.plan(), Usual.TIE_COVER)))
                .stream(),
            Trial.finding(
                BEARING,
                on.storey(),
                lintels.stream()
                    .flatMap(each -> Jamb.of(each).stream())
                    .flatMap(jamb -> jamb.trials().stream())
                    .toList())
                .stream())
        .map(Finding.Builder::build)
        .toList();
  }

  private static void note(List<Text> notes, String key, Stream<String> ids) {
    List<String> named = ids.distinct().toList();
    if (!named.isEmpty()) {
      notes.add(TEXTS.text(key, Text.list(named)));
    }
  }
}
