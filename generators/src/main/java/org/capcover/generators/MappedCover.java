package org.capcover.generators;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A cover of a reduction's source problem, or the reason why mapping back gave none. */
public final class MappedCover {
  private final List<Integer> sets;
  private final @Nullable String failure;

  private MappedCover(List<Integer> sets, @Nullable String failure) {
    this.sets = sets;
    this.failure = failure;
  }

  static MappedCover of(BitSet sets) {
    return new MappedCover(sets.stream().boxed().toList(), null);
  }

  static MappedCover failed(String reason) {
    return new MappedCover(List.of(), reason);
  }

  /**
   * Returns the positions of the chosen sets or triples, ascending from 0; none after a failure.
   */
  public List<Integer> sets() {
    return sets;
  }

  public Optional<String> failure() {
    return Optional.ofNullable(failure);
  }
}
