package org.aparejo.ui.forms;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.aparejo.editing.Edit;
import org.aparejo.editing.fields.Field;
import org.aparejo.model.casa.CasaPackage;
import org.aparejo.ui.Widgets;
import org.aparejo.ui.Words;
import org.aparejo.ui.session.HouseSession;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** The label and control of one field. */
@NonNullByDefault({})
final class FieldRow {
  private static final Color REFUSED = new Color(255, 220, 220);

  private static final int PROSE_PIXELS = 54;

  private final HouseSession session;
  private final BiFunction<Field, Optional<Object>, Edit> writer;
  private final Label label;
  private final int labelPixels;
  private final Control control;
  private final Suggestions suggestions;
  private final Complaint complaint;
  private Field field;
  private List<Field.Choice> choices = List.of();
  private String shown = "";
  private String whenEmpty = "";
  private boolean showing;

  /** The text as last heard of. GTK tells of a keystroke late, and a refresh may come between. */
  private String heard = "";

  FieldRow(
      Composite parent,
      Field field,
      HouseSession session,
      BiFunction<Field, Optional<Object>, Edit> writer) {
    this.session = session;
    this.writer = writer;
    this.field = field;
    suggestions = Suggestions.of(field.feature(), session.engine());
    label = new Label(parent, SWT.WRAP | SWT.RIGHT);
    label.setText(Widgets.literal(Words.of(field.label())));
    labelPixels = label.computeSize(SWT.DEFAULT, SWT.DEFAULT).x;
    GridDataFactory.fillDefaults().align(SWT.END, SWT.CENTER).indent(6, 0).applyTo(label);
    if (field.isFlag()) {
      Button check = new Button(parent, SWT.CHECK);
      Widgets.unthemed(check);
      check.addListener(
          SWT.Selection, event -> write(Optional.of(check.getSelection() || check.getGrayed())));
      control = check;
    } else if (field.isChoice() || suggestions.isClosed()) {
      control = Widgets.choice(parent, List.of(), this::pick);
    } else {
      control = text(parent);
    }
    complaint = new Complaint(control);
    control.setData(FieldsForm.FEATURE, field.feature().getName());
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(60, isProse() ? PROSE_PIXELS : SWT.DEFAULT)
        .applyTo(control);
  }

  /** Returns whether that changes its size. */
  boolean wrapLabel(int mostPixels) {
    GridData cell = (GridData) label.getLayoutData();
    int before = cell.widthHint;
    cell.widthHint = labelPixels > mostPixels ? mostPixels : SWT.DEFAULT;
    return cell.widthHint != before;
  }

  /** The hint is what a text field says while it is empty. */
  void show(Field next, boolean editable, String hint) {
    whenEmpty = hint;
    // A part that the house does not have yet is a new blank each time.
    if (!next.objects().equals(field.objects())
        && next.objects().stream().anyMatch(each -> each.eContainer() != null)) {
      complaint.clear();
    }
    control.setToolTipText(Widgets.literal(hint));
    show(next, editable);
  }

  private void show(Field next, boolean editable) {
    field = next;
    control.setEnabled(editable && !field.isReadOnly());
    if (control instanceof Button check) {
      check.setGrayed(field.isMixed());
      check.setSelection(field.isMixed() || field.value().equals(Optional.of(true)));
    } else if (control instanceof Combo combo) {
      choices =
          field.isChoice() ? field.choices(session.house()) : suggestions.choices(field.value());
      int selected =
          field.isMixed()
              ? -1
              : choices.stream().map(Field.Choice::value).toList().indexOf(field.value());
      Widgets.fill(
          combo, choices.stream().map(choice -> Words.of(choice.label())).toList(), selected);
    } else {
      showText((Text) control, suggestions.show(session.notation().show(field)));
    }
  }

  private boolean isProse() {
    return field.feature() == CasaPackage.Literals.TITLE_BLOCK__HISTORY;
  }

  private Text text(Composite parent) {
    Text text = isProse() ? Widgets.proseInput(parent) : Widgets.input(parent);
    Widgets.unthemed(text);
    text.addListener(
        SWT.Modify,
        event -> {
          heard = text.getText();
          if (!showing) {
            session.setPendingInput(
                text.getText().equals(shown) ? Optional.empty() : Optional.of(this::commit));
          }
        });
    text.addListener(SWT.DefaultSelection, event -> session.flush());
    text.addListener(SWT.FocusOut, event -> session.flush());
    text.addListener(
        SWT.Traverse,
        event -> {
          if (event.detail == SWT.TRAVERSE_ESCAPE) {
            text.setText(shown);
            text.setBackground(null);
            complaint.clear();
          }
        });
    suggestions.attach(text, session::flush);
    return text;
  }

  private void showText(Text text, String value) {
    // What is half typed stays while the house's value is the same.
    boolean typing =
        text.isFocusControl() && (session.hasPendingInput() || !heard.equals(text.getText()));
    if (!value.equals(text.getText()) && !(value.equals(shown) && typing)) {
      heard = value;
      showing = true;
      text.setText(value);
      showing = false;
    }
    shown = value;
    text.setBackground(null);
    text.setMessage(field.isMixed() ? Words.of("field.mixed") : whenEmpty);
  }

  private void commit() {
    if (control.isDisposed()) {
      return;
    }
    String typed = ((Text) control).getText();
    Field target = field;
    Edit edit =
        new Edit(
            target.label(),
            () ->
                writer
                    .apply(target, session.notation().read(target, suggestions.read(typed)))
                    .change()
                    .get());
    if (session.apply(edit).isEmpty()) {
      control.setBackground(REFUSED);
      complaint.show(session.refusal());
    } else if (!control.isDisposed()) {
      complaint.clear();
      show(field, true);
    }
  }

  private void pick(int index) {
    if (index >= 0) {
      write(choices.get(index).value());
    }
  }

  private void write(Optional<Object> value) {
    complaint.clear();
    if (session.apply(writer.apply(field, value)).isEmpty()) {
      show(field, true);
      complaint.show(session.refusal());
    }
  }
}
