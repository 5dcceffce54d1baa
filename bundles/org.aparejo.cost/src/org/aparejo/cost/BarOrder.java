package org.aparejo.cost;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.aparejo.core.works.Bars;

/**
 * The stock bars of one diameter that a schedule is cut from.
 *
 * @param number in eighths of an inch
 * @param scheduledKg as the bar schedule has it
 * @param splices that are needed because a piece is longer than a stock bar
 */
public record BarOrder(int number, double scheduledKg, int count, int splices) {
  public static final double STOCK_M = 6;

  /** Assumed, and only for ordering: the drawings give the laps that are built. */
  public static final int LAP_DIAMETERS = 60;

  private static final int STOCK_MM = (int) (STOCK_M * 1000);
  private static final double EIGHTH_MM = 25.4 / 8;

  /** From the thinnest. */
  public static List<BarOrder> of(List<Bars> schedule) {
    return schedule.stream()
        .collect(Collectors.groupingBy(Bars::number, TreeMap::new, Collectors.toList()))
        .entrySet()
        .stream()
        .map(each -> cut(each.getKey(), each.getValue()))
        .toList();
  }

  public double boughtKg() {
    return count * STOCK_M * Bars.kgPerM(number);
  }

  /** Offcuts and splices, over what is scheduled. */
  public double wastePercent() {
    return scheduledKg > 0 ? 100 * (boughtKg() / scheduledKg - 1) : 0;
  }

  private static BarOrder cut(int number, List<Bars> schedule) {
    int lapMm = (int) Math.min(STOCK_MM / 2.0, Math.round(LAP_DIAMETERS * number * EIGHTH_MM));
    List<Integer> piecesMm = new ArrayList<>();
    int splices = 0;
    for (Bars bars : schedule) {
      for (int i = 0; i < bars.count(); i++) {
        int restMm = (int) Math.round(bars.cutLengthM() * 1000);
        for (; restMm > STOCK_MM; restMm -= STOCK_MM - lapMm) {
          splices++;
        }
        piecesMm.add(restMm);
      }
    }
    return new BarOrder(
        number,
        schedule.stream().mapToDouble(Bars::kg).sum(),
        splices + stockBars(piecesMm),
        splices);
  }

  /** The longest piece first, each from the shortest offcut that will do. */
  private static int stockBars(List<Integer> piecesMm) {
    TreeMap<Integer, Integer> offcuts = new TreeMap<>();
    int count = 0;
    piecesMm.sort(Comparator.reverseOrder());
    for (int pieceMm : piecesMm) {
      Map.Entry<Integer, Integer> offcut = offcuts.ceilingEntry(pieceMm);
      int fromMm = offcut == null ? STOCK_MM : offcut.getKey();
      if (offcut == null) {
        count++;
      } else if (!offcuts.remove(fromMm, 1)) {
        offcuts.merge(fromMm, -1, Integer::sum);
      }
      offcuts.merge(fromMm - pieceMm, 1, Integer::sum);
    }
    return count;
  }
}
