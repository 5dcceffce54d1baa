package org.aparejo.model.validation;

/** The most that a house may hold. Past these it is no house, and is refused before it is slow. */
public final class Limits {
  public static final int FILE_MEGABYTES = 20;
  public static final int STOREYS = 10;
  public static final int WALLS = 5_000;
  public static final int OBJECTS = 100_000;
  public static final int OUTLINE_CORNERS = 1_000;

  /** A longer wall was given in another unit. */
  public static final double WALL_M = 1_000;

  /** Wide enough for national grid coordinates, which an imported drawing may keep. */
  public static final double COORDINATE_M = 20_000_000;

  private Limits() {}
}
