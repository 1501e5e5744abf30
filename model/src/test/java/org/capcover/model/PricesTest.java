package org.capcover.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PricesTest {
  private static Instance onOnePlace(List<Ball> balls, long... demands) {
    return new Instance(
            "heap",
            new EuclideanSpace(1, new double[demands.length], new double[balls.size()]),
            balls)
        .withDemands(demands);
  }

  @Test
  void aBallTakesTheDearestDemandWithinItsCapacity() {
    Instance instance = onOnePlace(List.of(Ball.of(1, 3)), 2, 2);
    // Charged 2 · 0.25 + 2 · 1; the take is 2 · 1 + 0.25, against weight 1.
    assertThat(new Prices(new double[] {0.25, 1}).value(instance, 1)).isEqualTo(2.5 + 1 - 2.25);
  }

  @Test
  void aRequiredBallCountsEvenWithoutATake() {
    Instance instance = onOnePlace(List.of(Ball.of(1, 3).withWeight(4).withRequired(true)), 1);
    assertThat(new Prices(new double[1]).certifiedBound(instance, 1)).isEqualTo(4);
  }

  @Test
  void roundsUpOnlyWhereWeightsAreWhole() {
    Prices prices = new Prices(new double[] {0.25});
    Ball ball = Ball.of(1, 4);
    assertThat(prices.certifiedBound(onOnePlace(List.of(ball, ball), 5), 1)).isEqualTo(2);
    assertThat(prices.certifiedBound(onOnePlace(List.of(ball, ball.withWeight(1.5)), 5), 1))
        .isEqualTo(1.25);
    assertThat(Prices.roundUp(3.0000001)).isEqualTo(3);
  }

  @Test
  void refusesPricesThatAreNotOnePerPointAndNonNegative() {
    assertThatThrownBy(() -> new Prices(new double[] {-1})).isInstanceOf(InputException.class);
    assertThatThrownBy(() -> new Prices(new double[] {Double.NaN}))
        .isInstanceOf(InputException.class);
    assertThatThrownBy(() -> new Prices(new double[2]).value(onOnePlace(List.of(), 1), 1))
        .hasMessage("there are 2 prices for 1 points");
  }

  @Test
  void noPricesProveMoreThanTheOptimum() {
    Random random = new Random(1);
    for (int trial = 0; trial < 2000; trial++) {
      List<Ball> balls =
          IntStream.range(0, 4)
              .mapToObj(ball -> Ball.of(1, 2 + random.nextInt(4)).withWeight(1 + random.nextInt(5)))
              .toList();
      Instance instance = onOnePlace(balls, random.longs(3, 0, 3).toArray());
      double scale = Math.pow(10, random.nextInt(20) - 1);
      Prices prices = new Prices(random.doubles(3).map(price -> price * scale).toArray());
      assertThat(prices.certifiedBound(instance, 1))
          .isLessThanOrEqualTo(cheapestWithRoom(instance));
    }
  }

  private static double cheapestWithRoom(Instance instance) {
    double cheapest = Double.POSITIVE_INFINITY;
    for (long subset = 0; subset < 1 << instance.ballCount(); subset++) {
      List<Ball> open =
          BitSet.valueOf(new long[] {subset}).stream().mapToObj(instance::ball).toList();
      if (open.stream().mapToLong(Ball::capacity).sum() >= instance.totalDemand()) {
        cheapest = Math.min(cheapest, open.stream().mapToDouble(Ball::weight).sum());
      }
    }
    return cheapest;
  }
}
