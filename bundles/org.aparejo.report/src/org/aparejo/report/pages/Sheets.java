package org.aparejo.report.pages;

import java.util.List;
import org.aparejo.base.text.Language;
import org.aparejo.core.report.Dossier;
import org.aparejo.core.report.Printing;
import org.aparejo.drawing.paper.Chapter;
import org.aparejo.drawing.paper.Layout;
import org.aparejo.drawing.paper.Sheet;
import org.aparejo.drawing.paper.TitleBlock;

/** Lays out the drawings of a house, for every format. */
public final class Sheets {
  private Sheets() {}

  public static List<Sheet> of(List<Chapter> chapters, Printing printing, Language language) {
    Dossier dossier = printing.dossier();
    return Layout.of(
        chapters,
        new TitleBlock(
            dossier.plan().name(),
            dossier.identification(),
            Heads.standing(dossier),
            Heads.fingerprint(dossier)),
        printing.paper(),
        language,
        SheetTypeface.DEJAVU);
  }
}
