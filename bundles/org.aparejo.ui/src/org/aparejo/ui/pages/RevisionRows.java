package org.aparejo.ui.pages;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.aparejo.editing.Revisions;
import org.aparejo.editing.fields.Field;
import org.aparejo.model.casa.Revision;
import org.aparejo.ui.Widgets;
import org.aparejo.ui.Words;
import org.aparejo.ui.forms.Deletion;
import org.aparejo.ui.forms.FieldsForm;
import org.aparejo.ui.session.HouseSession;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** The title block's revisions, a row to each, with buttons to add and remove them. */
final class RevisionRows {
  private final HouseSession session;
  private final Composite rows;
  private final List<FieldsForm> forms = new ArrayList<>();
  private List<Revision> shown = List.of();

  RevisionRows(Composite parent, HouseSession session) {
    this.session = session;
    rows = Widgets.grid(parent, 2, 0, false);
    Widgets.button(
        parent,
        Words.of("revision.add"),
        () -> session.apply(Revisions.add(session.house(), LocalDate.now())));
  }

  void show(List<Revision> revisions) {
    shown = List.copyOf(revisions);
    while (forms.size() > shown.size()) {
      forms.remove(forms.size() - 1);
      Stream.of(rows.getChildren()).skip(2L * forms.size()).forEach(Control::dispose);
    }
    while (forms.size() < shown.size()) {
      int index = forms.size();
      forms.add(new FieldsForm(rows, session, 3, Field::set));
      Widgets.button(
          rows,
          Words.of("revision.remove"),
          () -> Deletion.delete(session, List.of(shown.get(index))));
    }
    for (int i = 0; i < shown.size(); i++) {
      forms.get(i).show(Field.of(List.of(shown.get(i))));
    }
    Widgets.show(rows, !shown.isEmpty());
  }
}
