package org.aparejo.checks.manual.checklist;

import java.util.List;
import java.util.Map;
import org.aparejo.base.input.MissingDataException;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.Unit;
import org.aparejo.checks.manual.area.Appraisal;
import org.aparejo.core.finding.Step;
import org.aparejo.core.plan.Block;
import org.aparejo.core.plan.Level;
import org.aparejo.hazard.Zone;

/** The least wall thickness of NSR-10 that item 3.7 points to. */
public final class LeastThickness {
  private static final double UNREINFORCED_M = 0.120;
  private static final double CONFINED_M = 0.110;

  /** Table E.3.5-1: a house of one storey, and the ground and upper storey of a house of two. */
  private static final Map<Zone, List<Double>> TITLE_E_M =
      Map.of(
          Zone.HIGH, List.of(0.110, 0.110, 0.100),
          Zone.INTERMEDIATE, List.of(0.100, 0.110, 0.095),
          Zone.LOW, List.of(0.095, 0.110, 0.095));

  private LeastThickness() {}

  public static Step of(Appraisal appraisal, Block block, Level level, boolean confined) {
    int storeys = appraisal.scope(block).storeyCount();
    if (!confined) {
      return step(UNREINFORCED_M, Texts.of("source.unreinforced"));
    }
    if (storeys > 2) {
      return step(CONFINED_M, Texts.of("source.confined"));
    }
    Zone zone = zoneOrHigh(appraisal);
    return step(
        TITLE_E_M.get(zone).get(storeys == 1 ? 0 : level.index() + 1),
        Texts.of("source.titleE", zone.label()));
  }

  private static Zone zoneOrHigh(Appraisal appraisal) {
    try {
      return appraisal.ground().seismicity().zone();
    } catch (MissingDataException notKnown) {
      return Zone.HIGH;
    }
  }

  private static Step step(double thicknessM, Text source) {
    return Step.given("t min", Texts.of("measure.limit"), Unit.METRE.of(thicknessM), source);
  }
}
