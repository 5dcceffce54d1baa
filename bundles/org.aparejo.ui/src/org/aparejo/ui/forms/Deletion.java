package org.aparejo.ui.forms;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.aparejo.editing.Parts;
import org.aparejo.editing.Sheet;
import org.aparejo.editing.Structure;
import org.aparejo.editing.fields.Names;
import org.aparejo.model.casa.Lot;
import org.aparejo.model.casa.Storey;
import org.aparejo.ui.Widgets;
import org.aparejo.ui.Words;
import org.aparejo.ui.session.HouseSession;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;

/** Deletes, after asking if that takes a scheme's measures with it. */
public final class Deletion {
  private static final int MOST_LISTED = 10;

  private Deletion() {}

  public static void delete(HouseSession session, List<EObject> doomed) {
    if (isConfirmed(session, doomed)) {
      session.apply(Structure.delete(session.house(), doomed));
    }
  }

  /** From a drawing, where under a scheme what exists is demolished instead. */
  public static void erase(HouseSession session, Sheet sheet) {
    List<EObject> doomed =
        session.selection().stream()
            .filter(
                each ->
                    each instanceof Lot
                        || !(each instanceof Storey)
                            && Parts.storeyOf(each).equals(Optional.of(sheet.storey())))
            .toList();
    if (isConfirmed(session, doomed.stream().filter(sheet::mayAlter).toList())) {
      session.applyAndSelect(Structure.erase(sheet, doomed));
    }
  }

  private static boolean isConfirmed(HouseSession session, List<EObject> doomed) {
    List<EObject> measures = Structure.dependants(session.house(), doomed);
    String listed =
        measures.stream()
            .limit(MOST_LISTED)
            .map(each -> Parts.nameOf(each.eContainer()) + ": " + Words.of(Names.describe(each)))
            .collect(Collectors.joining("\n"));
    return measures.isEmpty()
        || MessageDialog.openConfirm(
            Display.getCurrent().getActiveShell(),
            Words.of("tree.delete"),
            Widgets.literal(Words.of("delete.measures", measures.size()) + "\n\n" + listed));
  }
}
