package org.capcover.reports.stats;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.apache.commons.math3.stat.ranking.TiesStrategy;

/** Paired tests. The Wilcoxon test of Commons Math mishandles zeros and ties, so it is not used. */
public final class Significance {
  /** The level below which a corrected p-value counts as a difference. */
  public static final double LEVEL = 0.05;

  private static final int MOST_FOR_EXACT = 50;

  /** Differences are compared on this grid, so that rounding errors do not break ties. */
  private static final double RESOLUTION = 1e-9;

  private Significance() {}

  /**
   * Returns the two-sided p-value of Wilcoxon's signed-rank test. Zeros are dropped. It is exact
   * for up to 50 differences without ties, and otherwise the normal approximation with the variance
   * corrected for ties.
   */
  public static double wilcoxon(double[] differences) {
    double[] ranks = signedRanks(differences);
    int count = ranks.length;
    if (count == 0) {
      return 1;
    }
    double positive = Arrays.stream(ranks).filter(rank -> rank > 0).sum();
    double squares = Arrays.stream(ranks).map(rank -> rank * rank).sum();
    double total = count * (count + 1.0) / 2;
    if (count <= MOST_FOR_EXACT
        && Arrays.stream(ranks).map(Math::abs).distinct().count() == count) {
      return Math.min(1, 2 * chanceOfAtMost((int) Math.min(positive, total - positive), count));
    }
    double z = Math.abs(positive - total / 2) / Math.sqrt(squares / 4);
    // No outcome is rarer than all signs alike, which the approximation forgets on small samples.
    return Math.max(Erf.erfc(z / Math.sqrt(2)), Math.pow(2, 1 - count));
  }

  /** Returns whether the positive differences hold more of the ranks than the negative ones. */
  public static boolean leansPositive(double[] differences) {
    return Arrays.stream(signedRanks(differences)).sum() > 0;
  }

  private static double[] signedRanks(double[] differences) {
    double[] signed =
        Arrays.stream(differences)
            .map(d -> Math.rint(d / RESOLUTION))
            .filter(d -> d != 0)
            .toArray();
    if (signed.length == 0) {
      return signed;
    }
    double[] ranks =
        new NaturalRanking(TiesStrategy.AVERAGE)
            .rank(Arrays.stream(signed).map(Math::abs).toArray());
    Arrays.setAll(ranks, index -> Math.copySign(ranks[index], signed[index]));
    return ranks;
  }

  /** The chance that a random subset of 1..count sums to at most the limit. */
  private static double chanceOfAtMost(int limit, int count) {
    double[] subsets = new double[limit + 1];
    subsets[0] = 1;
    for (int rank = 1; rank <= count; rank++) {
      for (int sum = limit; sum >= rank; sum--) {
        subsets[sum] += subsets[sum - rank];
      }
    }
    return Arrays.stream(subsets).sum() / Math.pow(2, count);
  }

  /** Returns the p-values after Holm's correction, in the order given. */
  public static double[] holm(double[] pValues) {
    List<Integer> rising =
        IntStream.range(0, pValues.length)
            .boxed()
            .sorted(Comparator.comparingDouble(index -> pValues[index]))
            .toList();
    double[] corrected = new double[pValues.length];
    double floor = 0;
    int left = pValues.length;
    for (int index : rising) {
      floor = Math.max(floor, Math.min(1, left-- * pValues[index]));
      corrected[index] = floor;
    }
    return corrected;
  }
}
