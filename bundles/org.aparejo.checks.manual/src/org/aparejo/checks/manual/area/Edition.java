package org.aparejo.checks.manual.area;

import java.util.List;
import org.aparejo.base.geometry.Tolerance;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Step;
import org.aparejo.core.plan.PlanJacket;
import org.aparejo.core.plan.PlanSite;
import org.aparejo.core.plan.PlanWall;

/** What differs between the 2015 manual and its proposed update. */
public sealed interface Edition permits Edition2015, Edition2019 {
  /** The thickness of block 4, the wall that a scheme's K factors multiply. */
  double REFERENCE_WALL_M = 0.095;

  /** b of the 2015 manual: 1.5·1.4·4.8/(210·0.317), as it rounds it. */
  double BASE_PERCENT = 15.1;

  /** Kc of a reinforced concrete jacket. */
  double CONCRETE_JACKET_K = 4;

  /** The least thickness that earns it. */
  double CONCRETE_JACKET_M = 0.060;

  /** The thickness and net area factor CN that a wall counts with. */
  record NetSection(double thicknessM, double cn) {}

  /** What jackets add, as a reference thickness times a factor K. */
  record Credit(double thicknessM, double k) {}

  static Edition of(String method) {
    return method.equals(Edition2019.ID) ? Edition2019.INSTANCE : Edition2015.INSTANCE;
  }

  /** b, in %. */
  Step base();

  /** Turns areas of block 4 into areas of this edition's reference unit. */
  double rho();

  /** Of a wall whose solid fraction is known. */
  NetSection section(PlanWall wall);

  Credit credit(List<PlanJacket> jackets);

  /** In %. */
  Step minimum(boolean confined, PlanSite site, double aa);

  /** Where the figures of the provided area come from. */
  Text providedSource();

  /** The minimum of the 2015 manual, in %. */
  static double minimum2015(boolean confined) {
    return confined ? 4 : 8;
  }

  /** How many faces have a jacket of this kind that is thick enough. */
  static int faces(List<PlanJacket> jackets, PlanJacket.Kind kind, double leastThicknessM) {
    int faces = 0;
    for (PlanJacket jacket : jackets) {
      if (jacket.kind() == kind && Tolerance.atLeast(jacket.thicknessM(), leastThicknessM)) {
        faces += jacket.faces();
      }
    }
    return faces;
  }

  /** The manual tested one concrete jacket; a second earns no more. */
  static double concreteK(List<PlanJacket> jackets) {
    return faces(jackets, PlanJacket.Kind.CONCRETE, CONCRETE_JACKET_M) > 0 ? CONCRETE_JACKET_K : 0;
  }
}
