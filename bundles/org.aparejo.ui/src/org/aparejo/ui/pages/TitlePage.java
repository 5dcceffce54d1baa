package org.aparejo.ui.pages;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.aparejo.editing.Records;
import org.aparejo.editing.fields.Field;
import org.aparejo.model.casa.CasaPackage;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.TitleBlock;
import org.aparejo.ui.Widgets;
import org.aparejo.ui.Words;
import org.aparejo.ui.forms.FieldsForm;
import org.aparejo.ui.forms.PhotoStrip;
import org.aparejo.ui.session.Aspect;
import org.aparejo.ui.session.HouseSession;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** The house's own data, its title block and its photographs. */
public final class TitlePage implements Page {
  private static final EReference TITLE_BLOCK = CasaPackage.Literals.HOUSE__TITLE_BLOCK;

  private final House house;
  private final Panel panel;
  private final FieldsForm own;
  private final FieldsForm titleBlock;
  private final FieldsForm history;
  private final RevisionRows revisions;
  private final PhotoStrip photos;

  public TitlePage(Composite parent, HouseSession session) {
    house = session.house();
    panel = new Panel(parent);
    panel.heading("title.house");
    own = new FieldsForm(panel.body, session, 2, Field::set);
    panel.heading("title.block");
    titleBlock = FieldsForm.ofPart(panel.body, session, 3, TITLE_BLOCK);
    Widgets.paragraph(panel.body, Words.of("title.directions"));
    history = FieldsForm.ofPart(panel.body, session, 1, TITLE_BLOCK);
    photos =
        new PhotoStrip(
            panel.body,
            session,
            90,
            added -> Records.titleBlock(house, block -> block.getPhotos().addAll(added)));
    panel.heading("title.revisions");
    revisions = new RevisionRows(panel.body, session);
  }

  @Override
  public Control focusControl() {
    return panel.body;
  }

  @Override
  public void refresh(Set<Aspect> changed) {
    if (changed.contains(Aspect.HOUSE)) {
      TitleBlock block = (TitleBlock) FieldsForm.partOrBlank(house, TITLE_BLOCK);
      // The verdict's own button shows the readings in words, and accepts them.
      own.show(
          Field.of(List.of(house)).stream()
              .filter(field -> field.feature() != CasaPackage.Literals.HOUSE__ACCEPTED_READINGS)
              .toList());
      Map<Boolean, List<Field>> isHistory =
          Field.of(List.of(block)).stream()
              .collect(
                  Collectors.partitioningBy(
                      field -> field.feature() == CasaPackage.Literals.TITLE_BLOCK__HISTORY));
      titleBlock.show(isHistory.get(false));
      history.show(isHistory.get(true));
      revisions.show(block.getRevisions());
      photos.show(block.getPhotos());
      panel.reflow();
    }
  }
}
