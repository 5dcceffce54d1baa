package org.aparejo.checks.manual.area;

import org.aparejo.core.extension.Analysis;
import org.aparejo.core.extension.Context;

/** Lets the wall-area check and the checklist share one calculation. */
public final class WallAreaAnalysis implements Analysis<WallAreas> {
  @Override
  public WallAreas compute(Context context) {
    return new WallAreas(context);
  }
}
