package org.aparejo.ui.ide.prices;

import org.aparejo.ui.ide.editor.HouseEditor;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.handlers.HandlerUtil;

/** Opens the price editor on the house that is in front. */
@NonNullByDefault({})
public final class EditPrices extends AbstractHandler {
  @Override
  public Object execute(ExecutionEvent event) {
    if (HandlerUtil.getActiveEditor(event) instanceof HouseEditor editor) {
      PriceDialog.open(editor);
    }
    return null;
  }
}
