package org.capcover.generators;

import java.util.Arrays;
import java.util.Optional;
import org.capcover.model.SourceProblem;

/** Finds the most disjoint triples by branch and bound, which is enough for a few dozen a side. */
final class MaximumMatching {
  /** Counted in triples looked at, not in seconds, so that the answer is the same everywhere. */
  private static final long BUDGET = 100_000_000;

  /** The search recurses once for each element. */
  private static final int MAX_ELEMENTS = 1500;

  private final int[][] triples;
  private final boolean[] decided;
  private long work;
  private int best;

  private MaximumMatching(SourceProblem source) {
    triples =
        source.sets().stream()
            .map(set -> set.stream().mapToInt(element -> element).toArray())
            .toArray(int[][]::new);
    decided = new boolean[source.elements()];
  }

  /** Returns the size of a maximum matching, or nothing if proving it would take too long. */
  static Optional<Integer> size(SourceProblem source) {
    if (source.elements() > MAX_ELEMENTS) {
      return Optional.empty();
    }
    MaximumMatching search = new MaximumMatching(source);
    search.extend(0);
    return search.work > BUDGET ? Optional.empty() : Optional.of(search.best);
  }

  /** Branches on the element with the fewest free triples: one of them matches it, or none does. */
  private void extend(int matched) {
    best = Math.max(best, matched);
    work += triples.length;
    int[][] free = Arrays.stream(triples).filter(this::isFree).toArray(int[][]::new);
    int[] choices = new int[decided.length];
    int[] matchableBySide = new int[3];
    for (int[] triple : free) {
      for (int element : triple) {
        if (choices[element]++ == 0) {
          matchableBySide[3 * element / decided.length]++;
        }
      }
    }
    if (work > BUDGET || matched + Arrays.stream(matchableBySide).min().orElseThrow() <= best) {
      return;
    }
    int scarcest = scarcest(choices);
    for (int[] triple : free) {
      if (Arrays.stream(triple).anyMatch(element -> element == scarcest)) {
        mark(true, triple);
        extend(matched + 1);
        mark(false, triple);
      }
    }
    mark(true, scarcest);
    extend(matched);
    mark(false, scarcest);
  }

  private static int scarcest(int[] choices) {
    int scarcest = -1;
    for (int element = 0; element < choices.length; element++) {
      if (choices[element] > 0 && (scarcest < 0 || choices[element] < choices[scarcest])) {
        scarcest = element;
      }
    }
    return scarcest;
  }

  private boolean isFree(int[] triple) {
    for (int element : triple) {
      if (decided[element]) {
        return false;
      }
    }
    return true;
  }

  private void mark(boolean value, int... elements) {
    for (int element : elements) {
      decided[element] = value;
    }
  }
}
