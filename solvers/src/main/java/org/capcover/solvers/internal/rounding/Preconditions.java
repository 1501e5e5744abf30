package org.capcover.solvers.internal.rounding;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.capcover.model.Ball;
import org.capcover.model.EuclideanSpace;
import org.capcover.model.Instance;
import org.capcover.model.PairsSpace;

/**
 * Why a rounding does not apply to an instance. Balls of capacity 0 never carry flow, so their
 * radii and capacities do not count.
 */
final class Preconditions {
  private Preconditions() {}

  static Optional<String> metric(Instance instance) {
    if (instance.space() instanceof PairsSpace) {
      return Optional.of(
          "it needs a metric, and a pairs space gives no distance for the pairs that it leaves out");
    }
    return equalWeights(instance);
  }

  static Optional<String> euclidean(Instance instance) {
    return instance.space() instanceof EuclideanSpace
        ? metric(instance)
        : Optional.of(
            "it needs Euclidean coordinates, and this is a " + instance.space().kind() + " space");
  }

  static Optional<String> equalCapacities(Instance instance) {
    return firstUnlike(instance, Ball::capacity, "capacities");
  }

  static Optional<String> equalRadii(Instance instance) {
    return firstUnlike(instance, Ball::radius, "radii");
  }

  /** In the order of radius and then capacity, a breach of monotonicity is between neighbours. */
  static Optional<String> monotonic(Instance instance) {
    List<Integer> order =
        usable(instance)
            .boxed()
            .sorted(
                Comparator.comparing(
                    instance::ball,
                    Comparator.<Ball>comparingDouble(ball -> Math.abs(ball.radius()))
                        .thenComparingLong(Ball::capacity)))
            .toList();
    for (int index = 1; index < order.size(); index++) {
      int smaller = order.get(index - 1);
      int larger = order.get(index);
      if (instance.ball(larger).capacity() < instance.ball(smaller).capacity()) {
        return Optional.of(
            "capacities are not monotonic (a larger ball must not have less capacity): "
                + both(instance, larger, smaller));
      }
    }
    return Optional.empty();
  }

  private static Optional<String> equalWeights(Instance instance) {
    double[] weights = instance.balls().stream().mapToDouble(Ball::weight).toArray();
    return IntStream.range(1, weights.length)
        .filter(ball -> weights[ball] != weights[0])
        .mapToObj(
            ball ->
                String.format(
                    Locale.ROOT,
                    "it counts balls and cannot honour weights: ball %s has weight %s, but ball %s"
                        + " has weight %s",
                    instance.ballLabel(0),
                    weights[0],
                    instance.ballLabel(ball),
                    weights[ball]))
        .findFirst();
  }

  private static Optional<String> firstUnlike(
      Instance instance, Function<Ball, Number> property, String what) {
    int[] balls = usable(instance).toArray();
    return Arrays.stream(balls)
        .filter(
            ball ->
                property.apply(instance.ball(ball)).doubleValue()
                    != property.apply(instance.ball(balls[0])).doubleValue())
        .mapToObj(ball -> "it needs equal " + what + ": " + both(instance, balls[0], ball))
        .findFirst();
  }

  private static IntStream usable(Instance instance) {
    return IntStream.range(0, instance.ballCount())
        .filter(ball -> instance.ball(ball).capacity() > 0);
  }

  private static String both(Instance instance, int one, int other) {
    return describe(instance, one) + ", but " + describe(instance, other);
  }

  private static String describe(Instance instance, int ball) {
    long capacity = instance.ball(ball).capacity();
    return "ball "
        + instance.ballLabel(ball)
        + " has radius "
        + instance.ball(ball).radius()
        + (capacity == Ball.UNLIMITED ? " and unlimited capacity" : " and capacity " + capacity);
  }
}
