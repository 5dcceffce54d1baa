package org.aparejo.dxf.walls;

import java.text.Normalizer;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What layers are usually called, in the languages of the trade. A name only ever suggests. */
final class LayerNames {
  static final Pattern WALLS = words("MUR|PARED|WALL|MAUER|WAE?ND|TABIQ|MAMPOST|ALVENARIA|CLOISON");
  static final Pattern COLUMNS =
      words("(?<![A-Z])COLS?(?![A-Z])|COLUMN|COLUNA|PILAR|CASTILLO|STUE?TZE|POTEAU");
  static final Pattern DOORS = words("PUERTA|DOOR|TUE?R(EN)?(?![A-Z])|PORT[AE]");
  static final Pattern WINDOWS = words("VENTAN|WINDOW|GLAZ|FENSTER|FENETRE|FINESTR|JANELA");
  static final Pattern OPENINGS =
      words(DOORS.pattern() + "|" + WINDOWS.pattern() + "|VANO|OPENING|APERT");

  /** Walls that are not those of the storey, and things that only speak of walls. */
  static final Pattern ASIDES =
      words(
          "BAJ|LOW|STEM|FOOT|CIMIEN|FOUND|HATCH|ACHUR|SCHRAFF|PATT|TEXT|DIM|COTA|DEMO|ABOVE|PROY");

  private LayerNames() {}

  static boolean is(String layer, Pattern kind) {
    return kind.matcher(Normalizer.normalize(layer, Normalizer.Form.NFD).replaceAll("\\p{M}", ""))
        .find();
  }

  static Set<String> matching(Set<String> layers, Pattern kind) {
    return layers.stream()
        .filter(layer -> is(layer, kind) && !is(layer, ASIDES))
        .collect(Collectors.toUnmodifiableSet());
  }

  private static Pattern words(String alternatives) {
    return Pattern.compile(alternatives, Pattern.CASE_INSENSITIVE);
  }
}
