package org.capcover.reports.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SignificanceTest {
  @Test
  void zerosAreDroppedAndTiesCorrected() {
    double[] differences = Arrays.copyOf(new double[] {1, 1, 1, -1, -1}, 25);
    // W = 9, its mean 7.5, its variance 5 * 9 / 4: z = 0.4472.
    assertThat(Significance.wilcoxon(differences)).isCloseTo(0.654721, within(1e-6));
  }

  @Test
  void identicalSamplesDoNotDiffer() {
    assertThat(Significance.wilcoxon(new double[25])).isEqualTo(1);
    assertThat(Significance.wilcoxon(new double[] {0.1 + 0.2 - 0.3})).isEqualTo(1);
  }

  @Test
  void withoutTiesItEqualsACountOfAllSignPatterns() {
    SplittableRandom random = new SplittableRandom(3);
    for (int count = 1; count <= 12; count++) {
      int signs = random.nextInt(1 << count);
      int patterns = 1 << count;
      int observed = Math.abs(signedSum(signs, count));
      int size = count;
      long asExtreme =
          IntStream.range(0, patterns)
              .filter(other -> Math.abs(signedSum(other, size)) >= observed)
              .count();
      double[] differences =
          IntStream.range(0, count)
              .mapToDouble(rank -> Math.exp(rank) * ((signs >> rank & 1) * 2 - 1))
              .toArray();
      assertThat(Significance.wilcoxon(differences))
          .isCloseTo((double) asExtreme / patterns, within(1e-12));
    }
  }

  private static int signedSum(int signs, int count) {
    return IntStream.range(0, count).map(rank -> (rank + 1) * ((signs >> rank & 1) * 2 - 1)).sum();
  }

  @Test
  void aFewEqualDifferencesProveNothing() {
    assertThat(Significance.wilcoxon(new double[] {1, 1, 1, 1})).isEqualTo(0.125);
  }

  @Test
  void theRanksDecideTheDirectionNotOneOutlier() {
    assertThat(Significance.leansPositive(new double[] {1, 2, 3, 4, -100})).isTrue();
    assertThat(Significance.leansPositive(new double[] {-1, -2, 0})).isFalse();
  }

  @Test
  void holmStepsDownAndNeverFalls() {
    assertThat(Significance.holm(new double[] {0.01, 0.04, 0.03, 0.005, 0.9}))
        .containsExactly(new double[] {0.04, 0.09, 0.09, 0.025, 0.9}, within(1e-12));
    assertThat(Significance.holm(new double[] {0.6, 0.7})).containsExactly(1, 1);
  }
}
