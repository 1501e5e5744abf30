package org.capcover.solvers;

import java.util.stream.IntStream;
import org.capcover.model.Containment;
import org.capcover.model.Instance;
import org.capcover.model.Posed;

/** Right answers for tiny instances, found without any code of the solvers. */
public final class BruteForce {
  private final Instance instance;

  /** For each set of points as a bit mask: its demand, and the balls that contain any of them. */
  private final long[] demand;

  private final int[] neighbours;

  private double best = Double.POSITIVE_INFINITY;

  private BruteForce(Instance instance, double expansion) {
    this.instance = instance;
    demand = new long[1 << instance.pointCount()];
    neighbours = new int[demand.length];
    int[] points = IntStream.range(0, instance.pointCount()).toArray();
    for (int ball = 0; ball < instance.ballCount(); ball++) {
      double[] distances = instance.space().probe().distances(ball, points);
      for (int point : points) {
        if (Containment.contains(distances[point], instance.ball(ball).radius(), expansion)) {
          neighbours[1 << point] |= 1 << ball;
        }
      }
    }
    for (int set = 1; set < demand.length; set++) {
      int point = Integer.numberOfTrailingZeros(set);
      demand[set] = demand[set & (set - 1)] + instance.demand(point);
      neighbours[set] = neighbours[set & (set - 1)] | neighbours[1 << point];
    }
  }

  /** Returns the least cost of a cover, or infinity where there is none. */
  public static double optimum(Instance instance, Posed posed) {
    BruteForce search = new BruteForce(instance, posed.expansion());
    long[] copies = new long[instance.ballCount()];
    for (int ball = 0; ball < copies.length; ball++) {
      long capacity = Math.max(1, instance.ball(ball).capacity());
      copies[ball] = posed.soft() ? instance.totalDemand() / capacity + 1 : 1;
    }
    search.lower(copies, 0, 0);
    return search.best;
  }

  /** Returns the demand that these copies of each ball leave unserved, by Hall's theorem. */
  public static long unserved(Instance instance, double expansion, long[] copies) {
    return new BruteForce(instance, expansion).unserved(copies);
  }

  private long unserved(long[] copies) {
    long worst = 0;
    for (int set = 1; set < demand.length; set++) {
      long missing = demand[set];
      for (int balls = neighbours[set]; balls != 0 && missing > 0; balls &= balls - 1) {
        int ball = Integer.numberOfTrailingZeros(balls);
        missing -= Math.min(instance.ball(ball).capacity(), instance.totalDemand()) * copies[ball];
      }
      worst = Math.max(worst, missing);
    }
    return worst;
  }

  /** Tries every count for this ball and those after it, which still stand at their most. */
  private void lower(long[] copies, int ball, double cost) {
    if (cost >= best || unserved(copies) > 0) {
      return;
    }
    if (ball == copies.length) {
      best = cost;
      return;
    }
    long most = copies[ball];
    for (long count = instance.ball(ball).required() ? 1 : 0; count <= most; count++) {
      copies[ball] = count;
      lower(copies, ball + 1, cost + count * instance.ball(ball).weight());
    }
    copies[ball] = most;
  }
}
