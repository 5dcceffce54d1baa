package org.aparejo.ui.views;

import org.aparejo.core.works.WorkKind;
import org.aparejo.core.works.WorkKinds;
import org.aparejo.editing.fields.PracticeFields;
import org.aparejo.ui.EachKind;
import org.aparejo.ui.Widgets;
import org.aparejo.ui.Words;
import org.aparejo.ui.forms.FieldsForm;
import org.aparejo.ui.session.Aspect;
import org.aparejo.ui.session.HouseSession;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.views.properties.tabbed.AbstractPropertySection;
import org.eclipse.ui.views.properties.tabbed.TabbedPropertySheetPage;

/** The tab of the house's figures of usual practice, whatever is selected. */
@NonNullByDefault({})
public final class PracticeSection extends AbstractPropertySection {
  private Composite body;
  private TabbedPropertySheetPage page;
  private HouseSession session;
  private PracticeFields practices;
  private FieldsForm form;

  /** Of the installed kinds of work. */
  static PracticeFields practicesOf(HouseSession session) {
    WorkKinds kinds = session.engine().workKinds();
    return new PracticeFields(
        EachKind.gather(
            kinds,
            id -> kinds.ask(id, WorkKind::practices),
            fault -> session.say(Words.of(fault), true)),
        session.house());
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
      practices = practicesOf(session);
      Composite head = Widgets.grid(body, 2, 0, false);
      Widgets.paragraph(head, Words.of("practice.hint"), 380);
      // It comes first and takes the focus, which would hide the usual value in the first field.
      Widgets.button(head, Words.of("practice.reset"), () -> session.apply(practices.reset()));
      form = new FieldsForm(body, session, 1, practices::set);

      session.follow(
          body,
          changed -> {
            if (changed.contains(Aspect.HOUSE)) {
              refresh();
            }
          });
    }
  }

  @Override
  public void refresh() {

    if (form.show(
        practices.fields(),
        field -> Words.of("practice.usual", practices.usual(field, session.notation())))) {
      page.resizeScrolledComposite();
    }
  }
}
