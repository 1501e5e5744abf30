package org.capcover.solvers.internal.flow;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.capcover.model.CoordinateSpace;
import org.capcover.model.EuclideanSpace;
import org.capcover.model.GeographicSpace;
import org.capcover.model.GraphSpace;
import org.capcover.model.MatrixSpace;
import org.capcover.model.PairsSpace;
import org.capcover.model.Space;

/** Turns a space round, so that a probe finds the balls around a point. */
final class Spaces {
  private Spaces() {}

  /** Returns the space whose centres are this one's points, and whose points are its centres. */
  static Space transposed(Space space) {
    int points = space.pointCount();
    int balls = space.ballCount();
    if (space instanceof CoordinateSpace places) {
      int dimension = places.dimension();
      double[] newPoints =
          doubles(balls * dimension, at -> places.center(at / dimension, at % dimension));
      double[] newCenters =
          doubles(points * dimension, at -> places.point(at / dimension, at % dimension));
      return space instanceof GeographicSpace
          ? new GeographicSpace(newPoints, newCenters)
          : new EuclideanSpace(dimension, newPoints, newCenters);
    }
    if (space instanceof GraphSpace graph) {
      int[] ends =
          ints(
              2 * graph.edgeCount(),
              at -> at % 2 == 0 ? graph.edgeFrom(at / 2) : graph.edgeTo(at / 2));
      return new GraphSpace(
          ints(balls, graph::centerVertex),
          ints(points, graph::pointVertex),
          ends,
          doubles(graph.edgeCount(), graph::edgeLength));
    }
    if (space instanceof MatrixSpace matrix) {
      double[][] rows = new double[points][];
      Arrays.setAll(rows, point -> doubles(balls, ball -> matrix.distance(ball, point)));
      return new MatrixSpace(balls, rows);
    }
    PairsSpace pairs = (PairsSpace) space;
    int count = pairs.pairCount();
    return new PairsSpace(
        balls,
        points,
        ints(count, pairs::pairPoint),
        ints(count, pairs::pairBall),
        doubles(count, pairs::pairDistance));
  }

  private static int[] ints(int count, IntUnaryOperator value) {
    return IntStream.range(0, count).map(value).toArray();
  }

  private static double[] doubles(int count, IntToDoubleFunction value) {
    return IntStream.range(0, count).mapToDouble(value).toArray();
  }
}
