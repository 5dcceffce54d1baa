package org.aparejo.ui.plan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.aparejo.base.geometry.Point;
import org.aparejo.base.geometry.Segment;
import org.aparejo.core.works.WorkTool;
import org.aparejo.editing.Frames;
import org.aparejo.editing.Limit;
import org.aparejo.editing.Openings;
import org.aparejo.editing.Parts;
import org.aparejo.editing.Sheet;
import org.aparejo.editing.Turns;
import org.aparejo.editing.Walls;
import org.aparejo.editing.snap.Snapper;
import org.aparejo.model.casa.Opening;
import org.aparejo.model.casa.OpeningKind;
import org.aparejo.model.casa.Wall;
import org.aparejo.model.geometry.Extents;
import org.aparejo.ui.Widgets;
import org.aparejo.ui.Words;
import org.aparejo.ui.forms.Deletion;
import org.aparejo.ui.plan.tools.Inspector;
import org.aparejo.ui.plan.tools.Pointer;
import org.aparejo.ui.plan.tools.Texts;
import org.aparejo.ui.session.HouseSession;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;

/** What applies to the selected walls and openings, in the context menu and by key. */
record SelectionMenu(HouseSession session) {
  void handleKey(Event event) {
    if ((event.stateMask & ~SWT.SHIFT) != 0) {
      return;
    }
    if (event.keyCode == 'b') {
      flip(event.stateMask == SWT.SHIFT);
    } else if (event.keyCode == 'd') {
      toggleLintels();
    }
  }

  void fillOpenings(IMenuManager menu) {
    List<Opening> openings = selected(Opening.class);
    if (openings.stream()
        .anyMatch(each -> each.getKind() == OpeningKind.DOOR && sheet().mayAlter(each))) {
      menu.add(Widgets.action(Texts.of("menu.swing"), true, () -> flip(false)));
      menu.add(Widgets.action(Texts.of("menu.hinge"), true, () -> flip(true)));
    }
    if (!openings.isEmpty() && openings.stream().allMatch(sheet()::mayAlter)) {
      menu.add(tick(Texts.of("menu.lintel"), Openings.haveLintels(openings), this::toggleLintels));
    }
    menu.add(new Separator());
  }

  /** A face is offered only for a single wall, since those of several look different ways. */
  void fillLimits(IMenuManager menu) {
    List<Limit> limits =
        Limit.all(sheet()).stream()
            .filter(limit -> session.selection().contains(limit.element()))
            .toList();
    Map<String, List<Limit>> byName = new LinkedHashMap<>();
    limits.stream()
        .filter(limit -> limit.face().isEmpty() || session.selection().size() == 1)
        .forEach(
            limit ->
                byName
                    .computeIfAbsent(Words.of(limit.label()), name -> new ArrayList<>())
                    .add(limit));
    byName.forEach(
        (name, alike) -> {
          boolean isSet = alike.stream().allMatch(Limit::isSet);
          menu.add(tick(name, isSet, () -> session.apply(Limit.set(alike, !isSet))));
        });
    menu.add(new Separator());
  }

  /** What a click there would do to a lone wall, as found. */
  void fillWall(IMenuManager menu, Point at, Runnable showElevation) {
    if (session.selection().size() == 1 && session.selection().get(0) instanceof Wall wall) {
      menu.add(Widgets.action(Texts.of("menu.elevation"), true, showElevation));
      Segment line = Extents.line(wall);
      Point on = line.at(line.span().clamp(Snapper.onGrid(line.along(at))));
      if (sheet().mayAlter(wall)) {
        menu.add(
            Widgets.action(
                Texts.of("menu.split"),
                true,
                () -> session.applyAndSelect(Walls.split(sheet(), wall, on))));
        menu.add(
            Widgets.action(
                Texts.of("menu.reverse"), true, () -> session.apply(Turns.reverse(sheet(), wall))));
      }
      menu.add(
          Widgets.action(
              Texts.of("menu.tieColumn"),
              true,
              () -> session.applyAndSelect(Frames.tieColumn(sheet(), wall, on))));
      menu.add(new Separator());
    }
  }

  /** Under a scheme, the works for the one thing that is selected. */
  void fillWorks(IMenuManager menu, List<WorkTool> tools, Pointer pointer) {
    if (session.scheme().isEmpty() || session.selection().size() != 1) {
      return;
    }
    MenuManager works = new MenuManager(Texts.of("menu.works"));
    for (WorkTool tool : tools) {
      new WorkPlacings(sheet(), tool)
          .offeredFor(session.selection().get(0), pointer)
          .ifPresent(
              proposal ->
                  works.add(
                      Widgets.action(
                          Widgets.literal(Words.of(tool.label())),
                          true,
                          () -> session.applyAndSelect(proposal.edit()))));
    }
    menu.add(works);
  }

  void fillCommon(IMenuManager menu) {
    if (!session.selection().isEmpty()) {
      menu.add(
          Widgets.action(
              Texts.of(
                  session.selection().stream().allMatch(sheet()::mayAlter)
                      ? "menu.delete"
                      : "menu.demolish"),
              true,
              () -> Deletion.erase(session, sheet())));
      menu.add(Widgets.action(Texts.of("menu.properties"), true, Inspector::show));
    }
  }

  private void flip(boolean hinge) {
    session
        .sheet()
        .ifPresent(sheet -> session.apply(Openings.flip(sheet, selected(Opening.class), hinge)));
  }

  private void toggleLintels() {
    session
        .sheet()
        .ifPresent(
            sheet ->
                session
                    .apply(Openings.toggleLintels(sheet, selected(Opening.class)))
                    .ifPresent(
                        made ->
                            session.say(
                                Texts.of(
                                    "opening.lintel."
                                        + Openings.haveLintels(selected(Opening.class))),
                                false)));
  }

  private static Action tick(String text, boolean ticked, Runnable work) {
    Action action = Widgets.action(text, true, work);
    action.setChecked(ticked);
    return action;
  }

  private <T> List<T> selected(Class<T> type) {
    return Parts.only(session.selection(), type);
  }

  private Sheet sheet() {
    return session.sheet().orElseThrow();
  }
}
