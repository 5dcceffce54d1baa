package org.aparejo.works.design;

import java.util.Arrays;
import java.util.List;
import org.aparejo.base.text.Text;
import org.aparejo.core.works.Bars;
import org.aparejo.works.concrete.Rebar;

/**
 * Bars that run along a member, with a hook at each end.
 *
 * @param lengthM from the outside of one hook to that of the other
 */
public record Lengthwise(Text role, Rebar bar, double lengthM, int count) {
  /** In as few equal lengths as the stock allows. */
  public List<Bars> spliced() {
    return bar.cut(role, count, bar.hookLegM(), Rebar.roundedUpM(lengthM), bar.hookLegM());
  }

  /** No more bays than leave room for a lap in each. */
  public int bays(double mostM) {
    return Math.max(1, Math.min(Masses.pieces(lengthM, mostM), (int) (lengthM / bar.lapM())));
  }

  /** Cast in alternate bays. The bars of the first ones stand out by a lap into the others. */
  public List<Bars> inBays(int bays) {
    if (bays == 1) {
      return spliced();
    }
    double bayM = lengthM / bays;
    double legM = bar.hookLegM();
    int even = 1 - bays % 2;
    return List.of(
        bars(Bars.Form.L, (2 - even) * count, bayM + bar.lapM(), legM),
        bars(Bars.Form.STRAIGHT, (bays - 2) / 2 * count, bayM + 2 * bar.lapM()),
        bars(Bars.Form.STRAIGHT, (bays - 1) / 2 * count, bayM),
        bars(Bars.Form.L, even * count, bayM, legM));
  }

  private Bars bars(Bars.Form form, int pieces, double... legsM) {
    return new Bars(
        role,
        bar.number(),
        form,
        Arrays.stream(legsM).map(Rebar::roundedUpM).boxed().toList(),
        pieces);
  }
}
