package org.aparejo.analysis.aids;

import java.util.List;
import org.aparejo.analysis.AxialLoad;
import org.aparejo.analysis.Combination;
import org.aparejo.analysis.internal.Texts;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Text;
import org.aparejo.core.plan.PlanSlab;

/** The usual layers and uses of a slab, from Coral (2017), Tables 1 to 4. */
public final class LoadBuilder {
  /**
   * Something to add to a slab, or a use of it.
   *
   * @param figure in kPa; for a material that is laid to a thickness, in kN/m³
   */
  public record Entry(String id, double figure) {
    public Text name() {
      return Texts.of("load." + id);
    }
  }

  public static final Entry REINFORCED_CONCRETE = new Entry("reinforcedConcrete", 24);

  /** In kN/m³. */
  public static final List<Entry> MATERIALS =
      List.of(
          REINFORCED_CONCRETE,
          new Entry("plainConcrete", 22),
          new Entry("mortar", 21),
          new Entry("sand", 17),
          new Entry("gravel", 16),
          new Entry("timber", 7.5),
          new Entry("water", 10));

  /** In kPa. */
  public static final List<Entry> FINISHES =
      List.of(
          new Entry("formers", 0.3),
          new Entry("plasterCeiling", 0.25),
          new Entry("lathCeiling", 0.8),
          new Entry("cementCeiling", 0.7),
          new Entry("gypsumCeiling", 0.5),
          new Entry("thinTiles", 0.8),
          new Entry("thickTiles", 1.1),
          new Entry("asphaltBlock", 1.5),
          new Entry("woodBlock", 0.8),
          new Entry("floorFinish", 1.0),
          new Entry("partitions", 3.0),
          new Entry("clayRoof", 0.8),
          new Entry("shingles", 0.1),
          new Entry("glassRoof", 0.4),
          new Entry("fibreCement", 0.2));

  /** Live loads, in kPa. */
  public static final List<Entry> USES =
      List.of(
          new Entry("dwelling", 1.8),
          new Entry("office", 2),
          new Entry("stairs", 3),
          new Entry("balcony", 5),
          new Entry("restaurant", 5),
          new Entry("wholesale", 6));

  private LoadBuilder() {}

  public static PlanSlab.Layer finish(Entry finish, Language language) {
    return new PlanSlab.Layer(finish.name().in(language), finish.figure());
  }

  /** Its name keeps the sum that gave it. */
  public static PlanSlab.Layer solid(Entry material, double thicknessM, Language language) {
    return new PlanSlab.Layer(
        Texts.of("load.solid", material.name(), thicknessM, material.figure()).in(language),
        thicknessM * material.figure());
  }

  /** Concrete ribs, below the topping. */
  public static PlanSlab.Layer ribs(
      double widthM, double depthM, double spacingM, Language language) {
    double density = REINFORCED_CONCRETE.figure();
    return new PlanSlab.Layer(
        Texts.of("load.ribs", widthM, depthM, density, spacingM).in(language),
        widthM * depthM * density / spacingM);
  }

  /** The greater of 1.4D and 1.2D + 1.6L. */
  public static double factoredKpa(double deadKpa, double liveKpa) {
    AxialLoad load = new AxialLoad(deadKpa, deadKpa, liveKpa, 0);
    return Math.max(Combination.DEAD.axialKn(load), Combination.LIVE.axialKn(load));
  }
}
