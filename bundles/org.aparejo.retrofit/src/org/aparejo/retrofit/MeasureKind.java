package org.aparejo.retrofit;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aparejo.base.text.Text;
import org.aparejo.retrofit.cost.Keys;

/** The kinds of measure that the optimiser can be allowed or denied. */
public enum MeasureKind {
  PLASTER,
  MESH,
  CONCRETE,
  INFILL,
  WALL,
  CONFINE,
  ROOF,
  TIE_BEAM,
  LINTEL,
  SUPPORT,
  REPAIR,
  REMOVAL;

  /** Those that raise the wall area or lower its demand. The rest mend checklist items. */
  public static final Set<MeasureKind> STRENGTHENING =
      Set.of(PLASTER, MESH, CONCRETE, INFILL, WALL, CONFINE, ROOF);

  /**
   * The kind with this {@link #key}; {@code jacket} stands for the first three. Empty for no kind.
   */
  public static Set<MeasureKind> named(String key) {
    return key.equals("jacket")
        ? Set.of(PLASTER, MESH, CONCRETE)
        : Stream.of(values()).filter(kind -> kind.key().equals(key)).collect(Collectors.toSet());
  }

  /** The same in every language. */
  public String key() {
    return Keys.of(this);
  }

  public Text label() {
    return Texts.of("kind." + name());
  }
}
