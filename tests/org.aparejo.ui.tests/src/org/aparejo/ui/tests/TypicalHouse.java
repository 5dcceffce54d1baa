package org.aparejo.ui.tests;

import org.aparejo.model.casa.House;
import org.aparejo.testing.Houses;

/** A self-built house of two storeys and no ties, whose upper facade stands out over the street. */
final class TypicalHouse {
  private static final String XML =
      """
      <casa:House xmlns:casa='urn:aparejo:casa:2' methods='ais410-2023'>
        <titleBlock front='270'/>
        <site municipality='11001' microzone='Lacustre-200' slope='8'/>
        <masonry id='m' unit='block5' strength='1.1' density='7.6'/>
        %s
      </casa:House>""";

  private TypicalHouse() {}

  /** 6.5 by 9 m, with walls of this thickness. */
  static House of(double thicknessM) {
    String outline = "0,-0.6 6.5,-0.6 6.5,9 0,9";
    String ground =
        Houses.storey(
            "P1",
            Houses.slab("L1", outline, "5.5,0.5 6.4,0.5 6.4,2.9 5.5,2.9")
                .replace("deadLoad", "thickness='0.1' liveLoad='1.8' deadLoad"),
            walls(1, "0", Houses.door("VF1-1", 0.2, 2.2) + Houses.door("VF2-1", 3.3, 0.9)),
            Houses.wall(
                "B-1",
                "3,2.9",
                "3,9",
                Houses.door("VB1-1", 0.25, 0.9),
                Houses.door("VB2-1", 3.25, 0.9)));
    String upper =
        Houses.storey(
            "P2",
            "<slab id='L2' kind='light' deadLoad='0.5' liveLoad='0.5' outline='" + outline + "'/>",
            walls(2, "-0.6", Houses.window("VF1-2", 0.9, 1.2) + Houses.window("VF2-2", 3.9, 1.2)),
            Houses.wall(
                "B-2",
                "3,-0.6",
                "3,9",
                Houses.door("VB1-2", 0.25, 0.9),
                Houses.door("VB2-2", 3.75, 0.9),
                Houses.door("VB3-2", 6.75, 0.9)));
    return Houses.parse(
        XML.formatted(ground + upper)
            .replace("thickness='0.12'", "thickness='" + thicknessM + "'")
            .replace("<opening ", "<opening lintel='false' "));
  }

  private static String walls(int storey, String frontY, String facadeOpenings) {
    return Houses.wall("A-" + storey, "0," + frontY, "0,9")
        + Houses.wall("C-" + storey, "6.5," + frontY, "6.5,9")
        + Houses.wall("F-" + storey, "0," + frontY, "6.5," + frontY, facadeOpenings)
        + Houses.wall("R-" + storey, "0,9", "6.5,9")
        + Houses.wall("1-" + storey, "0,2.9", "6.5,2.9", Houses.door("V1-" + storey, 3.25, 0.9))
        + Houses.wall("2-" + storey, "0,5.9", "6.5,5.9", Houses.door("V2-" + storey, 3.25, 0.9));
  }
}
