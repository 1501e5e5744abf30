package org.capcover.solvers.internal.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.capcover.solvers.internal.lp.LinearModel;
import org.capcover.solvers.internal.search.Problem;

/**
 * The ILP of a kernel. Points that lie in the same balls are merged, and a roomy ball serves a
 * point by its y alone, so a set cover problem has no x at all. Rounded cuts say how many balls
 * each point needs, and how many all the demand together does.
 */
final class KernelModel {
  private static final double INFINITY = LinearModel.INFINITY;
  private static final int STRONG = 1;

  final LinearModel model = new LinearModel();
  private final Kernel kernel;
  private final Problem problem;

  /** The ball of each y. They are the first columns. */
  private final int[] balls;

  private final int[] column;

  /** A share x of some demand, in a ball's capacity row. */
  private record Load(int column, long demand) {}

  KernelModel(Kernel kernel, double costUnit) {
    this.kernel = kernel;
    problem = kernel.problem;
    balls = IntStream.range(0, problem.ballCount).filter(ball -> !kernel.isClosed(ball)).toArray();
    column = new int[problem.ballCount];
    for (int ball : balls) {
      column[ball] =
          model.addColumn(problem.weight[ball] / costUnit, kernel.isOpened(ball) ? 1 : 0, 1, true);
    }
    Map<List<Integer>, Long> demandByBalls = new LinkedHashMap<>();
    for (int point = 0; point < problem.pointCount; point++) {
      if (!kernel.isDropped(point)) {
        demandByBalls.merge(
            Arrays.stream(kernel.ballsAt(point)).boxed().toList(),
            problem.demand[point],
            Long::sum);
      }
    }
    Map<Integer, List<Load>> loads = new TreeMap<>();
    demandByBalls.forEach((around, demand) -> serve(around, demand, loads));
    loads.forEach(
        (ball, shares) -> {
          shares.forEach(share -> model.term(share.column(), (double) share.demand()));
          model.term(column[ball], (double) -problem.capacity[ball]).endRow(-INFINITY, 0);
        });
    if (!loads.isEmpty()) {
      requireEnough(
          Arrays.stream(balls).boxed().toList(),
          demandByBalls.values().stream().mapToLong(Long::longValue).sum());
    }
  }

  private void serve(List<Integer> around, long demand, Map<Integer, List<Load>> loads) {
    int[] servers = new int[around.size()];
    for (int index = 0; index < servers.length; index++) {
      int ball = around.get(index);
      servers[index] = column[ball];
      if (!kernel.isRoomy(ball)) {
        servers[index] = model.addColumn(0, 0, 1, false);
        loads
            .computeIfAbsent(ball, unused -> new ArrayList<>())
            .add(new Load(servers[index], demand));
        if (STRONG > 0 && !kernel.isOpened(ball) && demand < problem.capacity[ball]) {
          model.term(servers[index], 1).term(column[ball], -1).endRow(-INFINITY, 0);
        }
      }
    }
    Arrays.stream(servers).forEach(server -> model.term(server, 1));
    model.endRow(1, INFINITY);
    if (!around.stream().allMatch(kernel::isRoomy)) {
      requireEnough(around, demand);
    }
  }

  /** Asks for as many of these balls as the largest of them would need to hold this demand. */
  private void requireEnough(List<Integer> around, long demand) {
    long[] capacities =
        around.stream().mapToLong(ball -> problem.capacity[ball]).sorted().toArray();
    int needed = 0;
    for (long left = demand; left > 0 && needed < capacities.length; needed++) {
      left -= capacities[capacities.length - 1 - needed];
    }
    if (needed > 1 || STRONG != 1) {
      around.forEach(ball -> model.term(column[ball], 1));
      model.endRow(needed, INFINITY);
    }
  }

  /** Returns the balls that a solution opens. */
  int[] openBalls(double[] values) {
    return Arrays.stream(balls).filter(ball -> values[column[ball]] > 0.5).toArray();
  }
}
