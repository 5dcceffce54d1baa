package org.aparejo.works.tiecolumn;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Catalog;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.finding.Comparison;
import org.aparejo.core.finding.Defect;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.finding.Rule;
import org.aparejo.core.finding.Step;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.ConcreteSection;
import org.aparejo.core.plan.PlanColumn;
import org.aparejo.core.plan.PlanSlab;
import org.aparejo.core.works.TypicalWork;
import org.aparejo.works.Takeoff;
import org.aparejo.works.concrete.Cage;
import org.aparejo.works.concrete.Cover;
import org.aparejo.works.concrete.Epoxy;
import org.aparejo.works.concrete.Overhead;
import org.aparejo.works.concrete.Rebar;
import org.aparejo.works.concrete.Trial;
import org.aparejo.works.concrete.Usual;

/** The design checks of one storey's new columns: their cages, and how their bars are anchored. */
record ColumnChecks(Takeoff on) {
  private static final Catalog TEXTS = TieColumns.TEXTS;
  private static final Rule CAGE =
      Trial.rule(TEXTS, "column-cage", "AIS 410-23, 4.3; NSR-10 C.7, C.12");
  private static final Rule ANCHORAGE =
      Trial.rule(TEXTS, "column-anchorage", "AIS 410-23, 7.4.6; NSR-10 D.10.5.5");

  /** AIS 410-23, Table 4.3-1. */
  private static final double FOOTING_MPA = 21;

  List<Finding> findings() {
    List<ColumnDesign> columns =
        on.storey().members().columns().stream()
            .filter(PlanColumn::added)
            .map(column -> ColumnDesign.of(on, column))
            .toList();
    Optional<Finding.Builder> cages =
        Trial.finding(
                CAGE,
                on.storey(),
                columns.stream()
                    .flatMap(
                        each ->
                            each
                                .cage()
                                .trials(
                                    on.plan(),
                                    each.column().id(),
                                    List.of(
                                        Defect.of(
                                            Defect.WEAK_TIE,
                                            on.storey().id(),
                                            List.of(each.column().id()))))
                                .stream())
                    .toList())
            .map(finding -> finding.onWord(Usual.onWord(on.plan(), Usual.TIE_COVER)));
    Optional<Finding.Builder> anchorage =
        loose(columns)
            .or(
                () ->
                    Trial.finding(
                            ANCHORAGE,
                            on.storey(),
                            columns.stream().flatMap(each -> foot(each).stream()).toList())
                        .map(
                            finding ->
                                finding.onWord(
                                    columns.stream()
                                            .anyMatch(
                                                each -> each.foot() == ColumnDesign.Foot.EPOXIED)
                                        ? Usual.onWord(
                                            on.plan(), Usual.EPOXY_BOND, Usual.OLD_CONCRETE)
                                        : List.of())));
    return Stream.concat(cages.stream(), anchorage.stream()).map(Finding.Builder::build).toList();
  }

  private Optional<Finding.Builder> loose(List<ColumnDesign> columns) {
    List<PlanColumn> loose =
        columns.stream()
            .filter(each -> each.head() == ColumnDesign.Head.LOOSE)
            .map(ColumnDesign::column)
            .toList();
    List<String> ids = loose.stream().map(PlanColumn::id).toList();
    return loose.isEmpty()
        ? Optional.empty()
        : Optional.of(
            ANCHORAGE
                .finding(Verdict.FAIL, TEXTS.text("loose", Text.list(ids)))
                .storey(on.storey().id())
                .elements(ids)
                .defects(loose.stream().flatMap(this::defects).distinct().toList()));
  }

  /** A tie beam can go only on a wall. */
  private Stream<Defect> defects(PlanColumn loose) {
    List<Defect> untied = Overhead.of(on).untied(loose.at());
    return untied.isEmpty()
        ? Stream.of(Defect.of(Defect.MISPLACED, on.storey().id(), List.of(loose.id())))
        : untied.stream();
  }

  private Optional<Trial> foot(ColumnDesign design) {
    return switch (design.foot()) {
      case FOOTING -> design.footingM().map(footing -> hooked(design, footing));
      case LAPPED ->
          on.storey().heightM().stream().mapToObj(heightM -> lapped(design, heightM)).findFirst();
      case BENT -> Optional.of(bent(design));
      case EPOXIED -> Overhead.under(on).map(floor -> epoxied(design, floor));
    };
  }

  private static Trial hooked(ColumnDesign design, Span footing) {
    Rebar bar =
        new Rebar(design.cage().section().bar(), FOOTING_MPA, design.cage().section().yieldMpa());
    double roomMm =
        Math.floor(1000 * (footing.length() - Cover.SOIL.metres()) + Tolerance.ROUNDING);
    return new Trial(
        design.column().id(),
        TEXTS.text("what.hook"),
        Comparison.atLeast(roomMm, 1000 * bar.coveredHookM(), Unit.MILLIMETRE),
        () ->
            List.of(
                bar.coveredHook(),
                new Step(
                    "l",
                    TEXTS.text("step.footing"),
                    Formula.of("{h} − {r}", 1000 * footing.length(), 1000 * Cover.SOIL.metres()),
                    Unit.MILLIMETRE.of(roomMm),
                    Rebar.clause("D.10.5.5")),
                bar.extension(),
                design.cage().bar().lap()),
        List.of());
  }

  /** The bars from below rise by their own lap, which must do for this column's bars too. */
  private Trial lapped(ColumnDesign design, double heightM) {
    Rebar own = design.cage().bar();
    Rebar lower =
        Cage.of(
                on.plan(),
                design.inLine(-1).filter(PlanColumn::added).findFirst().orElseThrow().section())
            .bar();
    Rebar thinner =
        new Rebar(Math.min(own.number(), lower.number()), own.concreteMpa(), own.yieldMpa());
    Rebar thicker =
        new Rebar(Math.max(own.number(), lower.number()), own.concreteMpa(), own.yieldMpa());
    double lapMm = Math.rint(1000 * Math.min(heightM, lower.lapM() + ColumnDesign.TOLERANCE_M));
    return new Trial(
        design.column().id(),
        TEXTS.text("what.lap"),
        Comparison.atLeast(
            lapMm, 1000 * Math.max(thinner.lapM(), thicker.developmentM()), Unit.MILLIMETRE),
        () ->
            List.of(
                thinner.lap(),
                thicker.development(),
                Step.given(
                    "l",
                    TEXTS.text("step.lap"),
                    Unit.MILLIMETRE.of(lapMm),
                    Rebar.clause("C.12.15.3"))),
        List.of());
  }

  /** The leg in the beam is one lap long, which is more than the bar needs to develop. */
  private static Trial bent(ColumnDesign design) {
    Rebar bar = design.cage().bar();
    return new Trial(
        design.column().id(),
        TEXTS.text("what.bent"),
        Comparison.atLeast(1000 * bar.lapM(), 1000 * bar.developmentM(), Unit.MILLIMETRE),
        () -> List.of(bar.development(), bar.lap()),
        List.of());
  }

  private Trial epoxied(ColumnDesign design, Overhead floor) {
    Point at = design.column().at();
    Optional<ConcreteSection> beam = floor.beam(at);
    Optional<PlanSlab> slab = floor.slab(at, Overhead.REACH_M);
    Optional<ConcreteSection> column = design.inLine(-1).map(PlanColumn::section).findFirst();
    double slabM = slab.filter(each -> !each.ribbed()).map(Overhead::thicknessM).orElse(0.0);
    double beamM = beam.map(section -> TypicalWork.completed(section).depthM()).orElse(0.0);
    // An old beam's depth may take in the slab, whereas a new one is cast under it.
    double depthM = floor.hasNewBeam(at) ? slabM + beamM : Math.max(slabM, beamM);
    double roomMm = 1000 * (depthM + (column.isPresent() ? floor.storey().heightM().orElse(1) : 0));
    Epoxy epoxy =
        column
            .or(() -> beam)
            .filter(any -> slab.isEmpty())
            .map(host -> Epoxy.in(on.plan(), design.cage().bar(), host))
            .orElseGet(() -> Epoxy.inOld(on.plan(), design.cage().bar()));
    // The bars are cut for old concrete, and reach no deeper in one that is weaker still.
    double providedMm = Math.min(roomMm, 1000 * design.embedmentM());
    return new Trial(
        design.column().id(),
        TEXTS.text("what.epoxy"),
        Comparison.atLeast(providedMm, 1000 * epoxy.fullDepthM(), Unit.MILLIMETRE),
        () ->
            Stream.concat(
                    epoxy.fullDepth().stream(),
                    Stream.of(
                        Step.given(
                            "l",
                            TEXTS.text("step.epoxy"),
                            Unit.MILLIMETRE.of(providedMm),
                            TEXTS.text("drawn"))))
                .toList(),
        floor.untied(at));
  }
}
