package org.aparejo.ui.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.aparejo.analysis.aids.LoadBuilder;
import org.aparejo.base.text.Language;
import org.aparejo.base.text.Unit;
import org.aparejo.core.plan.PlanSlab;
import org.aparejo.editing.Parts;
import org.aparejo.editing.Refusal;
import org.aparejo.editing.Slabs;
import org.aparejo.editing.fields.Field;
import org.aparejo.editing.fields.Names;
import org.aparejo.model.casa.CasaPackage;
import org.aparejo.model.casa.Slab;
import org.aparejo.ui.Tables;
import org.aparejo.ui.Widgets;
import org.aparejo.ui.Words;
import org.aparejo.ui.session.HouseSession;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;

/** Builds the dead load of slabs from the usual layers, and chooses their live load. */
@NonNullByDefault({})
public final class LoadDialog extends Dialog {
  private static final int FIELD_PIXELS = 70;

  private final HouseSession session;
  private final List<Slab> slabs;
  private final List<PlanSlab.Layer> layers = new ArrayList<>();
  private final Language language = Language.ofSystem();
  private Table table;
  private Label total;
  private Text live;

  private LoadDialog(Shell parent, HouseSession session, List<Slab> slabs) {
    super(parent);
    this.session = session;
    this.slabs = slabs;
    slabs
        .get(0)
        .getLayers()
        .forEach(
            layer ->
                layers.add(
                    new PlanSlab.Layer(Objects.toString(layer.getName(), ""), layer.getLoad())));
  }

  /** For the selected slabs, or else the only one of the storey that is shown. */
  public static void open(Shell parent, HouseSession session) {
    List<Slab> selected = Parts.only(session.selection(), Slab.class);
    List<Slab> shown =
        session.sheet().map(sheet -> List.copyOf(sheet.storey().getSlabs())).orElse(List.of());
    if (session.scheme().isPresent() || selected.isEmpty() && shown.size() != 1) {
      session.say(Words.of("loads.chooseSlab"), true);
    } else {
      new LoadDialog(parent, session, selected.isEmpty() ? shown : selected).open();
    }
  }

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText(
        Words.of(
            "loads.title", slabs.stream().map(Parts::nameOf).collect(Collectors.joining(", "))));
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite body = Widgets.grid(parent, 1, 12, true);
    Widgets.paragraph(body, Words.of("loads.hint"), 540);
    Composite solid = Widgets.grid(body, 3, 0, false);
    Combo material = choice(solid, LoadBuilder.MATERIALS, "kN/m³");
    DoubleSupplier thickness = length(solid, 0.1);
    addButton(
        solid,
        () ->
            LoadBuilder.solid(
                LoadBuilder.MATERIALS.get(material.getSelectionIndex()),
                thickness.getAsDouble(),
                language));
    Composite ribs = Widgets.grid(body, 5, 0, false);
    GridDataFactory.swtDefaults()
        .grab(true, false)
        .applyTo(Widgets.label(ribs, Words.of("loads.ribs")));
    List<DoubleSupplier> sizes = List.of(length(ribs, 0.1), length(ribs, 0.25), length(ribs, 0.6));
    addButton(
        ribs,
        () ->
            LoadBuilder.ribs(
                sizes.get(0).getAsDouble(),
                sizes.get(1).getAsDouble(),
                sizes.get(2).getAsDouble(),
                language));
    Composite finishes = Widgets.grid(body, 2, 0, false);
    Combo finish = choice(finishes, LoadBuilder.FINISHES, "kPa");
    addButton(
        finishes,
        () -> LoadBuilder.finish(LoadBuilder.FINISHES.get(finish.getSelectionIndex()), language));
    table = Tables.create(body, List.of("column.layer", "column.load"), 78, 22);
    GridDataFactory.fillDefaults().grab(true, true).hint(540, 150).applyTo(table.getParent());
    Composite use = Widgets.grid(body, 4, 0, false);
    Widgets.label(use, Words.of(Names.of(CasaPackage.Literals.SLAB__LIVE_LOAD)));
    Combo uses = choice(use, LoadBuilder.USES, "kPa");
    live =
        field(
            use,
            show(
                slabs.get(0).getLiveLoad() > 0
                    ? slabs.get(0).getLiveLoad()
                    : LoadBuilder.USES.get(0).figure(),
                Unit.KILOPASCAL));
    uses.addListener(
        SWT.Selection,
        event ->
            live.setText(
                show(LoadBuilder.USES.get(uses.getSelectionIndex()).figure(), Unit.KILOPASCAL)));
    Widgets.button(
        use,
        Words.of("loads.remove"),
        () -> update(() -> IntStream.of(table.getSelectionIndices()).forEach(layers::remove)));
    total = Widgets.paragraph(body, "\n", 540);
    live.addListener(SWT.Modify, event -> update(() -> {}));
    return body;
  }

  @Override
  protected Control createContents(Composite parent) {
    Control contents = super.createContents(parent);
    update(() -> {});
    return contents;
  }

  @Override
  protected void okPressed() {
    session.applyAndSelect(Slabs.load(slabs, layers, liveKpa()));
    super.okPressed();
  }

  /** Makes a change, and shows the sums or what is wrong with a field. */
  private void update(Runnable change) {
    boolean sound = false;
    try {
      change.run();
      double deadKpa = layers.stream().mapToDouble(PlanSlab.Layer::loadKpa).sum();
      total.setText(
          Words.of(
              "loads.total",
              show(deadKpa, Unit.KILOPASCAL),
              show(LoadBuilder.factoredKpa(deadKpa, liveKpa()), Unit.KILOPASCAL)));
      sound = !layers.isEmpty();
    } catch (Refusal refusal) {
      total.setText(Widgets.literal(Words.of(refusal.reason())));
    }
    Tables.fill(
        table,
        layers.stream()
            .map(layer -> List.of(layer.name(), show(layer.loadKpa(), Unit.KILOPASCAL)))
            .toList());
    getButton(IDialogConstants.OK_ID).setEnabled(sound);
  }

  private double liveKpa() {
    return read(live, CasaPackage.Literals.SLAB__LIVE_LOAD);
  }

  /** It takes what the thickness of a slab may be. */
  private DoubleSupplier length(Composite parent, double metres) {
    Text field = field(parent, show(metres, Unit.METRE));
    return () -> read(field, CasaPackage.Literals.SLAB__THICKNESS);
  }

  private double read(Text field, EStructuralFeature like) {
    return (Double)
        session
            .notation()
            .read(new Field(like, List.of(slabs.get(0))), field.getText())
            .orElseThrow(() -> new Refusal(Words.text("loads.blank")));
  }

  private void addButton(Composite parent, Supplier<PlanSlab.Layer> layer) {
    Widgets.button(parent, Words.of("loads.add"), () -> update(() -> layers.add(layer.get())));
  }

  private String show(double value, Unit unit) {
    return session.notation().units().show(value, unit, language);
  }

  private Combo choice(Composite parent, List<LoadBuilder.Entry> entries, String unit) {
    Combo combo =
        Widgets.choice(
            parent,
            entries.stream()
                .map(entry -> Words.of(entry.name()) + ", " + show(entry.figure(), new Unit(unit)))
                .toList(),
            index -> {});
    GridDataFactory.fillDefaults().grab(true, false).hint(50, SWT.DEFAULT).applyTo(combo);
    return combo;
  }

  private static Text field(Composite parent, String value) {
    Text field = Widgets.input(parent);
    field.setText(value);
    GridDataFactory.swtDefaults().hint(FIELD_PIXELS, SWT.DEFAULT).applyTo(field);
    return field;
  }
}
