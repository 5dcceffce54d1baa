package org.aparejo.ui.ide.lab;

import org.aparejo.ui.ide.ViewerEditor;
import org.aparejo.ui.ide.editor.HouseEditor;
import org.aparejo.ui.session.HouseSession;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;

/** An editor about an open house. Undo and Save reach that house, and it closes with it. */
@NonNullByDefault({})
public abstract class StudyEditor extends ViewerEditor {
  @Override
  public final void createPartControl(Composite parent) {
    Display display = parent.getDisplay();
    house()
        .plan()
        .focusControl()
        .addDisposeListener(
            event ->
                display.asyncExec(
                    () -> {
                      if (!parent.isDisposed()) {
                        getSite().getPage().closeEditor(this, false);
                      }
                    }));
    createContents(parent);
  }

  @Override
  public <T> T getAdapter(Class<T> type) {
    if (type == HouseEditor.class) {
      return type.cast(house());
    }
    return type == HouseSession.class ? type.cast(session()) : super.getAdapter(type);
  }

  abstract HouseEditor house();

  abstract void createContents(Composite parent);

  final HouseSession session() {
    return house().session();
  }
}
