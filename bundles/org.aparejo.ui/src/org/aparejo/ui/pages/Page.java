package org.aparejo.ui.pages;

import java.util.Set;
import org.aparejo.ui.session.Aspect;
import org.eclipse.swt.widgets.Control;

/** One tab of the house editor. Only the one in front is refreshed. */
public interface Page {
  /** The control that takes the keyboard. */
  Control focusControl();

  void refresh(Set<Aspect> changed);
}
