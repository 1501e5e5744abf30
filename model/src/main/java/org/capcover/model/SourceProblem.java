package org.capcover.model;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The covering problem that a reduction built an instance from.
 *
 * @param reduction the generator family that built the instance
 * @param elements the number of elements, which are numbered from 0
 * @param sets the elements of each set or triple
 * @param parameters the reduction's constants, by name
 */
public record SourceProblem(
    String reduction, int elements, List<List<Integer>> sets, Map<String, Double> parameters) {
  public SourceProblem {
    sets = sets.stream().map(List::copyOf).toList();
    parameters = Collections.unmodifiableMap(new TreeMap<>(parameters));
    if (elements < 0 || elements > Limits.MAX_COUNT) {
      throw new InputException("the count of elements must be between 0 and " + Limits.MAX_COUNT);
    }
    for (List<Integer> set : sets) {
      for (int element : set) {
        if (element < 0 || element >= elements) {
          throw new InputException(
              "a set holds element "
                  + element
                  + ", but there are "
                  + elements
                  + ", numbered from 0");
        }
      }
    }
  }
}
