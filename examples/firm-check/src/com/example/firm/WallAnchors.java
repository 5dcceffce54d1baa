package com.example.firm;

import static com.example.firm.FirmMethod.TEXTS;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.core.extension.Context;
import org.aparejo.core.finding.Comparison;
import org.aparejo.core.finding.Defect;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.Formula;
import org.aparejo.core.finding.Rule;
import org.aparejo.core.finding.Step;
import org.aparejo.core.finding.Verdict;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.works.Callout;
import org.aparejo.core.works.Detailing;
import org.aparejo.core.works.Heading;
import org.aparejo.core.works.Offer;
import org.aparejo.core.works.PlanWork;
import org.aparejo.core.works.PriceItem;
import org.aparejo.core.works.Recipe;
import org.aparejo.core.works.WorkKind;
import org.aparejo.core.works.WorkTool;
import org.aparejo.core.works.Worksite;
import org.aparejo.model.casa.CasaFactory;
import org.aparejo.model.casa.Element;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.PluginWork;
import org.aparejo.model.casa.Scheme;
import org.aparejo.model.casa.Wall;

/** Bars that tie the top of a wall to a light roof. */
public final class WallAnchors implements WorkKind {
  private static final Heading HEADING = new Heading(TEXTS, "anchor", 1400);
  private static final Rule STRENGTH =
      new Rule("anchor-strength", TEXTS.text("anchor.strength"), TEXTS.text("source"));

  /** For each anchor, without its bar. */
  private static final Recipe RECIPE =
      Recipe.NOTHING.with(PriceItem.CHASE, AnchorRow.DEPTH_M).with(PriceItem.WALL_TIE, 1);

  @Override
  public Text name() {
    return TEXTS.text("anchor.heading");
  }

  @Override
  public List<Offer> offers(Defect defect, Worksite site) {
    if (!defect.is(AnchorCheck.UNANCHORED)) {
      return List.of();
    }
    return List.of(
        Offer.of(
            AnchorRow.KIND + ":" + String.join("+", defect.elements()),
            TEXTS.text("anchor.offer"),
            defect.elements(),
            (house, scheme) ->
                walls(house, scheme)
                    .filter(wall -> defect.elements().contains(wall.getId()))
                    .forEach(wall -> add(scheme, wall))));
  }

  @Override
  public List<WorkTool> tools() {
    return List.of(
        new WorkTool(
            AnchorRow.KIND,
            name(),
            TEXTS.text("anchor.hint"),
            WorkTool.Target.WALL,
            (house, scheme, pick) -> {
              Element wall = pick.element().orElseThrow();
              if (!scheme.getWorks().removeIf(work -> isOn(work, wall))) {
                add(scheme, wall);
              }
              return Optional.empty();
            }));
  }

  @Override
  public List<PlanWork> works(Plan found, Plan after) {
    return AnchorRow.of(after)
        .map(
            row ->
                PlanWork.of(HEADING, row.storey().id(), row.wall().id(), count(row), RECIPE)
                    .marked(row.marks())
                    .at(row.place())
                    .reinforced(List.of(row.bars())))
        .toList();
  }

  @Override
  public Detailing details(Plan found, Plan after, PlanStorey storey) {
    return Detailing.of(
        1000,
        AnchorRow.of(after)
            .filter(row -> row.storey().id().equals(storey.id()))
            .map(row -> Callout.on(row.wall(), row.wall().line(), AnchorDetail.of(row))));
  }

  @Override
  public List<Finding> check(Context context) {
    return AnchorRow.of(context.plan())
        .map(
            row ->
                judge(row)
                    .storey(row.storey().id())
                    .subject(row.wall().id())
                    .elements(List.of(row.wall().id()))
                    .build())
        .toList();
  }

  private static Finding.Builder judge(AnchorRow row) {
    if (row.typed().isPresent() && row.typedM().isEmpty()) {
      return STRENGTH.finding(Verdict.ERROR, row.badSpacing());
    }
    if (row.storey().heightM().isEmpty()) {
      return STRENGTH.finding(Verdict.OPEN, TEXTS.text("anchor.noHeight"));
    }
    Step spacing =
        Step.given(
            "s",
            TEXTS.text("anchor.spacing"),
            Unit.METRE.of(row.spacingM()),
            TEXTS.text(row.typed().isPresent() ? "typed" : "source"));
    Step force =
        new Step(
            "F",
            TEXTS.text("anchor.force"),
            Formula.of(
                "{w}·{t}·{h}·{s}/2",
                AnchorRow.LOAD_KN_M3,
                row.wall().thicknessM(),
                row.storey().heightM().getAsDouble(),
                row.spacingM()),
            Unit.KILONEWTON.of(row.forceKn(row.spacingM())),
            TEXTS.text("source"));
    Comparison figures = Comparison.atLeast(AnchorRow.CAPACITY_KN, force.value(), Unit.KILONEWTON);
    return STRENGTH
        .finding(
            Verdict.of(figures.isMet()),
            TEXTS.text("anchor.message", force.result(), Unit.KILONEWTON.of(AnchorRow.CAPACITY_KN)))
        .comparison(figures)
        .steps(List.of(spacing, force));
  }

  /** The spacing depends on the height, so without that there is no count. */
  private static Optional<Step> count(AnchorRow row) {
    return Optional.of(
            new Step(
                "n",
                TEXTS.text("anchor.count"),
                Formula.NONE,
                Unit.NONE.of(row.count()),
                TEXTS.text("drawn")))
        .filter(any -> row.storey().heightM().isPresent());
  }

  /** Those that are there, and those that the scheme builds. */
  private static Stream<Wall> walls(House house, Scheme scheme) {
    return Stream.concat(
        house.getStoreys().stream().flatMap(storey -> storey.getWalls().stream()),
        scheme.getAdditions().stream().flatMap(addition -> addition.getWalls().stream()));
  }

  private static void add(Scheme scheme, Element wall) {
    if (scheme.getWorks().stream().noneMatch(work -> isOn(work, wall))) {
      PluginWork work = CasaFactory.eINSTANCE.createPluginWork();
      work.setKind(AnchorRow.KIND);
      work.setElement(wall);
      scheme.getWorks().add(work);
    }
  }

  private static boolean isOn(PluginWork work, Element wall) {
    return AnchorRow.KIND.equals(work.getKind()) && work.getElement() == wall;
  }
}
