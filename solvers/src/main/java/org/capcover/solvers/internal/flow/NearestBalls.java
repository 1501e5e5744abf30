package org.capcover.solvers.internal.flow;

import java.util.Arrays;
import org.capcover.model.Ball;
import org.capcover.model.Containment;
import org.capcover.model.Instance;
import org.capcover.model.Space;
import org.capcover.model.internal.MinHeap;

/**
 * For each point, the balls in the order of the expansion at which they reach it. Only the front of
 * each list is fetched, so a far outlier does not cost memory for every ball.
 */
final class NearestBalls {
  /** The front of a list. No ball that is not on it arrives before the horizon. */
  @SuppressWarnings("ArrayRecordComponent") // Read in a hot loop, and never compared.
  record Front(int[] balls, double[] expansions, double horizon) {}

  private static final int LEAST_GROWTH = 8;

  private final Instance instance;
  private final Space.Probe ballsAround;
  private final double largestRadius;
  private final Front[] fronts;
  private final MinHeap found = new MinHeap();
  private int foundCount;
  private long probed;
  private long stored;

  NearestBalls(Instance instance, Space.Probe ballsAround, double posedExpansion) {
    this.instance = instance;
    this.ballsAround = ballsAround;
    largestRadius = instance.balls().stream().mapToDouble(Ball::radius).max().orElse(0);
    fronts = new Front[instance.pointCount()];
    Arrays.fill(fronts, new Front(new int[0], new double[0], posedExpansion));
  }

  Front of(int point) {
    return fronts[point];
  }

  /** Returns how many distances the probes have reported. */
  long probed() {
    return probed;
  }

  /** Returns the total length of the fronts. */
  long stored() {
    return stored;
  }

  /**
   * Replaces a point's front by one with a later horizon or more balls. It leaves out the balls of
   * radius 0 or capacity 0, which gain nothing from expansion.
   *
   * @param likely an expansion that is worth looking beyond at once
   * @param known how many balls contain the point as posed
   */
  void extend(int point, double likely, int known) {
    Front old = fronts[point];
    int had = Math.max(known, old.balls().length);
    double horizon = Math.max(old.horizon(), likely);
    for (double factor = 1.5; ; factor *= factor) {
      horizon *= factor;
      probe(point, horizon);
      if (foundCount > had || Double.isInfinite(horizon)) {
        break;
      }
    }
    int length = Math.min(foundCount, 2 * had + LEAST_GROWTH);
    int[] balls = new int[length];
    double[] expansions = new double[length];
    for (int at = 0; at < length; at++) {
      expansions[at] = found.minKey();
      balls[at] = found.pop();
    }
    stored += length - old.balls().length;
    fronts[point] = new Front(balls, expansions, found.isEmpty() ? horizon : found.minKey());
  }

  private void probe(int point, double horizon) {
    found.clear();
    foundCount = 0;
    ballsAround.within(
        point,
        Containment.reach(largestRadius, horizon),
        (index, distance) -> {
          probed++;
          Ball ball = instance.ball(index);
          if (ball.radius() > 0 && ball.capacity() > 0 && distance / ball.radius() <= horizon) {
            found.push(index, distance / ball.radius());
            foundCount++;
          }
        });
  }
}
