package org.aparejo.retrofit.internal.mip;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A least-cost program in zero-or-one variables. Rows that would join its parts are left out until
 * a solution breaks them, since small parts are far quicker to prove.
 */
public final class Program {
  private final Parts parts;
  private final double[] fixed;
  private final double fixedCost;
  private final List<Row> rows;
  private final List<Row> linking;

  private Program(Parts parts, Fixing fixing, List<Row> rows, List<Row> linking) {
    this.parts = parts;
    fixed = fixing.values();
    fixedCost =
        IntStream.range(0, fixed.length).mapToDouble(i -> fixed[i] * parts.costs().of(i)).sum();
    this.rows = fixing.reduce(rows);
    this.linking = fixing.reduce(linking);
  }

  /** Empty where it is plain that nothing meets the rows. The barred variables are zero. */
  public static Optional<Program> of(
      Parts parts, BitSet barred, List<Row> rows, List<Row> linking) {
    Fixing fixing = new Fixing(parts.costs().size(), barred);
    return fixing.propagate(Stream.concat(rows.stream(), linking.stream()).toList())
        ? Optional.of(new Program(parts, fixing, rows, linking))
        : Optional.empty();
  }

  /** A quick lower bound, without the linking rows. */
  public double roughBound() {
    return fixedCost + parts.split(rows).stream().mapToDouble(Part::bound).sum();
  }

  /** A lower bound with all the rows. */
  public double bound() {
    List<Row> all = new ArrayList<>(rows);
    Solved solved;
    do {
      solved = join(parts.split(all).stream().map(Part::relaxed).toList());
    } while (solved.isFound()
        && all.addAll(brokenBy(solved).stream().filter(row -> !all.contains(row)).toList()));
    return solved.bound();
  }

  /**
   * Looks only for what costs less than the cutoff. Called again, it goes on from what it knows.
   */
  public Solved solve(double cutoff, Deadline deadline) {
    while (true) {
      List<Part> all = parts.split(rows);
      List<Solved> each = new ArrayList<>();
      for (Part part : all) {
        double others =
            fixedCost + all.stream().filter(other -> other != part).mapToDouble(Part::bound).sum();
        each.add(
            Double.isFinite(others)
                ? part.solve(
                    cutoff - others,
                    deadline.share(
                        all.subList(each.size(), all.size()).stream().filter(Part::isOpen).count()
                                > 1
                            ? 2
                            : 1))
                : Solved.without(others));
      }
      Solved solved = join(each);
      List<Row> broken = solved.isFound() ? brokenBy(solved) : List.of();
      if (broken.isEmpty()) {
        return solved;
      }
      if (solved.bound() >= cutoff - Solved.CENT) {
        return Solved.without(solved.bound());
      }

      all.stream()
          .filter(part -> part.bound() > part.relaxed().bound() + Solved.CENT)
          .forEach(part -> rows.add(part.floor()));
      linking.removeAll(broken);
      rows.addAll(broken);
    }
  }

  private List<Row> brokenBy(Solved solved) {
    return linking.stream().filter(row -> !row.holds(solved.values())).toList();
  }

  private Solved join(List<Solved> each) {
    double[] values = fixed.clone();
    for (Solved part : each) {
      for (int i = 0; i < part.values().length; i++) {
        values[i] += part.values()[i];
      }
    }
    return new Solved(
        fixedCost + each.stream().mapToDouble(Solved::bound).sum(),
        fixedCost + each.stream().mapToDouble(Solved::cost).sum(),
        values);
  }
}
