package org.aparejo.ui.ide.editor;

import org.aparejo.ui.Widgets;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.part.IPage;
import org.eclipse.ui.part.MessagePage;
import org.eclipse.ui.part.PageBook;
import org.eclipse.ui.views.properties.PropertySheet;
import org.eclipse.ui.views.properties.tabbed.TabbedPropertySheetPage;

/** The platform's Properties view, kept on the house in front whichever view has the keyboard. */
@NonNullByDefault({})
public final class PropertiesView extends PropertySheet {
  public static final String ID = "org.aparejo.ui.properties";

  @Override
  public void createPartControl(Composite parent) {
    super.createPartControl(parent);
    Widgets.strip(getViewSite());
  }

  @Override
  protected PageRec doCreatePage(IWorkbenchPart part) {
    PageRec made = super.doCreatePage(part);
    if (made != null && made.page instanceof TabbedPropertySheetPage tabbed) {
      TopTabs.applyTo(tabbed);
    }
    return made;
  }

  @Override
  protected boolean isImportant(IWorkbenchPart part) {
    return part instanceof HouseEditor;
  }

  @Override
  protected IWorkbenchPart getBootstrapPart() {
    return getSite().getPage().getActiveEditor() instanceof HouseEditor house ? house : null;
  }

  @Override
  protected IPage createDefaultPage(PageBook book) {
    MessagePage page = new MessagePage();
    initPage(page);
    page.createControl(book);
    return page;
  }
}
