package org.aparejo.dxf.internal;

import org.aparejo.base.input.BadInputException;
import org.aparejo.base.input.Problem;

/** The most that a drawing may take. Within these it is read in a heap of 512 MB. */
public final class Budget {
  public static final int MEGABYTES = 200;

  /** Each span of a polyline counts as one, and so does each entity of a block's definition. */
  static final int ENTITIES = 5_000_000;

  /** Of blocks, their references and texts together, which take more room than a stroke. */
  static final int OBJECTS = 500_000;

  static final int NAMES = 30_000;
  static final int DEPTH = 100;
  static final int TAGS_OF_AN_ENTITY = 3_000_000;

  private long entities;
  private int objects;

  public static void checkBytes(long bytes) throws BadInputException {
    if (bytes > MEGABYTES * 1_000_000L) {
      throw new BadInputException(Problem.onLine(0, Texts.of("tooLarge", MEGABYTES)));
    }
  }

  void spend(double count) throws BadInputException {
    if (entities + count > ENTITIES) {
      throw exceeded();
    }
    entities += (long) count;
  }

  void spendObject() throws BadInputException {
    if (++objects > OBJECTS) {
      throw new BadInputException(Problem.onLine(0, Texts.of("tooManyObjects", OBJECTS)));
    }
  }

  static BadInputException exceeded() {
    return new BadInputException(Problem.onLine(0, Texts.of("tooMany", ENTITIES / 1_000_000)));
  }
}
