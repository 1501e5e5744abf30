package org.capcover.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.capcover.model.Fractional;
import org.capcover.model.Instance;
import org.junit.jupiter.api.Test;

class LagrangianBoundTest {
  @Test
  void itApproachesTheLpFromBelowAndItsFractionalSolutionFromAbove() {
    for (long seed = 0; seed < 40; seed++) {
      Instance instance = PlaneInstances.of(seed, 80);
      double lp = Bounds.compute(instance, Bounds.Method.LP).value();
      Bound bound = Bounds.compute(instance, Bounds.Method.LAGRANGIAN);
      assertThat(bound.value()).as("seed %d", seed).isBetween(0.998 * lp, lp + 1e-6);
      assertThat(bound.prices().value(instance, 1)).isCloseTo(bound.value(), within(1e-9));
      assertThat(bound.fractional().cost(instance))
          .as("seed %d", seed)
          .isBetween(lp - 1e-6, 1.01 * lp);
      assertFeasible(instance, bound.fractional());
    }
  }

  @Test
  void whenStoppedAtOnceItStillGivesAFeasibleSolution() {
    Progress stop =
        new Progress() {
          @Override
          public boolean stopRequested() {
            return true;
          }
        };
    Instance instance = PlaneInstances.of(3, 80);
    assertFeasible(
        instance,
        Bounds.compute(instance, Bounds.Method.LAGRANGIAN, SolveOptions.defaults(), stop)
            .fractional());
  }

  @Test
  void itRefusesSoftCapacities() {
    assertThatThrownBy(
            () ->
                Bounds.compute(
                    PlaneInstances.of(1, 10),
                    Bounds.Method.LAGRANGIAN,
                    SolveOptions.defaults().withSoft(true),
                    Progress.NONE))
        .isInstanceOf(NotApplicableException.class)
        .hasMessageContaining("hard capacities");
  }

  private static void assertFeasible(Instance instance, Fractional solution) {
    double[] served = new double[instance.pointCount()];
    double[] load = new double[instance.ballCount()];
    for (int row = 0; row < solution.rowCount(); row++) {
      int ball = solution.ball(row);
      assertThat(solution.share(row)).isLessThanOrEqualTo(solution.y(ball));
      assertThat(instance.space().probe().distances(ball, new int[] {solution.point(row)})[0])
          .isLessThanOrEqualTo(instance.ball(ball).radius());
      served[solution.point(row)] += solution.share(row);
      load[ball] += solution.share(row) * instance.demand(solution.point(row));
    }
    for (int point = 0; point < served.length; point++) {
      assertThat(served[point]).isCloseTo(Math.min(1, instance.demand(point)), within(1e-9));
    }
    for (int ball = 0; ball < load.length; ball++) {
      assertThat(solution.y(ball)).isBetween(instance.ball(ball).required() ? 1.0 : 0.0, 1.0);
      assertThat(load[ball])
          .isLessThanOrEqualTo(solution.y(ball) * instance.ball(ball).capacity() + 1e-6);
    }
  }
}
