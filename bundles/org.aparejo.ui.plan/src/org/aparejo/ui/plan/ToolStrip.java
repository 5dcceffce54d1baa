package org.aparejo.ui.plan;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.aparejo.ui.Widgets;
import org.aparejo.ui.plan.tools.DrawingTool;
import org.aparejo.ui.plan.tools.Texts;
import org.eclipse.gef.EditDomain;
import org.eclipse.gef.Tool;
import org.eclipse.gef.palette.PaletteContainer;
import org.eclipse.gef.palette.PaletteGroup;
import org.eclipse.gef.palette.PaletteRoot;
import org.eclipse.gef.palette.ToolEntry;
import org.eclipse.gef.ui.palette.DefaultPaletteViewerPreferences;
import org.eclipse.gef.ui.palette.PaletteViewer;
import org.eclipse.gef.ui.palette.PaletteViewerPreferences;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.preference.PreferenceStore;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/**
 * A narrow palette of icons. Each tool is also in a menu, by name, and the usual ones have a key.
 */
final class ToolStrip {
  private static final int WIDTH_PIXELS = 54;
  private static final int ICON_PIXELS = 20;
  private static final int DRAWN_PIXELS = 16;

  /** The same in every language, and mostly from the Spanish names. */
  private static final Map<String, Character> KEYS =
      Map.ofEntries(
          Map.entry("select", 'S'),
          Map.entry("measure", 'I'),
          Map.entry("limits", 'K'),
          Map.entry("wall", 'M'),
          Map.entry("room", 'R'),
          Map.entry("door", 'P'),
          Map.entry("window", 'V'),
          Map.entry("tieColumn", 'C'),
          Map.entry("freeColumn", 'J'),
          Map.entry("beam", 'G'),
          Map.entry("slab", 'L'),
          Map.entry("roof", 'U'),
          Map.entry("void", 'H'),
          Map.entry("parapet", 'A'),
          Map.entry("gable", 'X'),
          Map.entry("split", 'T'),
          Map.entry("roomName", 'N'),
          Map.entry("stair", 'E'),
          Map.entry("slope", 'W'),
          Map.entry("pit", 'Q'),
          Map.entry("lot", 'O'),
          Map.entry("street", 'Z'),
          Map.entry("lintel", 'N'),
          Map.entry("tieBeam", 'G'),
          Map.entry("work.plaster", 'A'),
          Map.entry("work.mesh", 'L'),
          Map.entry("work.concrete", 'R'),
          Map.entry("work.confine", 'O'),
          Map.entry("work.tieBeam", 'T'),
          Map.entry("work.infill", 'E'),
          Map.entry("work.lintel", 'N'),
          Map.entry("work.demolish", 'X'),
          Map.entry("work.lightRoof", 'U'),
          Map.entry("work.patch", 'H'));

  private final PaletteViewer viewer = new PaletteViewer();
  private final PaletteRoot root = new PaletteRoot();
  private final Map<PaletteGroup, Boolean> isForScheme = new LinkedHashMap<>();
  private final Map<ToolEntry, String> names = new LinkedHashMap<>();
  private PaletteGroup current = new PaletteGroup("");

  ToolStrip(Composite parent) {
    PaletteViewerPreferences preferences =
        new DefaultPaletteViewerPreferences(new PreferenceStore());
    preferences.setLayoutSetting(PaletteViewerPreferences.LAYOUT_ICONS);
    preferences.setCurrentUseLargeIcons(false);
    viewer.setPaletteViewerPreferences(preferences);
    GridDataFactory.fillDefaults().hint(WIDTH_PIXELS, 50).applyTo(viewer.createControl(parent));
    root.add(current);
  }

  /** The first tool that was added is the one that the others fall back to. */
  void serve(EditDomain domain, Control canvas) {
    root.setDefaultEntry(names.keySet().iterator().next());
    domain.setPaletteRoot(root);
    domain.setPaletteViewer(viewer);
    domain.loadDefaultTool();
    // So that a length can be typed straight after a tool is picked.
    viewer.getControl().addListener(SWT.MouseUp, event -> canvas.forceFocus());
  }

  /**
   * One that shows only under a scheme, or only as found. The tools that are added next go into it.
   */
  void addGroup(String name, boolean forScheme) {
    current = new PaletteGroup(Texts.of("drawer." + name));
    current.setVisible(!forScheme);
    isForScheme.put(current, forScheme);
    root.add(current);
  }

  void add(String id, String name, String hint, ImageDescriptor icon, Supplier<DrawingTool> maker) {
    String label = KEYS.containsKey(id) ? name + " (" + KEYS.get(id) + ")" : name;
    ImageDescriptor enlarged =
        ImageDescriptor.createFromImageDataProvider(zoom -> enlarged(icon, zoom));
    ToolEntry entry =
        new ToolEntry(label, hint, enlarged, enlarged) {
          @Override
          public Tool createTool() {
            return maker.get();
          }
        };
    entry.setId(id);
    names.put(entry, name);
    current.add(entry);
  }

  void showForScheme(boolean shown) {
    isForScheme.forEach((group, forScheme) -> group.setVisible(forScheme == shown));
  }

  /** Takes up the tool that has this key, if one is shown. */
  boolean pick(char key) {
    Optional<ToolEntry> found =
        shown().stream()
            .filter(
                entry ->
                    Character.valueOf(Character.toUpperCase(key)).equals(KEYS.get(entry.getId())))
            .findFirst();
    found.ifPresent(viewer::setActiveTool);
    return found.isPresent();
  }

  /** A submenu for each group, so that it fits a small screen. */
  void fill(IMenuManager menu) {
    Map<PaletteContainer, IMenuManager> submenus = new LinkedHashMap<>();
    for (ToolEntry entry : shown()) {
      String key = KEYS.containsKey(entry.getId()) ? "\t" + KEYS.get(entry.getId()) : "";
      Action action =
          Widgets.action(
              Widgets.literal(String.valueOf(names.get(entry))) + key,
              true,
              () -> viewer.setActiveTool(entry));
      action.setImageDescriptor(entry.getSmallIcon());
      submenus
          .computeIfAbsent(entry.getParent(), group -> submenu(menu, group.getLabel()))
          .add(action);
    }
  }

  private static ImageData enlarged(ImageDescriptor icon, int zoom) {
    int pixels = ICON_PIXELS * zoom / 100;
    ImageData drawn = icon.getImageData(ICON_PIXELS * zoom / DRAWN_PIXELS);
    return (drawn == null ? icon.getImageData(100) : drawn).scaledTo(pixels, pixels);
  }

  private static IMenuManager submenu(IMenuManager menu, String title) {
    if (title.isEmpty()) {
      return menu;
    }
    MenuManager submenu = new MenuManager(title);
    menu.add(submenu);
    return submenu;
  }

  private List<ToolEntry> shown() {
    return names.keySet().stream().filter(entry -> entry.getParent().isVisible()).toList();
  }
}
