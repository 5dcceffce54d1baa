package org.aparejo.ui.design;

import java.util.function.Function;
import org.aparejo.editing.Edit;
import org.aparejo.editing.Resizing;
import org.aparejo.ui.Words;
import org.aparejo.ui.session.HouseSession;
import org.eclipse.swt.custom.BusyIndicator;
import org.eclipse.swt.widgets.Display;

/** Sizes walls and tie elements in an open house, as one undoable step. */
public final class Sizes {
  private Sizes() {}

  public static void wholeHouse(HouseSession session) {
    apply(session, Resizing::ofWholeHouse);
  }

  public static void apply(HouseSession session, Function<Resizing, Edit> edit) {
    BusyIndicator.showWhile(
        Display.getCurrent(),
        () ->
            session
                .apply(
                    edit.apply(new Resizing(session.engine(), session.house(), session.scheme())))
                .ifPresent(changed -> session.say(Words.of("sizes.done", changed.size()), false)));
  }
}
