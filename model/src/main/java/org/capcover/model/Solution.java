package org.capcover.model;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A cover with what its solver says of it: the content of a cover file.
 *
 * @param instance the instance's name
 * @param optimal whether the cost is proven optimal for the posed problem
 * @param lowerBound a bound on the optimum of the posed problem, if one is known
 * @param expansion the largest distance / radius in the assignment, and at least 1
 * @param seconds the solver's wall time
 * @param prices the certificate of the lower bound, if there is one
 * @param trace cost and bound over time, for an anytime solver
 * @param metrics further figures by name, such as stage times and branch counts
 * @param notes what a reader of the result should know, a sentence each
 */
public record Solution(
    String instance,
    String solver,
    boolean optimal,
    double cost,
    @Nullable Double lowerBound,
    double expansion,
    double seconds,
    Posed posed,
    Cover cover,
    @Nullable Prices prices,
    List<Sample> trace,
    Map<String, Double> metrics,
    List<String> notes) {
  public Solution {
    trace = List.copyOf(trace);
    metrics = Collections.unmodifiableMap(new TreeMap<>(metrics));
    notes = List.copyOf(notes);
  }
}
