package org.aparejo.report.cad;

/**
 * What holds entities: the model, a sheet's layout or a block.
 *
 * @param handle of its block record
 */
record Space(String name, String handle, Tags entities) {
  static final String MODEL = "*Model_Space";
  static final String PAPER = "*Paper_Space";

  boolean isPaper() {
    return name.startsWith(PAPER);
  }

  /** The model and the first layout have theirs in the section of entities. */
  boolean holdsItsEntities() {
    return !name.equals(MODEL) && !name.equals(PAPER);
  }
}
