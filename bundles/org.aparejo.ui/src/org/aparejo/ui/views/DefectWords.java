package org.aparejo.ui.views;

import java.util.List;
import org.aparejo.base.text.Text;
import org.aparejo.core.finding.Finding;
import org.aparejo.core.finding.FindingPart;

/** A defect in a sentence that starts with where it is. */
final class DefectWords {
  private DefectWords() {}

  /** Such as "P1 (A, B, +3): too thin". Elements that the sentence names are not named twice. */
  static Text of(Finding finding, FindingPart part, int mostNames) {
    return language -> {
      String words = part.words().onOneLine(language);
      List<String> ids = part.elements().stream().filter(id -> !id.startsWith("//")).toList();
      boolean named =
          ids.isEmpty()
              || finding.subject().isPresent()
              || List.of(words.split("[\\s,:;()]+|\\.( |$)")).contains(ids.get(0));
      String place =
          finding.direction().isPresent() || finding.subject().isPresent()
              ? finding.place().onOneLine(language)
              : part.storey();
      String where = named ? place : (place + " (" + names(ids, mostNames) + ")").strip();
      return where.isEmpty() || words.startsWith(where) ? words : where + ": " + words;
    };
  }

  static String names(List<String> ids, int most) {
    return String.join(", ", ids.stream().limit(most).toList())
        + (ids.size() > most ? ", +" + (ids.size() - most) : "");
  }
}
