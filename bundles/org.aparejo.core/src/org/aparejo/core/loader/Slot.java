package org.aparejo.core.loader;

import java.util.List;
import org.aparejo.core.command.Command;
import org.aparejo.core.extension.Analysis;
import org.aparejo.core.extension.AssessmentMethod;
import org.aparejo.core.extension.Check;
import org.aparejo.core.extension.Importer;
import org.aparejo.core.report.ReportFormat;
import org.aparejo.core.report.ReportSection;
import org.aparejo.core.wall.WallMethod;
import org.aparejo.core.wallarea.WallAreaMethod;
import org.aparejo.core.works.WorkKind;

/**
 * A kind of element of one of the extension points.
 *
 * @param type what the element's class implements
 * @param patienceSeconds how long a plug-in's code may take before it is taken to hang; zero for
 *     ever
 */
public record Slot<T>(String point, String element, Class<T> type, int patienceSeconds) {
  private static final int BRIEF = 10;
  private static final int LONG = 120;

  @SuppressWarnings("unchecked")
  public static final Slot<Analysis<?>> ANALYSIS =
      new Slot<>("analyses", "analysis", (Class<Analysis<?>>) (Class<?>) Analysis.class, BRIEF);

  public static final Slot<AssessmentMethod> METHOD =
      new Slot<>("checks", "method", AssessmentMethod.class, BRIEF);
  public static final Slot<Check> CHECK = new Slot<>("checks", "check", Check.class, BRIEF);
  public static final Slot<WallAreaMethod> WALL_AREA =
      new Slot<>("checks", "wallArea", WallAreaMethod.class, BRIEF);
  public static final Slot<WallMethod> WALL = new Slot<>("checks", "wall", WallMethod.class, LONG);
  public static final Slot<ReportFormat> FORMAT =
      new Slot<>("reports", "format", ReportFormat.class, LONG);
  public static final Slot<ReportSection> SECTION =
      new Slot<>("reports", "section", ReportSection.class, BRIEF);
  public static final Slot<Importer> IMPORTER =
      new Slot<>("importers", "importer", Importer.class, LONG);
  public static final Slot<WorkKind> WORK = new Slot<>("works", "kind", WorkKind.class, BRIEF);
  public static final Slot<Command> COMMAND = new Slot<>("commands", "command", Command.class, 0);

  /** Lessons are data, so it has no class. */
  public static final Slot<Void> LESSONS = new Slot<>("lessons", "folder", Void.class, 0);

  static final List<Slot<?>> ALL =
      List.of(
          ANALYSIS, METHOD, CHECK, WALL_AREA, WALL, FORMAT, SECTION, IMPORTER, WORK, COMMAND,
          LESSONS);
}
