package org.aparejo.editing.visit;

import org.aparejo.base.text.Text;

/** Where an item stands for the engineer, in the order in which they are listed. */
public enum Standing {
  /** Only an answer can give what it needs, now or once the drawing's defect is mended. */
  LEFT,
  /** Open for want of a figure or an accepted reading, which no answer stands in for. */
  LACKING,
  ANSWERED,
  /** The drawing fails it, and needs nothing from the visit. */
  FAILING,
  /** The drawing passes it. */
  SETTLED,
  NOT_APPLICABLE;

  /** The heading of so many such items. */
  public Text heading(int count) {
    return Visit.TEXTS.text("standing." + name(), count);
  }

  /** Whether the engineer has nothing to do with it. */
  public boolean needsNobody() {
    return compareTo(FAILING) >= 0;
  }
}
