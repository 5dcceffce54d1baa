package org.aparejo.ui.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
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
import org.aparejo.ui.plan.tools.PlaceTool;
import org.aparejo.ui.plan.tools.SelectTool;
import org.aparejo.ui.plan.tools.Stage;
import org.aparejo.ui.plan.tools.Texts;
import org.aparejo.ui.plan.tools.Tracing;
import org.aparejo.ui.session.Aspect;
import org.aparejo.ui.session.HouseSession;
import org.eclipse.gef.EditDomain;
import org.eclipse.gef.Tool;
import org.eclipse.gef.palette.PaletteContainer;
import org.eclipse.gef.palette.PaletteDrawer;
import org.eclipse.gef.palette.PaletteGroup;
import org.eclipse.gef.palette.PaletteRoot;
import org.eclipse.gef.palette.ToolEntry;
import org.eclipse.gef.ui.palette.DefaultPaletteViewerPreferences;
import org.eclipse.gef.ui.palette.PaletteViewer;
import org.eclipse.gef.ui.palette.PaletteViewerPreferences;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.preference.PreferenceStore;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** A GEF editor of one kind of drawing: a palette and a viewer, on the session's command stack. */
final class Board {
  private static final int PALETTE_PIXELS = 128;

  /** The retrofit's tools have longer names. */
  private static final int WIDE_PALETTE_PIXELS = 205;

  final DrawingViewer viewer;
  private final HouseSession session;
  private final Stage stage;
  private final EditDomain domain = new EditDomain();
  private final PaletteGroup tools = new PaletteGroup("");
  private final PaletteRoot palette = new PaletteRoot();
  private final List<PaletteDrawer> foundDrawers = new ArrayList<>();
  private final List<PaletteDrawer> schemeDrawers = new ArrayList<>();
  private PaletteContainer current = tools;
  private boolean showsScheme;

  Board(
      Composite parent, HouseSession session, Stage stage, Function<Pen, Optional<String>> legend) {
    this.session = session;
    this.stage = stage;
    Composite row = Widgets.grid(parent, 2, 0, true);
    ((GridLayout) row.getLayout()).horizontalSpacing = 0;
    PaletteViewer paletteViewer = new PaletteViewer();
    PaletteViewerPreferences preferences =
        new DefaultPaletteViewerPreferences(new PreferenceStore());
    preferences.setAutoCollapseSetting(PaletteViewerPreferences.COLLAPSE_ALWAYS);
    paletteViewer.setPaletteViewerPreferences(preferences);
    GridDataFactory.fillDefaults()
        .hint(PALETTE_PIXELS, 50)
        .applyTo(paletteViewer.createControl(row));
    viewer = new DrawingViewer(row, legend);
    Control canvas = viewer.getControl();
    GridDataFactory.fillDefaults().grab(true, true).hint(50, 50).applyTo(canvas);

    palette.add(tools);
    palette.setDefaultEntry(
        addTool("select", hint -> new SelectTool(session, viewer, hint, stage)));
    domain.setCommandStack(session.stack());
    domain.addViewer(viewer);
    domain.setPaletteRoot(palette);
    domain.setPaletteViewer(paletteViewer);
    domain.loadDefaultTool();
    // So that a length can be typed straight after a tool is picked.
    paletteViewer.getControl().addListener(SWT.MouseUp, event -> canvas.forceFocus());
    canvas.addListener(SWT.MouseDown, event -> canvas.forceFocus());
    canvas.addListener(
        SWT.MenuDetect,
        event -> {
          if (domain.getActiveTool() instanceof DrawingTool tool && !(tool instanceof SelectTool)) {
            event.doit = false;
            tool.cancel();
          }
        });
    canvas.addListener(
        SWT.KeyDown,
        event -> {
          if (event.keyCode == SWT.DEL) {
            session.sheet().ifPresent(sheet -> Deletion.erase(session, sheet));
          }
        });
  }

  /** The name is that of its icon and its texts. The maker is given its hint. */
  ToolEntry addTool(String name, Function<String, DrawingTool> maker) {
    String hint = Texts.of("hint." + name);
    ToolEntry entry =
        entry(name, Texts.of("tool." + name), hint, Icons.of(name), () -> maker.apply(hint));
    current.add(entry);
    return entry;
  }

  static ToolEntry entry(
      String id, String label, String hint, ImageDescriptor icon, Supplier<DrawingTool> maker) {
    ToolEntry entry =
        new ToolEntry(label, hint, icon, icon) {
          @Override
          public Tool createTool() {
            return maker.get();
          }
        };
    entry.setId(id);
    return entry;
  }

  /**
   * One that shows only under a scheme, or only as found. The tools that are added next go into it.
   */
  PaletteContainer addDrawer(String name, boolean forScheme) {
    List<PaletteDrawer> drawers = forScheme ? schemeDrawers : foundDrawers;
    PaletteDrawer drawer = new PaletteDrawer(Texts.of("drawer." + name));
    drawer.setId(name);
    drawer.setInitialState(
        drawers.isEmpty() ? PaletteDrawer.INITIAL_STATE_OPEN : PaletteDrawer.INITIAL_STATE_CLOSED);
    drawer.setVisible(!forScheme);
    drawers.add(drawer);
    palette.add(drawer);
    current = drawer;
    return drawer;
  }

  void addPlacing(String name, Function<Sheet, Gesture> gestures) {
    addTool(name, hint -> new PlaceTool(session, viewer, hint, gestures));
  }

  void addChain(String name, Function<Sheet, Tracing> tracings) {
    addTool(name, hint -> new ChainTool(session, viewer, hint, tracings));
  }

  /** Shows a scheme's drawers in place of those of the house as found, or the reverse. */
  void showSchemeDrawers(boolean shown) {
    if (shown == showsScheme) {
      return;
    }
    showsScheme = shown;
    domain.loadDefaultTool();
    foundDrawers.forEach(drawer -> drawer.setVisible(!shown));
    schemeDrawers.forEach(drawer -> drawer.setVisible(shown));
    Control control = domain.getPaletteViewer().getControl();
    ((GridData) control.getLayoutData()).widthHint = shown ? WIDE_PALETTE_PIXELS : PALETTE_PIXELS;
    control.getParent().layout();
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
}
