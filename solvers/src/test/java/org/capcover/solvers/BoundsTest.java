package org.capcover.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.MaxIter;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.PivotSelectionRule;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.capcover.model.Ball;
import org.capcover.model.Containment;
import org.capcover.model.Fractional;
import org.capcover.model.Instance;
import org.capcover.model.Posed;
import org.capcover.model.io.InstanceFiles;
import org.capcover.model.io.ReadOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class BoundsTest {
  private static final double TOLERANCE = 1e-6;

  private static Bound lp(Instance instance, SolveOptions options) {
    return Bounds.compute(instance, Bounds.Method.LP, options, Progress.NONE);
  }

  @ParameterizedTest
  @CsvSource({"clustered-2000, 91.5407", "scattered-300, 18.2030", "graph-300, 26.5"})
  void givesTheKnownLpValues(String name, double value) {
    Instance instance =
        InstanceFiles.read(SharedData.file("bench/" + name + ".json"), ReadOptions.defaults())
            .instance();
    Bound bound = lp(instance, SolveOptions.defaults().withTimeLimit(600));
    assertThat(bound.value()).isCloseTo(value, within(5e-5));
    assertThat(bound.prices().value(instance, 1)).isCloseTo(value, within(5e-5));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void agreesWithADenseSimplex(boolean soft) {
    for (long seed = 0; seed < 150; seed++) {
      Instance instance = TinyInstances.feasible(seed);
      SolveOptions options =
          SolveOptions.defaults().withSoft(soft).withExpansion(seed % 4 == 0 ? 1.5 : 1);
      Bound bound = lp(instance, options);
      assertThat(bound.value())
          .as(instance.name())
          .isCloseTo(denseSimplex(instance, options.posed()), within(TOLERANCE));
      checkFractional(instance, bound);
      if (soft) {
        assertThat(bound.prices()).isNull();
      } else {
        assertThat(bound.prices().value(instance, options.posed().expansion()))
            .isCloseTo(bound.value(), within(TOLERANCE));
      }
    }
  }

  @Test
  void doesNotDependOnTheUnitOfDemand() {
    long factor = 1_000_000_000_007L;
    for (long seed = 0; seed < 100; seed++) {
      Instance small = TinyInstances.feasible(seed);
      Instance large =
          small
              .withDemands(Arrays.stream(small.demands()).map(demand -> demand * factor).toArray())
              .withBalls(
                  small.balls().stream()
                      .map(ball -> ball.withCapacity(Math.min(ball.capacity(), 99) * factor))
                      .toList());
      SolveOptions options = SolveOptions.defaults().withSoft(seed % 2 == 0);
      Bound bound = lp(large, options);
      assertThat(bound.value())
          .as(small.name())
          .isCloseTo(lp(small, options).value(), within(TOLERANCE));
      checkFractional(large, bound);
    }
  }

  @ParameterizedTest
  @EnumSource
  void neverExceedsTheOptimumAndChecksFeasibilityFirst(Bounds.Method method) {
    for (long seed = 0; seed < 60; seed++) {
      Instance instance = seed % 2 == 0 ? TinyInstances.any(seed) : TinyInstances.magnified(seed);
      double optimum = BruteForce.optimum(instance, Posed.PLAIN);
      if (Double.isFinite(optimum)) {
        assertThat(Bounds.compute(instance, method).value())
            .as(instance.name())
            .isBetween(0.0, optimum + TOLERANCE);
      } else {
        assertThatThrownBy(() -> Bounds.compute(instance, method))
            .isInstanceOf(NoCoverException.class);
      }
    }
    assertThat(Bounds.compute(TinyInstances.onLine(new double[0], new double[0]), method).value())
        .isZero();
  }

  @Test
  void saysWhenTheTimeRunsOut() {
    assertThatThrownBy(
            () -> lp(TinyInstances.feasible(1), SolveOptions.defaults().withTimeLimit(1e-9)))
        .isInstanceOf(OutOfTimeException.class);
  }

  private static void checkFractional(Instance instance, Bound bound) {
    Fractional solution = bound.fractional();
    double[] served = new double[instance.pointCount()];
    double[] load = new double[instance.ballCount()];
    for (int row = 0; row < solution.rowCount(); row++) {
      assertThat(solution.share(row))
          .isPositive()
          .isLessThanOrEqualTo(solution.y(solution.ball(row)));
      served[solution.point(row)] += solution.share(row);
      load[solution.ball(row)] += solution.share(row) * instance.demand(solution.point(row));
    }
    for (int point = 0; point < served.length; point++) {
      assertThat(served[point]).isCloseTo(Math.min(1, instance.demand(point)), within(TOLERANCE));
    }
    for (int ball = 0; ball < load.length; ball++) {
      assertThat(load[ball])
          .isLessThanOrEqualTo(instance.ball(ball).capacity() * (solution.y(ball) + TOLERANCE));
    }
    assertThat(solution.cost(instance)).isCloseTo(bound.value(), within(TOLERANCE));
  }

  /** The LP written out in full: y first, then x for every ball and point. */
  private static double denseSimplex(Instance instance, Posed posed) {
    int balls = instance.ballCount();
    int[] points =
        IntStream.range(0, instance.pointCount())
            .filter(point -> instance.demand(point) > 0)
            .toArray();
    int width = balls * (1 + points.length);
    double[] cost = new double[width];
    double[][] serve = new double[points.length][width];
    List<LinearConstraint> rows = new ArrayList<>();
    for (int index = 0; index < balls; index++) {
      Ball ball = instance.ball(index);
      cost[index] = ball.weight();
      double[] y = new double[width];
      y[index] = 1;
      rows.add(new LinearConstraint(y, Relationship.GEQ, ball.required() ? 1 : 0));
      rows.add(new LinearConstraint(y, Relationship.LEQ, posed.soft() ? 1000 : 1));
      double[] slack = y.clone();
      slack[index] = Math.min(ball.capacity(), 1000);
      double[] distances = instance.space().probe().distances(index, points);
      for (int at = 0; at < points.length; at++) {
        if (Containment.contains(distances[at], ball.radius(), posed.expansion())) {
          int x = balls * (1 + at) + index;
          serve[at][x] = 1;
          slack[x] = -instance.demand(points[at]);
          double[] link = y.clone();
          link[x] = -1;
          rows.add(new LinearConstraint(link, Relationship.GEQ, 0));
        }
      }
      rows.add(new LinearConstraint(slack, Relationship.GEQ, 0));
    }
    Arrays.stream(serve).forEach(row -> rows.add(new LinearConstraint(row, Relationship.EQ, 1)));
    return new SimplexSolver()
        .optimize(
            new MaxIter(10_000),
            new LinearObjectiveFunction(cost, 0),
            new LinearConstraintSet(rows),
            new NonNegativeConstraint(true),
            PivotSelectionRule.BLAND)
        .getValue();
  }
}
