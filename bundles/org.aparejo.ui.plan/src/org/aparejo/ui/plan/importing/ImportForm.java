package org.aparejo.ui.plan.importing;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.aparejo.dxf.DrawingUnit;
import org.aparejo.dxf.DxfDrawing;
import org.aparejo.dxf.Layer;
import org.aparejo.dxf.walls.Reading;
import org.aparejo.editing.fields.Names;
import org.aparejo.model.casa.SlabKind;
import org.aparejo.model.validation.Limits;
import org.aparejo.ui.Settings;
import org.aparejo.ui.Tables;
import org.aparejo.ui.Widgets;
import org.aparejo.ui.Words;
import org.aparejo.ui.plan.tools.Texts;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;

/** The unit, the layers, the storeys, and what a plan cannot tell. */
@NonNullByDefault({})
final class ImportForm {
  private static final double THINNEST_M = 0.05;
  private static final double LOWEST_M = 1.5;
  private static final double HIGHEST_M = 10;

  private final DxfDrawing drawing;
  private final List<StoreyChoice> storeys;
  private final Combo unit;
  private final Table layers;
  private final Combo storey;
  private final Text thickness;
  private final Text height;
  private final Combo roof;

  ImportForm(
      Composite parent,
      DxfDrawing drawing,
      Reading proposed,
      List<StoreyChoice> storeys,
      Runnable changed) {
    this.drawing = drawing;
    this.storeys = storeys;
    Composite top = Widgets.grid(parent, 2, 0, false);
    unit =
        Widgets.field(
            top,
            Texts.of("import.unit"),
            Stream.of(DrawingUnit.values()).map(DrawingUnit::symbol).toList());
    unit.select(proposed.unit().ordinal());
    layers = Tables.create(parent, SWT.CHECK, List.of("import.layers", "import.lines"), 76, 24);
    for (Layer layer :
        drawing.layers().stream()
            .sorted(Comparator.comparing(each -> !proposed.walls().contains(each.name())))
            .toList()) {
      TableItem item = new TableItem(layers, SWT.NONE);
      item.setText(new String[] {layer.name(), Integer.toString(layer.straightSegments())});
      item.setChecked(proposed.walls().contains(layer.name()));
    }
    Composite row = Widgets.grid(parent, 4, 0, false);
    storey = Widgets.field(row, Texts.of("storey"), List.of("1"));
    GridDataFactory.fillDefaults().grab(true, false).applyTo(storey);
    Widgets.button(row, Texts.of("import.addStorey"), () -> count(storeys.size() + 1, changed));
    Widgets.button(row, "−", () -> count(storeys.size() - 1, changed));
    Composite rest = Widgets.grid(parent, 2, 0, false);
    thickness = Widgets.field(rest, Texts.of("import.thickness"), "");
    height = Widgets.field(rest, Texts.of("import.height"), "");
    height.setMessage(Texts.of("import.later"));
    roof =
        Widgets.field(
            rest,
            Texts.of("import.roof"),
            Stream.concat(
                    Stream.of(Texts.of("import.later")),
                    SlabKind.VALUES.stream().map(kind -> Words.of(Names.of(kind))))
                .toList());
    Stream.of(unit, layers, roof)
        .forEach(control -> control.addListener(SWT.Selection, event -> changed.run()));
    Stream.of(thickness, height)
        .forEach(text -> text.addListener(SWT.Modify, event -> changed.run()));
  }

  DrawingUnit unit() {
    return DrawingUnit.values()[unit.getSelectionIndex()];
  }

  /** The one that a window or a point is given for. */
  StoreyChoice storey() {
    return storeys.get(storey.getSelectionIndex());
  }

  /** It throws a {@link Refusal} at a field that cannot be read. */
  Reading reading() {
    return Reading.of(
        drawing,
        unit(),
        Stream.of(layers.getItems())
            .filter(TableItem::getChecked)
            .map(item -> item.getText(0))
            .collect(Collectors.toSet()),
        length(thickness, THINNEST_M, 1));
  }

  OptionalDouble heightM() {
    return length(height, LOWEST_M, HIGHEST_M);
  }

  Optional<SlabKind> roof() {
    return roof.getSelectionIndex() > 0
        ? Optional.of(SlabKind.VALUES.get(roof.getSelectionIndex() - 1))
        : Optional.empty();
  }

  private void count(int wanted, Runnable changed) {
    if (wanted >= 1 && wanted <= Limits.STOREYS) {
      storeys.add(new StoreyChoice());
      storeys.subList(wanted, storeys.size()).clear();
      Widgets.fill(
          storey,
          IntStream.rangeClosed(1, wanted).mapToObj(Integer::toString).toList(),
          wanted - 1);
      changed.run();
    }
  }

  private static OptionalDouble length(Text field, double leastM, double mostM) {
    return field.getText().isBlank()
        ? OptionalDouble.empty()
        : OptionalDouble.of(Settings.notation().units().readLength(field.getText(), leastM, mostM));
  }
}
