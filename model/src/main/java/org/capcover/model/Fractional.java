package org.capcover.model;

import java.util.stream.IntStream;

/**
 * A solution of the covering LP: y for each ball, and rows that give a ball a share of a point. It
 * keeps the arrays it is built from, and is not checked against any instance.
 */
public final class Fractional {
  private final double[] y;
  private final int[] points;
  private final int[] balls;
  private final double[] shares;

  public Fractional(double[] y, int[] points, int[] balls, double[] shares) {
    if (points.length != balls.length || points.length != shares.length) {
      throw new InputException("every row of x needs a point, a ball and a share");
    }
    this.y = y;
    this.points = points;
    this.balls = balls;
    this.shares = shares;
  }

  public int ballCount() {
    return y.length;
  }

  public double y(int ball) {
    return y[ball];
  }

  public int rowCount() {
    return points.length;
  }

  public int point(int row) {
    return points[row];
  }

  public int ball(int row) {
    return balls[row];
  }

  public double share(int row) {
    return shares[row];
  }

  /** Returns Σ weight · y. */
  public double cost(Instance instance) {
    return IntStream.range(0, y.length)
        .mapToDouble(ball -> instance.ball(ball).weight() * y[ball])
        .sum();
  }
}
