package org.capcover.generators;

import java.util.List;
import org.capcover.model.InputException;

/** The registry of generators. */
public final class Generators {
  private static final List<Generator> ALL =
      List.of(
          new RandomMetric(),
          Towns.clustered(),
          Towns.roomy(),
          Scatter.scattered(),
          Scatter.disks(),
          new RandomGraph(),
          new SetCoverReduction(),
          new WeightedSetCoverReduction(),
          new MatchingReduction());

  private Generators() {}

  public static List<Generator> all() {
    return ALL;
  }

  public static List<String> names() {
    return ALL.stream().map(Generator::name).toList();
  }

  /** Returns the family of this name, or throws an {@link InputException} that lists the names. */
  public static Generator named(String name) {
    return ALL.stream()
        .filter(generator -> generator.name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "unknown family '"
                        + name
                        + "'; the families are "
                        + String.join(", ", names())));
  }
}
