package org.capcover.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.capcover.model.Ball;
import org.capcover.model.Instance;
import org.capcover.model.Posed;
import org.capcover.model.Solution;
import org.capcover.model.Verdict;
import org.capcover.model.Verifier;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What every solver must do. A solver inherits these tests by being in the registry. */
class SolverContractTest {
  private static final double TOLERANCE = 1e-6;
  private static final int CASES = 100;
  private static final int MOST_DRAWS = 30_000;

  static Stream<Named<Solver>> solvers() {
    return Solvers.all().stream().map(solver -> Named.of(solver.name(), solver));
  }

  static Stream<Named<Solver>> softSolvers() {
    return solvers()
        .filter(named -> named.getPayload().options().contains(SolveOptions.Option.SOFT));
  }

  /** Brute force counts copies one by one, which it cannot do for huge demands. */
  static Stream<Named<Solver>> hardSolvers() {
    return solvers().filter(named -> !named.getPayload().posed(SolveOptions.defaults()).soft());
  }

  private static SolveOptions options(Solver solver) {
    boolean iterates = solver.options().contains(SolveOptions.Option.ITERATIONS);
    return iterates ? SolveOptions.defaults().withIterations(300) : SolveOptions.defaults();
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void keepsItsPromise(Solver solver) {
    checkTinyInstances(solver, options(solver), CASES);
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void keepsItsPromiseWithExpandedRadii(Solver solver) {
    checkTinyInstances(solver, options(solver).withExpansion(1.5), CASES / 4);
  }

  @ParameterizedTest
  @MethodSource("hardSolvers")
  void keepsItsPromiseWhereOneUnitOfDemandIsBelowEveryTolerance(Solver solver) {
    checkInstances(solver, options(solver), CASES / 2, TinyInstances::magnified);
  }

  @ParameterizedTest
  @MethodSource("softSolvers")
  void keepsItsPromiseWithCopies(Solver solver) {
    checkTinyInstances(solver, options(solver).withSoft(true), CASES / 2);
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void repeatsItself(Solver solver) {
    SolveOptions options = options(solver).withSeed(5);
    List<Instance> instances =
        LongStream.range(0, MOST_DRAWS)
            .mapToObj(TinyInstances::feasible)
            .filter(instance -> solver.refusal(instance, options).isEmpty())
            .limit(5)
            .toList();
    assertThat(instances)
        .isNotEmpty()
        .allSatisfy(
            instance ->
                assertThat(solver.solve(instance, options).cover())
                    .usingRecursiveComparison()
                    .isEqualTo(solver.solve(instance, options).cover()));
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void splitsADemandBetweenBalls(Solver solver) {
    Instance instance =
        TinyInstances.onLine(new double[1], new double[2], Ball.of(1, 3), Ball.of(1, 3));
    check(solver, instance.withDemands(5), options(solver));
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void opensARequiredBallThatReachesNoPoint(Solver solver) {
    Instance instance =
        TinyInstances.onLine(
            new double[1], new double[] {0, 50}, Ball.of(1, 3), Ball.of(1, 3).withRequired(true));
    check(solver, instance, options(solver));
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void forgivesDecimalRounding(Solver solver) {
    check(
        solver,
        TinyInstances.onLine(new double[] {0.4}, new double[] {0.1}, Ball.of(0.3, 1)),
        options(solver));
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void neverOverflows(Solver solver) {
    Ball ball = Ball.of(2, 1_000_000_000_000L);
    Instance instance =
        TinyInstances.onLine(new double[] {0, 1, 2}, new double[] {0, 1, 2}, ball, ball, ball);
    check(solver, instance, options(solver));
    check(
        solver, instance.withDemands(2_000_000_000, 2_000_000_000, 2_000_000_000), options(solver));
    check(solver, instance.withDemands(500_000_000_000L, 500_000_000_000L, 0), options(solver));
    check(solver, instance.withDemands(500_000_000_000L, 500_000_000_000L, 1), options(solver));
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void handlesEmptyInstances(Solver solver) {
    double[] none = {};
    check(solver, TinyInstances.onLine(none, none), options(solver));
    check(solver, TinyInstances.onLine(none, new double[1], Ball.of(1, 1)), options(solver));
    check(solver, TinyInstances.onLine(new double[1], none).withDemands(0), options(solver));
    check(solver, TinyInstances.onLine(new double[1], none), options(solver));
  }

  private static void checkTinyInstances(Solver solver, SolveOptions options, int cases) {
    checkInstances(
        solver,
        options,
        cases,
        seed -> seed % 3 == 0 ? TinyInstances.any(seed) : TinyInstances.feasible(seed));
  }

  private static void checkInstances(
      Solver solver, SolveOptions options, int cases, LongFunction<Instance> source) {
    int solved = 0;
    for (long seed = 0; seed < MOST_DRAWS && solved < cases; seed++) {
      Instance instance = source.apply(seed);
      try {
        solved += check(solver, instance, options) ? 1 : 0;
      } catch (AssertionError | RuntimeException e) {
        throw new AssertionError(solver.name() + " fails on " + instance.name() + ": " + e, e);
      }
    }
    assertThat(solved).as("instances that %s accepts", solver.name()).isEqualTo(cases);
  }

  /** Checks one instance against brute force, and returns whether the solver gave a cover. */
  private static boolean check(Solver solver, Instance instance, SolveOptions options) {
    Optional<String> refusal = solver.refusal(instance, options);
    if (refusal.isPresent()) {
      assertThatThrownBy(() -> solver.solve(instance, options))
          .isInstanceOf(NotApplicableException.class)
          .hasMessageContaining(refusal.get());
      return false;
    }
    Posed posed = solver.posed(options);
    double optimum = BruteForce.optimum(instance, posed);
    if (Double.isInfinite(optimum)) {
      assertThatThrownBy(() -> solver.solve(instance, options))
          .isInstanceOf(NoCoverException.class);
      return false;
    }
    Solution solution = solver.solve(instance, options);
    Guarantee promise = solver.guarantee(instance, options);
    Verdict verdict =
        Verifier.verify(
            instance,
            solution.cover(),
            new Posed(posed.expansion() * promise.expansion(), posed.soft()));
    assertThat(verdict.faults()).isEmpty();
    assertThat(solution.cost()).isEqualTo(verdict.cost());
    assertThat(solution.posed()).isEqualTo(posed);
    if (Double.isFinite(promise.costFactor())) {
      assertThat(solution.cost())
          .as("cost")
          .isLessThanOrEqualTo(promise.costFactor() * optimum + TOLERANCE);
    }
    if (promise.equals(Guarantee.OPTIMAL)) {
      assertThat(solution.optimal()).as("proven").isTrue();
    }
    if (solution.optimal()) {
      assertThat(solution.cost()).as("proven cost").isCloseTo(optimum, within(TOLERANCE));
    }
    checkBounds(instance, solution, optimum);
    return true;
  }

  private static void checkBounds(Instance instance, Solution solution, double optimum) {
    if (solution.lowerBound() != null) {
      assertThat(solution.lowerBound()).as("bound").isBetween(0.0, optimum + TOLERANCE);
    }
    if (solution.prices() != null) {
      assertThat(solution.prices().certifiedBound(instance, solution.posed().expansion()))
          .as("certified bound")
          .isLessThanOrEqualTo(optimum + TOLERANCE);
    }
  }
}
