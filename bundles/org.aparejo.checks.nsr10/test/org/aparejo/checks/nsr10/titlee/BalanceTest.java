package org.aparejo.checks.nsr10.titlee;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class BalanceTest {
  @Test
  void keepsAsMuchAsTryingEverySubset() {
    new Random(1).longs(300).mapToObj(Random::new).forEach(BalanceTest::compare);
  }

  @Test
  void keepsNothingIfAllLieFarToOneSide() {
    List<Balance.Weight> weights = List.of(new Balance.Weight(3, 0.4), new Balance.Weight(2, 0.2));
    assertThat(Balance.leaveOut(weights, 0.15).stream()).containsExactly(0, 1);
  }

  private static void compare(Random random) {
    List<Balance.Weight> weights =
        IntStream.range(0, 2 + random.nextInt(9))
            .mapToObj(
                i ->
                    new Balance.Weight(
                        0.8 + 6 * random.nextDouble(), Math.sqrt(random.nextDouble()) - 0.5))
            .toList();
    double best =
        LongStream.range(0, 1L << weights.size())
            .mapToDouble(out -> keptIfBalanced(weights, BitSet.valueOf(new long[] {out})))
            .max()
            .orElseThrow();
    assertThat(keptIfBalanced(weights, Balance.leaveOut(weights, 0.15)))
        .isCloseTo(best, within(1e-6));
  }

  private static double keptIfBalanced(List<Balance.Weight> weights, BitSet out) {
    double kept = 0;
    double moment = 0;
    for (int i = out.nextClearBit(0); i < weights.size(); i = out.nextClearBit(i + 1)) {
      kept += weights.get(i).weight();
      moment += weights.get(i).weight() * weights.get(i).offset();
    }
    return Math.abs(moment) <= 0.15 * kept ? kept : 0;
  }
}
