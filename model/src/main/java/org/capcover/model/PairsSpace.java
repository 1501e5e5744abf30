package org.capcover.model;

import java.util.Arrays;
import org.capcover.model.internal.Groups;

/** Distances for the listed ball–point pairs. Any other pair is unreachable at every expansion. */
public final class PairsSpace implements Space {
  private final int pointCount;
  private final int[] balls;
  private final int[] points;
  private final double[] distances;
  private final Groups pairsByBall;

  /** Takes the pairs as three parallel arrays. No pair may stand twice. */
  public PairsSpace(int pointCount, int ballCount, int[] balls, int[] points, double[] distances) {
    if (Math.min(pointCount, ballCount) < 0 || Math.max(pointCount, ballCount) > Limits.MAX_COUNT) {
      throw new InputException(
          "the counts of points and balls must be between 0 and " + Limits.MAX_COUNT);
    }
    if (balls.length != points.length || balls.length != distances.length) {
      throw new InputException("every pair needs a ball, a point and a distance");
    }
    for (int pair = 0; pair < balls.length; pair++) {
      if (balls[pair] < 0
          || balls[pair] >= ballCount
          || points[pair] < 0
          || points[pair] >= pointCount) {
        throw new InputException(
            "pair "
                + pair
                + " names ball "
                + balls[pair]
                + " and point "
                + points[pair]
                + ", but there are "
                + ballCount
                + " balls and "
                + pointCount
                + " points, numbered from 0");
      }
      if (!Limits.isLength(distances[pair])) {
        throw Limits.notALength("the distance of pair " + pair, distances[pair]);
      }
    }
    this.pointCount = pointCount;
    this.balls = balls;
    this.points = points;
    this.distances = distances;
    pairsByBall = Groups.byKey(ballCount, balls);
    int[] lastBallPlusOne = new int[pointCount];
    for (int pair : pairsByBall.members) {
      if (lastBallPlusOne[points[pair]] == balls[pair] + 1) {
        throw new InputException(
            "pair "
                + pair
                + " lists ball "
                + balls[pair]
                + " with point "
                + points[pair]
                + " a second time");
      }
      lastBallPlusOne[points[pair]] = balls[pair] + 1;
    }
  }

  @Override
  public String kind() {
    return "pairs";
  }

  @Override
  public int pointCount() {
    return pointCount;
  }

  @Override
  public int ballCount() {
    return pairsByBall.start.length - 1;
  }

  public int pairCount() {
    return balls.length;
  }

  public int pairBall(int pair) {
    return balls[pair];
  }

  public int pairPoint(int pair) {
    return points[pair];
  }

  public double pairDistance(int pair) {
    return distances[pair];
  }

  @Override
  public Probe probe() {
    double[] row = new double[pointCount];
    Arrays.fill(row, Double.POSITIVE_INFINITY);
    return new Probe() {
      @Override
      public void within(int ball, double reach, Visitor visitor) {
        for (int entry = pairsByBall.start[ball]; entry < pairsByBall.start[ball + 1]; entry++) {
          int pair = pairsByBall.members[entry];
          if (distances[pair] <= reach) {
            visitor.visit(points[pair], distances[pair]);
          }
        }
      }

      @Override
      public double[] distances(int ball, int[] targets) {
        within(ball, Double.MAX_VALUE, (point, distance) -> row[point] = distance);
        double[] found = Arrays.stream(targets).mapToDouble(point -> row[point]).toArray();
        within(ball, Double.MAX_VALUE, (point, distance) -> row[point] = Double.POSITIVE_INFINITY);
        return found;
      }
    };
  }
}
