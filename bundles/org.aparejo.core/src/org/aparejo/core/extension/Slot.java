package org.aparejo.core.extension;

import org.aparejo.core.command.Command;
import org.aparejo.core.report.ReportFormat;
import org.aparejo.core.report.ReportSection;
import org.aparejo.core.wall.WallMethod;
import org.aparejo.core.wallarea.WallAreaMethod;

/**
 * A kind of element of one of the extension points.
 *
 * @param type what the element's class implements
 */
public record Slot<T>(String point, String element, Class<T> type) {
  @SuppressWarnings("unchecked")
  public static final Slot<Analysis<?>> ANALYSIS =
      new Slot<>("analyses", "analysis", (Class<Analysis<?>>) (Class<?>) Analysis.class);

  public static final Slot<AssessmentMethod> METHOD =
      new Slot<>("checks", "method", AssessmentMethod.class);
  public static final Slot<Check> CHECK = new Slot<>("checks", "check", Check.class);
  public static final Slot<WallAreaMethod> WALL_AREA =
      new Slot<>("checks", "wallArea", WallAreaMethod.class);
  public static final Slot<WallMethod> WALL = new Slot<>("checks", "wall", WallMethod.class);
  public static final Slot<ReportFormat> FORMAT =
      new Slot<>("reports", "format", ReportFormat.class);
  public static final Slot<ReportSection> SECTION =
      new Slot<>("reports", "section", ReportSection.class);
  public static final Slot<Importer> IMPORTER = new Slot<>("importers", "importer", Importer.class);
  public static final Slot<Command> COMMAND = new Slot<>("commands", "command", Command.class);
}
