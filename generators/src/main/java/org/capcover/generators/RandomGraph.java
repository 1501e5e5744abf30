package org.capcover.generators;

import java.util.Arrays;

/**
 * A random tree plus half as many chords as vertices. Lengths and radii are whole, so ties abound.
 */
final class RandomGraph extends RandomFamily {
  private static final int LONGEST_EDGE = 10;

  RandomGraph() {
    super(
        "graph",
        "a random tree with chords and whole lengths, with a ball on every vertex",
        new Recipe(1, 10, 16, radius -> radius));
  }

  @Override
  Layout layOut(int points, int balls, Settings settings, Dice dice) {
    Edges edges = new Edges();
    for (int vertex = 1; vertex < points; vertex++) {
      edges.add(vertex, dice.below(vertex), dice.whole(1, LONGEST_EDGE));
    }
    for (int chord = 0; chord < points / 2; chord++) {
      int from = dice.below(points);
      edges.add(from, (from + dice.whole(1, points - 1)) % points, dice.whole(1, LONGEST_EDGE));
    }
    int[] centers = dice.pick(balls, points);
    Arrays.sort(centers);
    return new Layout.Graph(points, centers, edges);
  }

  @Override
  double drawRadius(double smallest, double largest, Dice dice) {
    return Math.max(1, dice.whole((int) Math.round(smallest), (int) Math.round(largest)));
  }
}
