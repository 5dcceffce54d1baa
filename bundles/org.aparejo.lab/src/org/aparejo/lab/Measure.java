package org.aparejo.lab;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.aparejo.base.text.Text;
import org.aparejo.base.text.UnitSystem;
import org.aparejo.tables.Cell;

/** What a column of a laboratory's sheet may hold. It is read in N, mm, MPa and g. */
public enum Measure {
  FORCE(Units.FORCE, "fuerza carga force load cortante shear p f v pmax"),
  DISPLACEMENT(Units.LENGTH, "desplazamiento displacement disp deflexion delta d u"),
  STRESS(Units.STRESS, "esfuerzo resistencia stress strength fm fc fcu fp vm"),
  STRAIN(Units.STRAIN, "deformacion strain"),
  MODULUS(Units.STRESS, "modulo modulus e em"),
  AREA(Units.AREA, "area an"),
  LENGTH(Units.LENGTH, "largo longitud lado length side l"),
  THICKNESS(Units.LENGTH, "espesor ancho thickness width t"),
  HEIGHT(Units.LENGTH, "alto altura height h"),
  DIAMETER(Units.LENGTH, "diametro diameter"),
  DIAGONAL(Units.LENGTH, "diagonal d"),
  DRY(Units.MASS, "seco seca dry"),
  WET(Units.MASS, "saturado saturada humedo humeda saturated wet");

  /** A name shorter than this must be the whole title. */
  private static final int SHORT = 3;

  private final Map<String, Double> units;
  private final List<String> names;

  Measure(Map<String, Double> units, String names) {
    this.units = units;
    this.names = List.of(names.split(" "));
  }

  /** The same in every language. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  public Text label() {
    return Texts.of("measure." + id());
  }

  public List<String> units() {
    return units.keySet().stream().sorted().toList();
  }

  /** What a value in this unit is multiplied by. Empty for a unit that is not of this measure. */
  Optional<Double> factor(String unit) {
    String plain = unit.replaceAll("[\\s()\\[\\]^]", "").replace('²', '2');
    return units.entrySet().stream()
        .filter(each -> each.getKey().equalsIgnoreCase(plain))
        .map(Map.Entry::getValue)
        .findFirst();
  }

  /** The unit that ends a title, such as {@code Load (kN)} or {@code force_kN}. */
  Optional<Double> factorIn(String title) {
    String[] words = title.strip().split("[\\s_,(\\[]+");
    return words.length > 1 ? factor(words[words.length - 1]) : Optional.empty();
  }

  boolean isNamedBy(String title) {
    String name =
        factorIn(title).isPresent()
            ? title.strip().replaceFirst("[\\s_,(\\[]+[^\\s_,(\\[]+$", "")
            : title.replaceFirst("(?s)(?<=.)[(\\[].*", "");
    List<String> words = Stream.of(name.split("[\\s_.,-]+")).map(Cell::fold).toList();
    return names.contains(Cell.fold(name))
        || words.stream().anyMatch(word -> word.length() >= SHORT && names.contains(word));
  }

  private static final class Units {
    static final double KGF = UnitSystem.NEWTONS_PER_KGF;
    static final Map<String, Double> FORCE =
        Map.of(
            "N", 1.0, "kN", 1e3, "kgf", KGF, "kg", KGF, "t", 1e3 * KGF, "tf", 1e3 * KGF, "tonf",
            1e3 * KGF, "lbf", 4.448222, "kip", 4448.222);
    static final Map<String, Double> LENGTH = Map.of("mm", 1.0, "cm", 10.0, "m", 1e3, "in", 25.4);
    static final Map<String, Double> AREA =
        Map.of("mm2", 1.0, "cm2", 100.0, "m2", 1e6, "in2", 645.16);
    static final Map<String, Double> STRESS =
        Map.of(
            "MPa",
            1.0,
            "N/mm2",
            1.0,
            "kPa",
            1e-3,
            "GPa",
            1e3,
            "kgf/cm2",
            KGF / 100,
            "kg/cm2",
            KGF / 100,
            "psi",
            0.00689476);
    static final Map<String, Double> STRAIN =
        Map.of("mm/mm", 1.0, "m/m", 1.0, "%", 0.01, "mm/m", 1e-3, "um/m", 1e-6);
    static final Map<String, Double> MASS = Map.of("g", 1.0, "kg", 1e3);
  }
}
