package org.aparejo.ui.plan;

import java.util.List;
import org.aparejo.core.works.WorkKind;
import org.aparejo.core.works.WorkKinds;
import org.aparejo.core.works.WorkTool;
import org.aparejo.ui.EachKind;
import org.aparejo.ui.Icons;
import org.aparejo.ui.Words;
import org.aparejo.ui.plan.tools.ChainTool;
import org.aparejo.ui.plan.tools.PlaceTool;
import org.aparejo.ui.session.HouseSession;
import org.eclipse.jface.resource.ImageDescriptor;

/**
 * Fills the retrofit palette with the tools of the installed kinds of work, a drawer for each sort
 * of target.
 */
final class WorkPalette {
  private static final List<String> DRAWERS =
      List.of("faces", "walls", "openings", "lines", "slabs");

  private WorkPalette() {}

  /** Returns the tools that it has put there. */
  static List<WorkTool> fill(Board board, HouseSession session, Tracings tracings) {
    WorkKinds kinds = session.engine().workKinds();
    List<WorkTool> tools =
        EachKind.gather(
            kinds,
            id -> kinds.ask(id, WorkKind::tools),
            fault -> session.say(Words.of(fault), true));
    for (String name : DRAWERS) {
      board.strip.addGroup(name, true);
      for (WorkTool tool : tools.stream().filter(each -> drawerOf(each).equals(name)).toList()) {
        String hint = Words.of(tool.hint());
        board.strip.add(
            "work." + tool.id(),
            Words.of(tool.label()),
            hint,
            iconOf(tool),
            () ->
                isDragged(tool)
                    ? new ChainTool(
                        session, board.viewer, hint, sheet -> tracings.work(sheet, tool))
                    : new PlaceTool(
                        session, board.viewer, hint, sheet -> new WorkPlacings(sheet, tool)));
      }
    }
    return tools;
  }

  private static boolean isDragged(WorkTool tool) {
    return tool.target() == WorkTool.Target.LINE || tool.target() == WorkTool.Target.AREA;
  }

  private static String drawerOf(WorkTool tool) {
    return switch (tool.target()) {
      case FACE -> "faces";
      case WALL, PARAPET, MEMBER -> "walls";
      case OPENING -> "openings";
      case LINE -> "lines";
      case SLAB, AREA -> "slabs";
    };
  }

  private static ImageDescriptor iconOf(WorkTool tool) {
    return Icons.of(Icons.has(tool.id()) ? tool.id() : "work");
  }
}
