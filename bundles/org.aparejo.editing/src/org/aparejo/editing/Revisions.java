package org.aparejo.editing;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.aparejo.model.casa.CasaFactory;
import org.aparejo.model.casa.House;
import org.aparejo.model.casa.Revision;

/** The issues of the drawings, which the title block lists. */
public final class Revisions {
  private Revisions() {}

  /** Its mark follows the last one's: B after A, and 1 after 0. */
  public static Edit add(House house, LocalDate date) {
    return Records.titleBlock(
        house,
        block -> {
          List<String> taken =
              block.getRevisions().stream()
                  .map(each -> Objects.toString(each.getMark(), ""))
                  .toList();
          String mark = taken.isEmpty() ? "A" : taken.get(taken.size() - 1);
          while (taken.contains(mark)) {
            mark = after(mark);
          }
          Revision revision = CasaFactory.eINSTANCE.createRevision();
          revision.setMark(mark);
          revision.setDate(date);
          block.getRevisions().add(revision);
        });
  }

  private static String after(String mark) {
    if (mark.matches("[A-Ya-y]")) {
      return Character.toString(mark.charAt(0) + 1);
    }
    Matcher numbered = Pattern.compile("(.*?)(\\d{1,6})").matcher(mark);
    return numbered.matches()
        ? numbered.group(1) + (Integer.parseInt(numbered.group(2)) + 1)
        : mark + "1";
  }
}
