package org.aparejo.model.validation;

import java.util.ArrayList;
import java.util.List;
import org.aparejo.base.text.Numbers;
import org.aparejo.base.text.Text;
import org.aparejo.model.casa.CasaPackage;
import org.aparejo.model.casa.Masonry;
import org.aparejo.model.casa.Site;
import org.aparejo.model.casa.Slab;
import org.aparejo.model.casa.SlabKind;
import org.aparejo.model.internal.Texts;
import org.eclipse.emf.ecore.EObject;

/**
 * Finds values that are within their range but seem to be in tonnes, in kgf/cm² or a fraction. Each
 * would make a house seem far lighter or stronger than it is, or its hillside flat.
 */
final class UnitSlips {
  /** The lightest hollow block is about twice this, and solid brick in t/m³ well under it. */
  private static final double LEAST_DENSITY_KN_M3 = 3;

  /** That of 40 mm of concrete. */
  private static final double LEAST_CONCRETE_SLAB_KPA = 1;

  /** No rule tells a gentler slope from flat ground, so nothing is lost by giving it as zero. */
  private static final double LEAST_SLOPE_PERCENT = 1;

  private static final double MOST_STRENGTH_MPA = 40;
  private static final double MOST_SHEAR_MPA = 2;
  private static final double MOST_OVER_ITS_UNIT = 2;

  private UnitSlips() {}

  static List<Text> in(EObject object) {
    if (object instanceof Slab slab
        && slab.getKind() == SlabKind.CONCRETE
        && isUnder(slab.getDeadLoad(), LEAST_CONCRETE_SLAB_KPA)) {
      return List.of(slip("light", "deadLoad", slab.getDeadLoad(), "kPa"));
    }
    if (object instanceof Site site) {
      Double slope = site.getSlope();
      return slope != null && isUnder(slope, LEAST_SLOPE_PERCENT)
          ? List.of(slip("flat", "slope", slope, "%"))
          : List.of();
    }
    return object instanceof Masonry masonry ? in(masonry) : List.of();
  }

  private static List<Text> in(Masonry masonry) {
    List<Text> slips = new ArrayList<>();
    if (isUnder(masonry.getDensity(), LEAST_DENSITY_KN_M3)) {
      slips.add(slip("light", "density", masonry.getDensity(), "kN/m³"));
    }
    if (masonry.getStrength() > mostStrengthMpa(masonry)) {
      slips.add(slip("strong", "strength", masonry.getStrength(), "MPa"));
    }
    for (var shear :
        List.of(
            CasaPackage.Literals.MASONRY__SHEAR_STRENGTH,
            CasaPackage.Literals.MASONRY__SLIDING_STRENGTH)) {
      if (masonry.eGet(shear) instanceof Double mpa && mpa >= MOST_SHEAR_MPA) {
        slips.add(slip("strong", shear.getName(), mpa, "MPa"));
      }
    }
    return slips;
  }

  private static double mostStrengthMpa(Masonry masonry) {
    return masonry.eIsSet(CasaPackage.Literals.MASONRY__UNIT_STRENGTH)
            && masonry.getGroutStrength() == null
        ? Math.min(MOST_STRENGTH_MPA, MOST_OVER_ITS_UNIT * masonry.getUnitStrength())
        : MOST_STRENGTH_MPA;
  }

  /** Zero stands for unknown, or for flat. */
  private static boolean isUnder(double value, double least) {
    return value > 0 && value < least;
  }

  private static Text slip(String key, String attribute, double value, String unit) {
    return Texts.of("value.too." + key, attribute, Numbers.exact(value), unit);
  }
}
