package org.capcover.model.io;

import org.capcover.model.InputException;
import org.capcover.model.Limits;
import org.capcover.model.PairsSpace;
import org.capcover.model.internal.IntList;

/** Ball–point pairs as they are read, in three parallel lists. */
final class PairList {
  final IntList balls = new IntList();
  final IntList points = new IntList();
  final DoubleList distances = new DoubleList();

  void add(int ball, int point, double distance) {
    if (balls.size() == Limits.MAX_PAIRS) {
      throw new InputException(
          "there are more than the limit of " + Limits.MAX_PAIRS + " ball–point pairs");
    }
    balls.add(ball);
    points.add(point);
    distances.add(distance);
  }

  PairsSpace toSpace(int pointCount, int ballCount) {
    return new PairsSpace(
        pointCount, ballCount, balls.toArray(), points.toArray(), distances.toArray());
  }
}
