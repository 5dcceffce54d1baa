package org.aparejo.ui;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IViewSite;

/** Short ways to make the plain widgets. Users' text never turns into a mnemonic. */
public final class Widgets {
  private Widgets() {}

  /** Fills its cell of a grid. */
  public static Composite grid(Composite parent, int columns, int margin, boolean grabsHeight) {
    Composite grid = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(columns).margins(margin, margin / 2).applyTo(grid);
    GridDataFactory.fillDefaults().grab(true, grabsHeight).applyTo(grid);
    return grid;
  }

  public static Label label(Composite parent, String text) {
    Label label = new Label(parent, SWT.NONE);
    label.setText(literal(text));
    return label;
  }

  /** Wraps to the width of its cell. */
  public static Label paragraph(Composite parent, String text) {
    Label label = new Label(parent, SWT.WRAP);
    label.setText(literal(text));
    GridDataFactory.fillDefaults().grab(true, false).hint(50, SWT.DEFAULT).applyTo(label);
    return label;
  }

  /** For a dialog, which takes its size from what it holds. */
  public static Label paragraph(Composite parent, String text, int widthPixels) {
    Label label = paragraph(parent, text);
    ((GridData) label.getLayoutData()).widthHint = widthPixels;
    return label;
  }

  /** A label, and a field that fills the next cell. */
  public static org.eclipse.swt.widgets.Text field(Composite form, String label, String initial) {
    label(form, label);
    org.eclipse.swt.widgets.Text text = input(form);
    text.setText(initial);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(text);
    return text;
  }

  /** What is typed after tabbing into it replaces its text. A click still places the caret. */
  public static org.eclipse.swt.widgets.Text input(Composite parent) {
    org.eclipse.swt.widgets.Text text = new org.eclipse.swt.widgets.Text(parent, SWT.BORDER);
    text.addListener(SWT.FocusIn, event -> text.selectAll());
    return text;
  }

  /** For one long paragraph. As in other fields, Enter ends the typing and Tab leaves. */
  public static org.eclipse.swt.widgets.Text proseInput(Composite parent) {
    org.eclipse.swt.widgets.Text text =
        new org.eclipse.swt.widgets.Text(parent, SWT.BORDER | SWT.MULTI | SWT.WRAP | SWT.V_SCROLL);
    text.addListener(
        SWT.Traverse,
        event ->
            event.doit |=
                event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
    text.addListener(
        SWT.KeyDown,
        event -> {
          if (event.character == SWT.CR) {
            event.doit = false;
            text.notifyListeners(SWT.DefaultSelection, new Event());
          }
        });
    return text;
  }

  /** A label, and a choice that fills the next cell. */
  public static Combo field(Composite form, String label, List<String> items) {
    label(form, label);
    Combo combo = choice(form, items, index -> {});
    GridDataFactory.fillDefaults().hint(50, SWT.DEFAULT).applyTo(combo);
    return combo;
  }

  public static Button check(Composite parent, String text, boolean ticked) {
    Button button = new Button(parent, SWT.CHECK);
    unthemed(button);
    button.setText(literal(text));
    button.setSelection(ticked);
    return button;
  }

  public static Button button(Composite parent, String text, Runnable action) {
    Button button = new Button(parent, SWT.PUSH);
    button.setText(literal(text));
    button.addListener(SWT.Selection, event -> action.run());
    return button;
  }

  public static Combo choice(Composite parent, List<String> items, IntConsumer chosen) {
    Combo combo = new Combo(parent, SWT.READ_ONLY);
    combo.setItems(items.toArray(String[]::new));
    combo.select(0);
    combo.addListener(SWT.Selection, event -> chosen.accept(combo.getSelectionIndex()));
    // Scrolling past a field must not change it.
    combo.addListener(SWT.MouseVerticalWheel, event -> event.doit = false);
    return combo;
  }

  /** Touches the combo only if its items differ, since GTK is slow to refill one. */
  public static void fill(Combo combo, List<String> items, int selected) {
    if (!List.of(combo.getItems()).equals(items)) {
      combo.setItems(items.toArray(String[]::new));
    }
    if (selected < 0) {
      combo.deselectAll();
    } else if (combo.getSelectionIndex() != selected) {
      combo.select(selected);
    }
  }

  public static Action action(String text, boolean enabled, Runnable work) {
    Action action =
        new Action(text) {
          @Override
          public void run() {
            work.run();
          }
        };
    action.setEnabled(enabled);
    // A key named after a tab is only a reminder; as an accelerator it would be taken from text
    // fields.
    action.setAccelerator(0);
    return action;
  }

  /** A menu that is filled each time that it opens. */
  public static MenuManager menu(String text, Consumer<IMenuManager> filler) {
    MenuManager menu = new MenuManager(text);
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(filler::accept);
    return menu;
  }

  /** Hidden, it gives up its cell of the grid. */
  public static void show(Control control, boolean visible) {
    ((GridData) control.getLayoutData()).exclude = !visible;
    control.setVisible(visible);
    control.getParent().layout(true, true);
  }

  public static void clear(Composite parent) {
    Stream.of(parent.getChildren()).forEach(Control::dispose);
  }

  /** Takes the tool bar and menu off a view of the platform's. */
  public static void strip(IViewSite site) {
    site.getActionBars().getToolBarManager().removeAll();
    site.getActionBars().getMenuManager().removeAll();
    site.getActionBars().updateActionBars();
  }

  /** The theme would paint over a colour that means something, and over a check box's tick. */
  public static void unthemed(Control control) {
    control.setData("org.eclipse.e4.ui.css.disabled", true);
  }

  public static String literal(String text) {
    return text.replace("&", "&&");
  }

  /** Work that can wait a moment for edits to pause, such as redrawing a side view. */
  public static Runnable deferred(Control owner, int milliseconds, Runnable work) {
    Runnable guarded =
        () -> {
          if (!owner.isDisposed()) {
            work.run();
          }
        };
    Display display = owner.getDisplay();
    return () -> display.timerExec(milliseconds, guarded);
  }

  /** A file dialog's filter for these extensions, in either case. */
  public static String filter(List<String> extensions) {
    return extensions.stream()
        .map(each -> "*." + each + ";*." + each.toUpperCase(Locale.ROOT))
        .collect(Collectors.joining(";"));
  }
}
