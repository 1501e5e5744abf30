package org.capcover.model.io;

import java.util.List;

/**
 * A weighted set cover problem.
 *
 * @param elements the number of elements, which are numbered from 0
 * @param sets the elements of each set, ascending
 * @param weights the weight of each set
 */
public record SetCover(int elements, List<List<Integer>> sets, List<Double> weights) {
  public SetCover {
    sets = sets.stream().map(List::copyOf).toList();
    weights = List.copyOf(weights);
  }
}
