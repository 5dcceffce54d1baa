package org.aparejo.ui.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.aparejo.editing.Edit;
import org.aparejo.editing.Parts;
import org.aparejo.editing.fields.Field;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.Storey;
import org.aparejo.ui.Widgets;
import org.aparejo.ui.session.HouseSession;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Listener;

/** Shows fields in as many columns as fit, and writes each change as one edit. */
public final class FieldsForm {
  /** The key under which a control holds the name of its feature. */
  public static final String FEATURE = "feature";

  private static final int COLUMN_PIXELS = 265;

  /** In a narrow view the labels wrap, to leave a control this much. */
  private static final int CONTROL_PIXELS = 125;

  private final int mostColumns;
  private final Composite body;
  private final HouseSession session;
  private final BiFunction<Field, Optional<Object>, Edit> writer;
  private final List<FieldRow> rows = new ArrayList<>();
  private List<EStructuralFeature> features = List.of();

  public FieldsForm(
      Composite parent,
      HouseSession session,
      int mostColumns,
      BiFunction<Field, Optional<Object>, Edit> writer) {
    this.session = session;
    this.writer = writer;
    this.mostColumns = mostColumns;
    body = Widgets.grid(parent, 2 * mostColumns, 0, false);
    GridLayout layout = (GridLayout) body.getLayout();
    layout.verticalSpacing = 3;
    body.addListener(SWT.Resize, event -> reflow());
    scroller()
        .ifPresent(
            scroller -> {
              Listener follower = event -> reflow();
              scroller.addListener(SWT.Resize, follower);
              body.addDisposeListener(event -> scroller.removeListener(SWT.Resize, follower));
            });
  }

  /** For the house's site or title block, which is made when its first field is filled. */
  public static FieldsForm ofPart(
      Composite parent, HouseSession session, int mostColumns, EReference holder) {
    House house = session.house();
    return new FieldsForm(
        parent,
        session,
        mostColumns,
        (field, value) ->
            new Edit(
                field.label(),
                () -> {
                  house.eSet(holder, partOrBlank(house, holder));
                  return new Field(field.feature(), List.of(partOrBlank(house, holder)))
                      .set(value)
                      .change()
                      .get();
                }));
  }

  public static EObject partOrBlank(House house, EReference holder) {
    return house.eGet(holder) instanceof EObject part
        ? part
        : EcoreUtil.create(holder.getEReferenceType());
  }

  /** Returns whether its size may have changed. */
  public boolean show(List<Field> fields) {
    return show(fields, session.notation()::unit);
  }

  /** The same, with what each field says while it is empty. */
  public boolean show(List<Field> fields, Function<Field, String> hints) {
    List<EStructuralFeature> next = fields.stream().map(Field::feature).toList();
    boolean rebuilt = !next.equals(features);
    if (rebuilt) {
      features = next;
      rows.clear();
      Widgets.clear(body);
      fields.forEach(field -> rows.add(new FieldRow(body, field, session, writer)));
      reflow();
      body.requestLayout();
    }
    for (int i = 0; i < rows.size(); i++) {
      rows.get(i)
          .show(
              fields.get(i),
              fields.get(i).objects().stream().allMatch(this::isEditable),
              hints.apply(fields.get(i)));
    }
    return rebuilt;
  }

  /** A view that scrolls sideways would give it all the width that it asked for, out of sight. */
  private void reflow() {
    int room =
        scroller()
            .map(each -> each.getClientArea().width)
            .filter(width -> width > 0)
            .orElse(Integer.MAX_VALUE);
    int width = body.getSize().x > 0 ? Math.min(room, body.getSize().x) : room;
    int columns = 2 * Math.max(1, Math.min(mostColumns, width / COLUMN_PIXELS));
    GridLayout layout = (GridLayout) body.getLayout();
    boolean changed = columns != layout.numColumns;
    layout.numColumns = columns;
    for (FieldRow row : rows) {
      changed |= row.wrapLabel(Math.max(CONTROL_PIXELS, room - CONTROL_PIXELS));
    }
    if (changed) {
      body.requestLayout();
    }
  }

  private Optional<ScrolledComposite> scroller() {
    return Stream.iterate(body, Objects::nonNull, Composite::getParent)
        .filter(ScrolledComposite.class::isInstance)
        .map(ScrolledComposite.class::cast)
        .findFirst();
  }

  /** With a scheme shown, a change to an existing wall would pass for a retrofit and be none. */
  private boolean isEditable(EObject object) {
    return session.scheme().isEmpty() || Parts.around(object, Storey.class).isEmpty();
  }
}
