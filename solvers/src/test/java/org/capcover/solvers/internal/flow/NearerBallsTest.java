package org.capcover.solvers.internal.flow;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.capcover.model.Ball;
import org.capcover.model.Cover;
import org.capcover.model.Instance;
import org.capcover.solvers.Solvers;
import org.capcover.solvers.TinyInstances;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NearerBallsTest {
  private static int[] servers(String solver, long capacity) {
    Ball ball = Ball.of(9, capacity).withRequired(true);
    Instance instance =
        TinyInstances.onLine(new double[] {0, 8, 7, 6, 10}, new double[] {0, 10}, ball, ball);
    Cover cover = Solvers.named(solver).solve(instance).cover();
    return IntStream.range(0, cover.rowCount()).map(cover::ball).toArray();
  }

  @ParameterizedTest
  @ValueSource(strings = {"exact", "search", "greedy", "scip"})
  void everyPointGoesToTheNearestOpenBallThatHasRoom(String solver) {
    assertThat(servers(solver, Ball.UNLIMITED)).containsExactly(0, 1, 1, 1, 1);
    assertThat(servers(solver, 3)).containsExactlyInAnyOrder(0, 0, 1, 1, 1);
  }
}
