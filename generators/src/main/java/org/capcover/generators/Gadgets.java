package org.capcover.generators;

import java.util.ArrayList;
import java.util.List;
import org.capcover.model.Ball;
import org.capcover.model.Instance;
import org.capcover.model.internal.IntList;

/**
 * Builds a reduction's graph, in which every centre is joined to its points by edges as long as its
 * radius.
 */
final class Gadgets {
  private final IntList points = new IntList();
  private final IntList centers = new IntList();
  private final List<Ball> balls = new ArrayList<>();
  private final Edges edges = new Edges();
  private int vertices;

  /** Adds a point on a new vertex, and returns that vertex. */
  int addPoint() {
    points.add(vertices);
    return vertices++;
  }

  /** Adds a ball on a new vertex, with these vertices on its rim. */
  void addBall(Ball ball, int... rim) {
    int center = vertices++;
    centers.add(center);
    balls.add(ball);
    for (int vertex : rim) {
      edges.add(center, vertex, ball.radius());
    }
  }

  Instance instance() {
    return new Instance("", edges.space(points.toArray(), centers.toArray()), balls);
  }
}
