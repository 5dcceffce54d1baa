package org.aparejo.fem;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.aparejo.analysis.AxialLoad;
import org.aparejo.analysis.GravityLoads;
import org.aparejo.analysis.StackedPier;
import org.aparejo.analysis.Weights;
import org.aparejo.base.geometry.Segment;
import org.aparejo.base.geometry.Span;
import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.input.Problem;
import org.aparejo.base.text.Text;
import org.aparejo.core.engine.Engine;
import org.aparejo.core.extension.Context;
import org.aparejo.core.finding.Step;
import org.aparejo.core.loader.Contribution;
import org.aparejo.core.loader.ContributionException;
import org.aparejo.core.loader.Slot;
import org.aparejo.core.plan.Pier;
import org.aparejo.core.plan.Plan;
import org.aparejo.core.plan.PlanColumn;
import org.aparejo.core.plan.PlanStorey;
import org.aparejo.core.plan.PlanWall;
import org.aparejo.core.plan.Stretch;
import org.aparejo.core.runner.Runner;
import org.aparejo.core.wall.WallMethod;
import org.aparejo.core.wall.WallPanel;
import org.aparejo.core.wall.WallPrediction;

/**
 * One wall of a house, by finite elements and by every method that predicts a wall's strength.
 *
 * @param axialKn on its top. Its own weight is left out of the finite elements
 * @param steps that give its masonry's properties
 * @param notes what was assumed, and why a method has no prediction
 */
public record WallStudy(
    PlanWall wall,
    WallShape shape,
    double axialKn,
    LinearWall linear,
    List<Forecast> forecasts,
    List<Step> steps,
    List<Text> notes) {
  /** How far a push goes unless the engineer says otherwise, in % of the height. */
  public static final double USUAL_DRIFT_PERCENT = 0.8;

  /** What one method expects of the masonry between two openings. */
  public record Forecast(String method, Span pier, WallPrediction prediction) {}

  /** With no axial load given, it carries the dead load that the house puts on it. */
  public static WallStudy of(Engine engine, Plan plan, String wallId, OptionalDouble givenAxialKn)
      throws BadInputException {
    PlanStorey storey =
        plan.storeys().stream()
            .filter(
                each -> each.members().walls().stream().anyMatch(wall -> wall.id().equals(wallId)))
            .findFirst()
            .orElseThrow(
                () ->
                    new BadInputException(
                        Problem.onLine(
                            0,
                            Texts.of(
                                "noWall",
                                wallId,
                                Text.list(
                                    plan.walls().stream().limit(40).map(PlanWall::id).toList())))));
    PlanWall wall =
        storey.members().walls().stream()
            .filter(each -> each.id().equals(wallId))
            .findFirst()
            .orElseThrow();
    try {
      double heightM =
          storey
              .heightM()
              .orElseThrow(() -> new MissingDataException(Texts.of("noHeight", storey.id())));
      Shaper shaper = new Shaper(wall, heightM);
      WallShape shape = shaper.shape(storey);
      List<Text> notes = new ArrayList<>(shaper.assumed());
      double axialKn =
          givenAxialKn.isPresent()
              ? givenAxialKn.getAsDouble()
              : carriedKn(engine.analyse(plan), wall, heightM, notes);
      if (wall.damaged()) {
        notes.add(Texts.of("damaged"));
      }
      return new WallStudy(
          wall,
          shape,
          axialKn,
          new LinearWall(LinearWall.usualMesh(shape)),
          forecasts(engine, storey, wall, axialKn, notes),
          shaper.steps(),
          List.copyOf(new LinkedHashSet<>(notes)));
    } catch (MissingDataException e) {
      throw new BadInputException(Problem.at(wallId, e.what()));
    }
  }

  /** A negative drift pushes toward the wall's start. See {@link Pusher#push}. */
  public Push push(double driftPercent, IntPredicate goOn) {
    return Pusher.push(
        Pusher.usualMesh(shape), axialKn, shape.box().height() * driftPercent / 100, goOn);
  }

  /** The sum over the piers, by each method that has a prediction for any. */
  public Map<String, Double> strengthsKn() {
    return forecasts.stream()
        .collect(
            Collectors.groupingBy(
                Forecast::method,
                LinkedHashMap::new,
                Collectors.summingDouble(each -> each.prediction().governing().shearKn())));
  }

  private static double carriedKn(Context context, PlanWall wall, double heightM, List<Text> notes)
      throws BadInputException {
    try {
      double sumKn = 0;
      for (Map.Entry<StackedPier, AxialLoad> pier :
          context.get(GravityLoads.class).byPier().entrySet()) {
        double shareM =
            pier.getKey().pier().stretches().stream()
                .filter(stretch -> stretch.wall().id().equals(wall.id()))
                .mapToDouble(Stretch::lengthM)
                .sum();
        sumKn += shareM * pier.getValue().deadKn() / pier.getKey().lengthM();
      }
      return Math.max(
          0, sumKn - Weights.wallKn(wall, heightM) - columnsKn(context.plan(), wall, heightM));
    } catch (MissingDataException e) {
      notes.add(Texts.of("noLoad", e.what()));
      return 0;
    }
  }

  private static double columnsKn(Plan plan, PlanWall wall, double heightM)
      throws MissingDataException {
    double sumKn = 0;
    for (PlanStorey storey : plan.storeys()) {
      for (PlanColumn column :
          storey.members().walls().contains(wall)
              ? storey.members().columns()
              : List.<PlanColumn>of()) {
        sumKn +=
            wall.line().distance(column.at()) <= Pier.TIE_REACH_M
                ? Weights.columnKn(column, heightM)
                : 0;
      }
    }
    return sumKn;
  }

  private static List<Forecast> forecasts(
      Engine engine, PlanStorey storey, PlanWall wall, double axialKn, List<Text> notes)
      throws BadInputException {
    Segment line = wall.line();
    double heightM = storey.heightM().orElseThrow();
    List<Span> piers = wall.solids();
    double solidM = piers.stream().mapToDouble(Span::length).sum();
    List<Forecast> forecasts = new ArrayList<>();
    for (Contribution<WallMethod> method : Runner.behind(engine).contributions().all(Slot.WALL)) {
      for (Span pier : piers) {
        double weightKn =
            wall.masonry().densityKnM3().orElse(0) * wall.thicknessM() * pier.length() * heightM;
        WallPanel panel =
            WallPanel.of(
                wall,
                line.part(pier),
                storey.members().columns(),
                heightM,
                axialKn * pier.length() / solidM,
                weightKn);
        try {
          method
              .call(each -> each.predict(panel))
              .ifPresent(prediction -> forecasts.add(new Forecast(method.id(), pier, prediction)));
        } catch (MissingDataException e) {
          notes.add(Texts.of("noPrediction", method.id(), e.what()));
        } catch (ContributionException e) {
          notes.add(e.text());
        }
      }
    }
    if (!forecasts.isEmpty() && !(wall.jackets().isEmpty() && wall.leaves().isEmpty())) {
      notes.add(Texts.of("bare"));
    }
    return forecasts;
  }
}
