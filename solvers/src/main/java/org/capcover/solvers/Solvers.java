package org.capcover.solvers;

import java.util.List;
import java.util.stream.Stream;
import org.capcover.model.InputException;
import org.capcover.solvers.internal.Algorithm;
import org.capcover.solvers.internal.exact.ExactSolver;
import org.capcover.solvers.internal.greedy.Greedy;
import org.capcover.solvers.internal.lp.Backend;
import org.capcover.solvers.internal.lp.IlpBaseline;
import org.capcover.solvers.internal.rounding.Rounding;
import org.capcover.solvers.internal.search.SearchSolver;

/** The registry of solvers. */
public final class Solvers {
  private static final List<Solver> ALL =
      Stream.concat(
              Stream.<Algorithm>of(
                  new ExactSolver(),
                  new SearchSolver(),
                  new IlpBaseline(Backend.SCIP),
                  new IlpBaseline(Backend.HIGHS),
                  new Greedy()),
              Rounding.all().stream())
          .map(Solver::new)
          .toList();

  private Solvers() {}

  public static List<Solver> all() {
    return ALL;
  }

  public static List<String> names() {
    return ALL.stream().map(Solver::name).toList();
  }

  /** Returns the solver of this name, or throws an {@link InputException} that lists the names. */
  public static Solver named(String name) {
    return ALL.stream()
        .filter(solver -> solver.name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "unknown solver '"
                        + name
                        + "'; the solvers are "
                        + String.join(", ", names())));
  }
}
