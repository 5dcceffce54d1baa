package com.example.firm;

import java.util.List;

/** The longest bay of each line of wall: its length between cross walls or ends. */
public record Bays(List<Bay> all) {
  /** The thickness is the least along the line, with structural plaster and jackets. */
  public record Bay(String storey, List<String> walls, double lengthM, double thicknessM) {}
}
