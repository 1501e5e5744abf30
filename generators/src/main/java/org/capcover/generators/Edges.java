package org.capcover.generators;

import java.util.Arrays;
import org.capcover.model.GraphSpace;
import org.capcover.model.internal.IntList;

/** The edges of a graph that is being built. */
final class Edges {
  private final IntList ends = new IntList();
  private double[] lengths = new double[16];

  void add(int from, int to, double length) {
    int edge = ends.size() / 2;
    if (edge == lengths.length) {
      lengths = Arrays.copyOf(lengths, 2 * edge);
    }
    lengths[edge] = length;
    ends.add(from);
    ends.add(to);
  }

  GraphSpace space(int[] points, int[] centers) {
    return new GraphSpace(points, centers, ends.toArray(), Arrays.copyOf(lengths, ends.size() / 2));
  }
}
