package org.aparejo.checks.building;

import java.util.Set;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Rule;

/** The rules that hold whatever the method. */
enum BuildingRule {
  COVER("cover"),
  ORIENTATION("orientation"),
  WALL_TOP("wall-top"),
  ROOF_TIE("roof-tie", Own.COLOMBIAN),
  CROSS_WALLS("cross-walls"),
  POSTS("posts"),
  CORNER("open-corner"),
  CLEAR_SPAN("clear-span"),
  BESIDE_VOID("beside-void", Own.RETROFIT),
  TOWER("tower"),
  OVERTURNING("overturning", Own.RETROFIT),
  STOREYS("storey-count", Own.PRESCRIPTIVE),
  FAILED_IN_AIS("failed-answer", Set.of(Own.AIS)),
  FAILED_IN_MANUAL("failed-answer", Own.RETROFIT),
  /** For items that AIS 410 takes no answer from. */
  FAILED_IN_MANUAL_ALONE("failed-answer", Set.of("manual-2015", "manual-2019")),
  SPECIAL_SOIL("special-soil", Set.of(Own.AIS, "manual-2015", "manual-2019", "nsr10-d10")),
  FOUNDATION("weak-foundation", Set.of("nsr10-e")),
  HEAVY_SLAB(
      "heavy-slab",
      Set.of(Own.AIS, "manual-2015", "manual-2019", "nsr10-d10", "ntc-2020", "asce41-urm")),
  TIE_FIT("tie-fit"),
  THIN_SLAB("thin-slab", Set.of("nsr10-e")),
  PARTITION("loose-wall"),
  THIN_COLUMN("thin-column", Own.RETROFIT),
  LINTEL("no-lintel", Own.RETROFIT),
  POUNDING("pounding", Set.of("manual-2015", "manual-2019")),
  PARAPET("free-parapet", Own.COLOMBIAN),
  TALL_PARAPET("tall-parapet"),
  FLOOR("floor"),
  WALL_BASE("wall-base"),
  TIE("token-tie"),
  TIE_DETAILS("tie-details", Set.of(Own.AIS, "nsr10-e", "nsr10-d10")),
  STOREY_HEIGHT("storey-height"),
  SLENDERNESS("wall-slenderness", Own.COLOMBIAN),
  MASONRY("masonry-range"),
  UNIT_FIT("unit-fit"),
  CONDITION("wall-condition", Set.of(Own.AIS)),
  SLAB_LOAD("slab-load"),
  SPAN("slab-span"),
  LONG_SPAN("long-span", Own.PRESCRIPTIVE),
  OVERHANG("slab-overhang"),
  TRIBUTARY_AREA("tributary-area"),
  TYPED_WEIGHT("typed-weight"),
  SLOPE("steep-site", Own.PRESCRIPTIVE),
  SITE_FACTOR("site-factor"),
  MICROZONE("microzone"),
  COEFFICIENT("typed-coefficient", Own.COLOMBIAN);

  /** The methods that have rules of their own on some of these matters. */
  private static final class Own {
    static final String AIS = "ais410-2023";
    static final Set<String> RETROFIT = Set.of(AIS, "manual-2015", "manual-2019");
    static final Set<String> PRESCRIPTIVE = Set.of(AIS, "manual-2015", "manual-2019", "nsr10-e");
    static final Set<String> COLOMBIAN =
        Set.of(AIS, "manual-2015", "manual-2019", "nsr10-e", "nsr10-d10");
  }

  private final String id;
  private final Set<String> leftTo;

  BuildingRule(String id) {
    this(id, Set.of());
  }

  BuildingRule(String id, Set<String> leftTo) {
    this.id = id;
    this.leftTo = leftTo;
  }

  Rule rule() {
    return new Rule(id, text("title"), Texts.of("clause"), text("weakness"));
  }

  Text text(String part) {
    return Texts.of(id + "." + part);
  }

  /** Whether the method settles the matter itself, so that this rule would only repeat it. */
  boolean isLeftTo(String method) {
    return leftTo.contains(method);
  }
}
