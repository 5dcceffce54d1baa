package org.aparejo.ui.plan;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Unit;
import org.aparejo.editing.LotTemplate;
import org.aparejo.editing.NewMasonry;
import org.aparejo.editing.Parts;
import org.aparejo.editing.Refusal;
import org.aparejo.editing.Sheet;
import org.aparejo.editing.WallStyle;
import org.aparejo.editing.fields.Field;
import org.aparejo.model.casa.CasaFactory;
import org.aparejo.model.casa.CasaPackage;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.Scheme;
import org.aparejo.model.casa.Storey;
import org.aparejo.model.casa.Wall;
import org.aparejo.ui.Widgets;
import org.aparejo.ui.Words;
import org.aparejo.ui.plan.tools.Texts;
import org.aparejo.ui.session.HouseSession;
import org.aparejo.ui.session.Look;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swt.widgets.ToolTip;

/**
 * Over the plan: the storey, the scheme and the colouring that are shown, and how walls are drawn.
 */
final class PlanBar {
  private static final double USUAL_THICKNESS_M = 0.12;

  private static final int CHOICE_PIXELS = 90;

  private static final int BALLOON_MILLISECONDS = 6000;

  private final HouseSession session;
  private final ToolBar storeys;
  private final Combo schemes;
  private final Combo looks;
  private final Text thickness;
  private final Combo trace;
  private List<Storey> listed = List.of();
  private double thicknessM;

  /** While a scheme is shown, the thickness that was last used for the house as found. */
  private OptionalDouble asFoundM = OptionalDouble.empty();

  PlanBar(Composite parent, HouseSession session) {
    this.session = session;
    House house = session.house();
    Composite bar = new Composite(parent, SWT.NONE);
    // One row at any width: the choices give way.
    GridLayoutFactory.fillDefaults().numColumns(9).margins(6, 0).spacing(5, 0).applyTo(bar);
    GridDataFactory.fillDefaults().grab(true, false).hint(50, SWT.DEFAULT).applyTo(bar);
    Widgets.label(bar, Texts.of("storey"));
    storeys = new ToolBar(bar, SWT.FLAT | SWT.RIGHT);
    Widgets.label(bar, Texts.of("scheme"));
    schemes =
        Widgets.choice(
            bar,
            List.of(Texts.of("asFound")),
            index ->
                session.chooseScheme(
                    index > 0 ? Optional.of(house.getSchemes().get(index - 1)) : Optional.empty()));
    Widgets.label(bar, Texts.of("colour"));
    looks =
        Widgets.choice(
            bar,
            looks().stream().map(Look::label).toList(),
            index -> session.show(looks().get(index)));

    Widgets.label(bar, Texts.of("thickness"));
    thickness = Widgets.input(bar);
    GridDataFactory.swtDefaults().hint(58, SWT.DEFAULT).applyTo(thickness);
    trace =
        Widgets.choice(
            bar,
            Stream.of(WallStyle.Trace.values()).map(each -> Texts.of("trace." + each)).toList(),
            index -> {});
    trace.setToolTipText(Texts.of("trace.hint"));
    Stream.of(schemes, looks, trace)
        .forEach(
            GridDataFactory.fillDefaults().grab(true, false).hint(CHOICE_PIXELS, SWT.DEFAULT)
                ::applyTo);

    thicknessM =
        Parts.all(house, Wall.class).stream()
            .map(Wall::getThickness)
            .filter(each -> each > 0)
            .findFirst()
            .or(
                () ->
                    house.getMasonries().stream()
                        .findFirst()
                        .map(masonry -> LotTemplate.thicknessM(masonry.getUnit())))
            .orElse(USUAL_THICKNESS_M);
    showThickness();
    thickness.setToolTipText(Texts.of("thickness.hint"));
    thickness.addListener(SWT.DefaultSelection, event -> readThickness());
    thickness.addListener(SWT.FocusOut, event -> readThickness());
  }

  /**
   * F2 comes here from the plan. Escape, Enter or the mouse goes back, so that its keys work again.
   */
  void serve(Control canvas) {
    List<Control> fields = List.of(schemes, looks, thickness, trace);
    canvas.addListener(
        SWT.KeyDown,
        event -> {
          if (event.keyCode == SWT.F2) {
            thickness.setFocus();
          }
        });
    canvas.addListener(
        SWT.MouseEnter,
        event -> {
          if (fields.stream().anyMatch(Control::isFocusControl)) {
            canvas.forceFocus();
          }
        });
    for (Control field : fields) {
      field.addListener(
          SWT.Traverse,
          event -> {
            if (event.detail == SWT.TRAVERSE_ESCAPE || event.detail == SWT.TRAVERSE_RETURN) {
              Widgets.deferred(canvas, 0, canvas::forceFocus).run();
            }
          });
    }
  }

  WallStyle style() {
    return new WallStyle(thicknessM, WallStyle.Trace.values()[trace.getSelectionIndex()]);
  }

  void refresh() {
    List<Storey> all = List.copyOf(session.house().getStoreys());
    if (!all.equals(listed) || storeys.getItemCount() == 0) {
      listed = all;
      Stream.of(storeys.getItems()).forEach(ToolItem::dispose);
      for (Storey storey : all) {
        addItem(
                SWT.RADIO,
                Integer.toString(all.indexOf(storey) + 1),
                () -> session.select(List.of(storey)))
            .setToolTipText(Texts.of("storey.hint"));
      }
      addItem(SWT.PUSH, "+", () -> PlanMenu.addStorey(session))
          .setToolTipText(Texts.of("storey.add"));
      storeys.requestLayout();
    }
    for (int i = 0; i < all.size(); i++) {
      storeys
          .getItem(i)
          .setSelection(session.sheet().map(Sheet::storey).equals(Optional.of(all.get(i))));
    }
    List<Scheme> known = session.house().getSchemes();
    Widgets.fill(
        schemes,
        Stream.concat(Stream.of(Texts.of("asFound")), known.stream().map(Parts::nameOf)).toList(),
        session.scheme().map(known::indexOf).orElse(-1) + 1);
    Widgets.fill(
        looks, looks().stream().map(Look::label).toList(), looks().indexOf(session.look()));
    followScheme();
    if (!thickness.isFocusControl()) {
      showThickness();
    }
  }

  /** New walls start as thick as new masonry, and not as the house's old units. */
  private void followScheme() {
    if (session.scheme().isEmpty()) {
      thicknessM = asFoundM.orElse(thicknessM);
      asFoundM = OptionalDouble.empty();
    } else if (asFoundM.isEmpty()) {
      asFoundM = OptionalDouble.of(thicknessM);
      thicknessM = NewMasonry.of(session.house()).thicknessM();
    }
  }

  private List<Look> looks() {
    return Look.all(session.house().getStoreys().size());
  }

  private ToolItem addItem(int style, String text, Runnable action) {
    ToolItem item = new ToolItem(storeys, style);
    item.setText(text);
    // Later, since the action may dispose of the very item that is being clicked.
    Runnable later = Widgets.deferred(storeys, 0, action);
    item.addListener(
        SWT.Selection,
        event -> {
          if (style == SWT.PUSH || item.getSelection()) {
            later.run();
          }
        });
    return item;
  }

  private void readThickness() {
    Field field =
        new Field(
            CasaPackage.Literals.WALL__THICKNESS, List.of(CasaFactory.eINSTANCE.createWall()));
    try {
      session
          .notation()
          .read(field, thickness.getText())
          .ifPresent(value -> thicknessM = (Double) value);
    } catch (Refusal refusal) {
      ToolTip balloon = new ToolTip(thickness.getShell(), SWT.BALLOON | SWT.ICON_ERROR);
      balloon.setMessage(Words.of(refusal.reason()));
      balloon.setLocation(thickness.toDisplay(0, thickness.getSize().y));
      balloon.setVisible(true);
      Widgets.deferred(thickness, BALLOON_MILLISECONDS, balloon::dispose).run();
    }
    showThickness();
  }

  private void showThickness() {
    String shown = session.notation().units().show(thicknessM, Unit.METRE, Language.ofSystem());
    if (!shown.equals(thickness.getText())) {
      thickness.setText(shown);
    }
  }
}
