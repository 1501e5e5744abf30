package org.capcover.solvers.internal.rounding;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.capcover.model.Ball;
import org.capcover.model.InputException;
import org.capcover.solvers.SolveOptions;
import org.capcover.solvers.Solvers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A fractional solution that is not feasible is refused, with the constraint named. */
class FractionalCheckTest {
  @ParameterizedTest
  @CsvSource({
    // y of the near ball, demand, serving ball, share, message
    "0.5, 1, 0, 1, constraint 1 (share ≤ y)",
    "1, 3, 0, 1, constraint 2 (load ≤ capacity · y): ball 0 has load 3.0",
    "1, 1, 0, 0.999, constraint 3 (a point's shares sum to 1): those of point 0",
    "1, 1, 2, 1, constraint 4",
    "1, 1, 0, -0.1, constraint 5",
    "1, 1, 0, NaN, constraint 5",
    "1.5, 1, 0, 1, constraint 6",
    "NaN, 1, 0, 1, constraint 6",
    "1, 1, 7, 1, row 0 of x names ball 7"
  })
  void namesTheConstraint(double y, long demand, int ball, double share, String message) {
    Sketch sketch = new Sketch();
    sketch.ball(0, 1, 2, y);
    sketch.ball(0, 1, 2, 0);
    sketch.ball(9, 1, 2, 1);
    assertRefused(sketch.point(0, demand, ball, share), message);
  }

  @Test
  void refusesAClosedRequiredBall() {
    Sketch sketch = new Sketch();
    sketch.point(0, 1, sketch.ball(0, 1, 2, 1), 1);
    sketch.ball(5, Ball.of(1, 2).withRequired(true), 0.5);
    assertRefused(sketch, "y ≥ 1 of a required ball: ball 1");
  }

  @Test
  void refusesARepeatedRow() {
    Sketch sketch = new Sketch();
    int ball = sketch.ball(0, 1, 2, 1);
    assertRefused(sketch.point(0, 1, ball, 0.5, ball, 0.5), "again");
  }

  @Test
  void refusesTheSolutionOfAnotherInstance() {
    Sketch sketch = new Sketch();
    sketch.point(0, 1, sketch.ball(0, 1, 2, 1), 1);
    SolveOptions other = Sketch.fullHeavyBalls().audited();
    assertThatThrownBy(() -> Solvers.named("round-metric").solve(sketch.instance(), other))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("15 values of y for 1 balls");
  }

  private static void assertRefused(Sketch sketch, String message) {
    assertThatThrownBy(() -> sketch.round("round-metric"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
