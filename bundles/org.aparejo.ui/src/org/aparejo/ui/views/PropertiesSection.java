package org.aparejo.ui.views;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.aparejo.editing.Parts;
import org.aparejo.editing.Pits;
import org.aparejo.editing.Sheet;
import org.aparejo.editing.fields.Field;
import org.aparejo.editing.fields.ParameterFields;
import org.aparejo.editing.fields.PracticeFields;
import org.aparejo.model.casa.Photo;
import org.aparejo.model.casa.Scheme;
import org.aparejo.model.casa.SoilPit;
import org.aparejo.ui.Widgets;
import org.aparejo.ui.forms.FieldsForm;
import org.aparejo.ui.forms.PhotoStrip;
import org.aparejo.ui.session.Aspect;
import org.aparejo.ui.session.HouseSession;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.views.properties.tabbed.AbstractPropertySection;
import org.eclipse.ui.views.properties.tabbed.TabbedPropertySheetPage;

/** The fields of what is selected; with nothing selected, of the storey that is shown. */
@NonNullByDefault({})
public class PropertiesSection extends AbstractPropertySection {
  private final ParameterFields parameters = new ParameterFields();
  private Composite body;
  private TabbedPropertySheetPage page;
  private FieldsForm form;
  private HouseSession session;
  private PracticeFields practices;
  private PhotoStrip photos;

  /** The tab of ends, centres and corners. */
  public static final class Geometry extends PropertiesSection {
    @Override
    boolean takes(Field field) {
      return field.isGeometry();
    }

    @Override
    Optional<SoilPit> pit() {
      return Optional.empty();
    }
  }

  @Override
  public void createControls(Composite parent, TabbedPropertySheetPage owner) {
    super.createControls(parent, owner);
    page = owner;
    body = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(4, 4).applyTo(body);
  }

  @Override
  public void setInput(IWorkbenchPart part, ISelection selection) {
    if (session == null) {
      session = (HouseSession) ((IStructuredSelection) selection).getFirstElement();
      form = new FieldsForm(body, session, 2, parameters::set);
      practices = PracticeSection.practicesOf(session);
      photos =
          new PhotoStrip(body, session, 60, added -> Pits.addPhotos(pit().orElseThrow(), added));
      Widgets.show(photos.control(), false);
      // Making controls is slow, and the verdict is not to wait for it.
      Runnable later = Widgets.deferred(body, 40, this::refresh);
      session.follow(
          body,
          changed -> {
            if (changed.contains(Aspect.SELECTION)) {
              later.run();
            }
          });
    }
  }

  @Override
  public void refresh() {
    List<EObject> objects =
        session.selection().isEmpty()
            ? List.of(session.sheet().<EObject>map(Sheet::storey).orElse(session.house()))
            : session.selection();
    List<Field> added =
        parameters.of(
            session.engine().parameters(session.house().getMethods()).stream()
                .filter(each -> !practices.holds(each))
                .toList(),
            session.house(),
            objects,
            session.selection().isEmpty() || session.selection().get(0) instanceof Scheme);
    boolean resized =
        form.show(
            Stream.concat(Field.of(objects).stream(), added.stream()).filter(this::takes).toList());
    resized |= photos.show(pit().<List<Photo>>map(SoilPit::getPhotos).orElse(List.of()));
    if (pit().isPresent() != photos.control().getVisible()) {
      Widgets.show(photos.control(), pit().isPresent());
      resized = true;
    }
    if (resized) {
      page.resizeScrolledComposite();
    }
  }

  boolean takes(Field field) {
    return !field.isGeometry();
  }

  /** The one whose photographs are shown. */
  Optional<SoilPit> pit() {
    return Parts.only(session.selection(), SoilPit.class).stream()
        .findFirst()
        .filter(pit -> session.selection().size() == 1);
  }
}
