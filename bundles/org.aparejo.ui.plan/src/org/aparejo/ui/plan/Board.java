package org.aparejo.ui.plan;

import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.aparejo.base.geometry.Point;
import org.aparejo.drawing.Dimensions;
import org.aparejo.drawing.Pen;
import org.aparejo.editing.Parts;
import org.aparejo.editing.Sheet;
import org.aparejo.ui.Icons;
import org.aparejo.ui.Widgets;
import org.aparejo.ui.forms.Deletion;
import org.aparejo.ui.plan.canvas.DrawingViewer;
import org.aparejo.ui.plan.canvas.Marks;
import org.aparejo.ui.plan.tools.ChainTool;
import org.aparejo.ui.plan.tools.DrawingTool;
import org.aparejo.ui.plan.tools.Gesture;
import org.aparejo.ui.plan.tools.Lengths;
import org.aparejo.ui.plan.tools.Picker;
import org.aparejo.ui.plan.tools.PlaceTool;
import org.aparejo.ui.plan.tools.SelectTool;
import org.aparejo.ui.plan.tools.Stage;
import org.aparejo.ui.plan.tools.Texts;
import org.aparejo.ui.plan.tools.Tracing;
import org.aparejo.ui.session.Aspect;
import org.aparejo.ui.session.HouseSession;
import org.eclipse.gef.EditDomain;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Menu;

/** A GEF editor of one kind of drawing: a palette and a viewer, on the session's command stack. */
final class Board {
  final DrawingViewer viewer;
  final ToolStrip strip;
  private final HouseSession session;
  private final Stage stage;
  private final EditDomain domain = new EditDomain();
  private final MenuManager toolMenu;
  private boolean showsScheme;

  /** Where the context menu was last asked for. */
  private Point menuAt = new Point(0, 0);

  Board(
      Composite parent, HouseSession session, Stage stage, Function<Pen, Optional<String>> legend) {
    this.session = session;
    this.stage = stage;
    Composite row = Widgets.grid(parent, 2, 0, true);
    ((GridLayout) row.getLayout()).horizontalSpacing = 0;
    strip = new ToolStrip(row);
    viewer = new DrawingViewer(row, legend);
    Control canvas = viewer.getControl();
    GridDataFactory.fillDefaults().grab(true, true).hint(50, 50).applyTo(canvas);
    addTool("select", hint -> new SelectTool(session, viewer, hint, stage));
    domain.setCommandStack(session.stack());
    domain.addViewer(viewer);
    strip.serve(domain, canvas);
    toolMenu = Widgets.menu("", strip::fill);
    canvas.addDisposeListener(event -> toolMenu.dispose());
    canvas.addListener(SWT.MouseDown, event -> canvas.forceFocus());
    canvas.addListener(SWT.MenuDetect, this::aimMenu);
    canvas.addListener(SWT.Traverse, this::traverse);
    onKey(this::handleKey);
  }

  /** It is not told of the keys that go into a typed length. */
  void onKey(Listener listener) {
    viewer
        .getControl()
        .addListener(
            SWT.KeyDown,
            event -> {
              if (!(domain.getActiveTool() instanceof DrawingTool tool && tool.isTyping())) {
                listener.handleEvent(event);
              }
            });
  }

  /** The filler is told the point that the menu is for. */
  void onMenu(BiConsumer<IMenuManager, Point> filler) {
    Control canvas = viewer.getControl();
    canvas.setMenu(Widgets.menu("", menu -> filler.accept(menu, menuAt)).createContextMenu(canvas));
  }

  /** The name is that of its icon and its texts. The maker is given its hint. */
  void addTool(String name, Function<String, DrawingTool> maker) {
    String hint = Texts.of("hint." + name);
    strip.add(name, Texts.of("tool." + name), hint, Icons.of(name), () -> maker.apply(hint));
  }

  void addPlacing(String name, Function<Sheet, Gesture> gestures) {
    addTool(name, hint -> new PlaceTool(session, viewer, hint, gestures));
  }

  void addChain(String name, Function<Sheet, Tracing> tracings) {
    addTool(name, hint -> new ChainTool(session, viewer, hint, tracings));
  }

  /** Shows a scheme's tools in place of those of the house as found, or the reverse. */
  void showSchemeTools(boolean shown) {
    if (shown != showsScheme) {
      showsScheme = shown;
      domain.loadDefaultTool();
      strip.showForScheme(shown);
    }
  }

  void use(DrawingTool tool) {
    domain.loadDefaultTool();
    domain.setActiveTool(tool);
    viewer.getControl().forceFocus();
  }

  void refresh(Set<Aspect> changed) {
    if (changed.equals(Set.of(Aspect.FILE))) {
      return;
    }
    if (!changed.equals(Set.of(Aspect.SELECTION))) {
      viewer.useCentimetres(Lengths.of(session).inCentimetres());
      viewer.show(stage.drawing());
    }
    if (changed.contains(Aspect.SHEET) && domain.getActiveTool() instanceof DrawingTool tool) {
      tool.reset();
    }
    viewer.showSelection(
        session.selection().stream().map(Parts::nameOf).collect(Collectors.toSet()),
        new Marks(
            stage.gauges().stream().flatMap(gauge -> Dimensions.of(gauge.line()).stream()).toList(),
            stage.grips().stream().map(Stage.Grip::at).toList(),
            ""));
  }

  private void handleKey(Event event) {
    viewer.getControl().setToolTipText("");
    if ((event.stateMask & (SWT.MOD1 | SWT.MOD3)) != 0) {
      viewer.zoomByKey(event.character);
    } else if (event.keyCode == SWT.DEL) {
      session.sheet().ifPresent(sheet -> Deletion.erase(session, sheet));
    } else if (event.keyCode == 'f') {
      viewer.fit();
    } else if (event.character == ' ') {
      Menu menu = toolMenu.createContextMenu(viewer.getControl());
      menu.setLocation(viewer.getControl().toDisplay(0, 0));
      menu.setVisible(true);
    } else if (strip.pick(event.character) && domain.getActiveTool() instanceof DrawingTool tool) {
      tool.preview();
    }
  }

  /** Tab goes through what is drawn, and so Ctrl+Tab leaves the drawing. */
  private void traverse(Event event) {
    boolean forwards = event.detail == SWT.TRAVERSE_TAB_NEXT;
    if (forwards || event.detail == SWT.TRAVERSE_TAB_PREVIOUS) {
      event.doit = (event.stateMask & SWT.MOD1) != 0;
      if (!event.doit) {
        domain.loadDefaultTool();
        new Picker(session, viewer, stage).selectNext(forwards);
      }
    }
  }

  /** The right button ends a tool's work, or else selects what the menu is to act on. */
  private void aimMenu(Event event) {
    Picker picker = new Picker(session, viewer, stage);
    Control canvas = viewer.getControl();
    // A tip would cover the menu.
    canvas.setToolTipText("");
    if (event.detail == SWT.MENU_KEYBOARD) {
      menuAt = picker.middleOfSelection().orElse(viewer.aim().at());
      org.eclipse.swt.graphics.Point at =
          canvas.toDisplay(viewer.lens().x(menuAt), viewer.lens().y(menuAt));
      event.x = at.x;
      event.y = at.y;
    } else if (domain.getActiveTool() instanceof DrawingTool tool
        && !(tool instanceof SelectTool)) {
      event.doit = false;
      tool.cancel();
    } else {
      org.eclipse.swt.graphics.Point at = canvas.toControl(event.x, event.y);
      menuAt = viewer.lens().at(at.x, at.y);
      picker.include(menuAt);
    }
  }
}
