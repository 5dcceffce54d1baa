package org.aparejo.ui.views;

import java.util.List;
import java.util.Optional;
import org.aparejo.base.text.Language;
import org.aparejo.ui.Palette;
import org.eclipse.draw2d.FigureUtilities;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleEvent;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ScrollBar;

/** The lines of findings, worked by mouse and keys. Only those in sight are worded and painted. */
@NonNullByDefault({})
public final class FindingList {
  private static final int PAGE_LINES = 5;

  /** What the user does to a line. */
  interface Listener {
    void chosen(FindingLine line);

    /** By Enter or a double click. */
    void entered(FindingLine line);

    void toggled(FindingLine line);

    /** At a pixel of the screen. */
    void menuWanted(int x, int y);

    void escaped();
  }

  private final Canvas canvas;
  private final Listener listener;
  private List<FindingLine> lines = List.of();
  private Language language = Language.ofSystem();

  /** Of each line, and last the end of them all. */
  private int[] tops = {0};

  private int current = -1;
  private int scrolled;
  private boolean stale;

  FindingList(Composite parent, Listener listener) {
    this.listener = listener;
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.V_SCROLL);
    GridDataFactory.fillDefaults().grab(true, true).hint(50, 50).applyTo(canvas);
    canvas.addPaintListener(event -> paint(event.gc));
    ScrollBar bar = canvas.getVerticalBar();
    bar.addListener(SWT.Selection, event -> scrollTo(bar.getSelection()));
    canvas.addListener(SWT.Resize, event -> reveal());
    canvas.addListener(SWT.FocusIn, event -> canvas.redraw());
    canvas.addListener(SWT.FocusOut, event -> canvas.redraw());
    canvas.addListener(SWT.MouseDown, this::press);
    canvas.addListener(SWT.KeyDown, this::type);
    canvas.addListener(SWT.MenuDetect, this::detectMenu);
    canvas.addListener(
        SWT.Traverse,
        event ->
            event.doit =
                event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
    canvas
        .getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(
                (AccessibleEvent event) ->
                    event.result = current().map(line -> line.words().in(language)).orElse("")));
  }

  public Control control() {
    return canvas;
  }

  public List<FindingLine> lines() {
    return stale ? List.of() : lines;
  }

  public Optional<FindingLine> current() {
    return current >= 0 && !stale ? Optional.of(lines.get(current)) : Optional.empty();
  }

  /** Goes to a line as a click does, and chooses it. */
  public void choose(int index) {
    if (!stale && index >= 0 && index < lines.size()) {
      current = index;
      reveal();
      listener.chosen(lines.get(index));
    }
  }

  /** The current line is given by its position, or is negative for none. */
  void show(List<FindingLine> next, int chosen, Language reader) {
    boolean moved = chosen != current;
    lines = next;
    current = chosen;
    language = reader;
    stale = false;
    int fontHeight = FigureUtilities.getFontMetrics(canvas.getFont()).getHeight();
    tops = new int[lines.size() + 1];
    for (int i = 0; i < lines.size(); i++) {
      tops[i + 1] = tops[i] + LinePainter.height(lines.get(i), fontHeight);
    }
    if (moved) {
      reveal();
    } else {
      scrollTo(scrolled);
    }
  }

  /** While the house is being checked no line is shown, but the list keeps its place. */
  void blank() {
    stale = true;
    canvas.redraw();
  }

  private void reveal() {
    scrollTo(
        current < 0
            ? scrolled
            : Math.min(
                tops[current],
                Math.max(scrolled, tops[current + 1] - canvas.getClientArea().height)));
  }

  private void scrollTo(int wanted) {
    int seen = Math.max(1, canvas.getClientArea().height);
    int all = Math.max(seen, tops[lines.size()]);
    scrolled = Math.max(0, Math.min(wanted, all - seen));
    canvas.getVerticalBar().setValues(scrolled, 0, all, seen, LinePainter.SIGNS, seen);
    canvas.getVerticalBar().setVisible(all > seen);
    canvas.redraw();
  }

  private int indexAt(int y) {
    int found = java.util.Arrays.binarySearch(tops, y + scrolled);
    return found >= 0 ? found : -found - 2;
  }

  private void press(Event event) {
    canvas.forceFocus();
    int index = indexAt(event.y);
    if (event.button == 1 && index >= 0 && index < lines().size()) {
      click(index, event);
    }
  }

  private void click(int index, Event event) {
    FindingLine line = lines.get(index);
    boolean atEnd = event.x > canvas.getClientArea().width - LinePainter.FOLDER;
    if (line.folds() && (atEnd || !line.open() || line.kind() == FindingLine.Kind.FOLD)) {
      current = index;
      listener.toggled(line);
    } else if (event.count == 2 || line.kind() == FindingLine.Kind.FILTER) {
      listener.entered(line);
    } else {
      choose(index);
    }
  }

  private void detectMenu(Event event) {
    event.doit = false;
    org.eclipse.swt.graphics.Point at = canvas.toControl(event.x, event.y);
    if (event.detail == SWT.MENU_MOUSE) {
      choose(indexAt(at.y));
    } else {
      at = new org.eclipse.swt.graphics.Point(LinePainter.SIGNS, tops[current + 1] - scrolled);
    }
    at = canvas.toDisplay(at);
    listener.menuWanted(at.x, at.y);
  }

  private void type(Event event) {
    switch (event.keyCode) {
      case SWT.CR, SWT.KEYPAD_CR, SWT.SPACE -> current().ifPresent(listener::entered);
      case SWT.ARROW_LEFT, SWT.ARROW_RIGHT -> fold(event.keyCode == SWT.ARROW_LEFT);
      case SWT.ESC -> listener.escaped();
      default -> {
        int next = Math.max(0, Math.min(lines.size() - 1, current + step(event.keyCode)));
        if (step(event.keyCode) != 0 && next != current) {
          choose(next);
        }
      }
    }
    // Or GTK would scroll as well.
    event.doit = step(event.keyCode) == 0;
  }

  private int step(int key) {
    return switch (key) {
      case SWT.ARROW_DOWN -> 1;
      case SWT.ARROW_UP -> -1;
      case SWT.PAGE_DOWN -> PAGE_LINES;
      case SWT.PAGE_UP -> -PAGE_LINES;
      case SWT.END -> lines.size();
      case SWT.HOME -> -lines.size();
      default -> 0;
    };
  }

  private void fold(boolean shut) {
    current().filter(line -> line.folds() && line.open() == shut).ifPresent(listener::toggled);
  }

  private void paint(GC gc) {
    Rectangle area = canvas.getClientArea();
    gc.setBackground(Palette.PAPER);
    gc.fillRectangle(area);
    if (stale) {
      return;
    }
    LinePainter painter = new LinePainter(gc, area.width, language);
    for (int i = Math.max(0, indexAt(0));
        i < lines.size() && tops[i] < scrolled + area.height;
        i++) {
      painter.paint(lines.get(i), tops[i] - scrolled, tops[i + 1] - tops[i], i == current);
    }
    if (canvas.isFocusControl() && current >= 0) {
      gc.setForeground(Palette.ACCENT);
      gc.drawRectangle(
          0, tops[current] - scrolled, area.width - 1, tops[current + 1] - tops[current] - 1);
    }
  }
}
