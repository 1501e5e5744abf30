package org.capcover.model;

import java.util.Arrays;

/** A complete table of distances. It need not obey the triangle inequality. */
public final class MatrixSpace implements Space {
  private final int pointCount;
  private final double[][] distances;

  /** Takes a row for each ball, with a column for each point. */
  public MatrixSpace(int pointCount, double[][] distances) {
    for (int ball = 0; ball < distances.length; ball++) {
      if (distances[ball].length != pointCount) {
        throw new InputException(
            "ball "
                + ball
                + " has "
                + distances[ball].length
                + " distances for "
                + pointCount
                + " points");
      }
      for (int point = 0; point < pointCount; point++) {
        if (!Limits.isLength(distances[ball][point])) {
          throw Limits.notALength(
              "the distance from ball " + ball + " to point " + point, distances[ball][point]);
        }
      }
    }
    this.pointCount = pointCount;
    this.distances = distances;
  }

  @Override
  public String kind() {
    return "matrix";
  }

  @Override
  public int pointCount() {
    return pointCount;
  }

  @Override
  public int ballCount() {
    return distances.length;
  }

  public double distance(int ball, int point) {
    return distances[ball][point];
  }

  @Override
  public Probe probe() {
    return new Probe() {
      @Override
      public void within(int ball, double reach, Visitor visitor) {
        for (int point = 0; point < pointCount; point++) {
          if (distances[ball][point] <= reach) {
            visitor.visit(point, distances[ball][point]);
          }
        }
      }

      @Override
      public double[] distances(int ball, int[] points) {
        return Arrays.stream(points).mapToDouble(point -> distance(ball, point)).toArray();
      }
    };
  }
}
