package org.capcover.solvers.internal.flow;

import java.util.stream.DoubleStream;
import org.capcover.model.Containment;
import org.capcover.model.Cover;
import org.capcover.model.Instance;
import org.capcover.model.Space;
import org.capcover.model.internal.Groups;
import org.capcover.model.internal.IntList;

/**
 * Tidies an assignment: demand moves to a nearer open ball that contains it and has room. The cost
 * does not depend on this, but whoever uses the assignment expects it. Where no capacity binds,
 * every point ends at its nearest such ball.
 */
public final class NearerBalls {
  /** A move frees room for another, but few such chains are long. */
  private static final int PASSES = 4;

  // A pair is an open ball with a point inside it.
  private final int[] pairBall;
  private final double[] pairDistance;
  private final long[] amount;
  private final Groups pairsByPoint;
  private final long[] room;

  private NearerBalls(Instance instance, Cover cover, double expansion) {
    IntList balls = new IntList();
    IntList points = new IntList();
    DoubleStream.Builder distances = DoubleStream.builder();
    Space.Probe probe = instance.space().probe();
    long[] copies = new long[instance.ballCount()];
    for (int index = 0; index < cover.openCount(); index++) {
      int ball = cover.openBall(index);
      copies[ball] = cover.copies(index);
      probe.within(
          ball,
          Containment.reach(instance.ball(ball).radius(), expansion),
          (point, distance) -> {
            balls.add(ball);
            points.add(point);
            distances.add(distance);
          });
    }
    pairBall = balls.toArray();
    pairDistance = distances.build().toArray();
    pairsByPoint = Groups.byKey(instance.pointCount(), points.toArray());
    amount = new long[pairBall.length];
    room = MaxFlow.supply(instance, copies);
    for (int row = 0; row < cover.rowCount(); row++) {
      int entry = pairsByPoint.start[cover.point(row)];
      while (pairBall[pairsByPoint.members[entry]] != cover.ball(row)) {
        entry++;
      }
      amount[pairsByPoint.members[entry]] += cover.amount(row);
      room[cover.ball(row)] -= cover.amount(row);
    }
  }

  /** Takes a cover that is valid at this expansion, and has no row of amount 0. */
  public static Cover tidy(Instance instance, Cover cover, double expansion) {
    NearerBalls moves = new NearerBalls(instance, cover, expansion);
    for (int pass = 0; pass < PASSES; pass++) {
      for (int point = 0; point < instance.pointCount(); point++) {
        moves.moveNearer(point);
      }
    }
    Cover.Builder tidied = Cover.builder();
    for (int index = 0; index < cover.openCount(); index++) {
      tidied.open(cover.openBall(index), cover.copies(index));
    }
    for (int point = 0; point < instance.pointCount(); point++) {
      for (int pair : moves.pairsByPoint.of(point)) {
        if (moves.amount[pair] > 0) {
          tidied.assign(point, moves.pairBall[pair], moves.amount[pair]);
        }
      }
    }
    return tidied.build();
  }

  /** Moves only whole amounts, so that no demand is split that was not before. */
  private void moveNearer(int point) {
    int[] pairs = pairsByPoint.of(point);
    for (int from : pairs) {
      long moved = amount[from];
      int to = from;
      for (int index = 0; index < pairs.length && moved > 0; index++) {
        if (pairDistance[pairs[index]] < pairDistance[to]
            && room[pairBall[pairs[index]]] >= moved) {
          to = pairs[index];
        }
      }
      amount[from] -= moved;
      room[pairBall[from]] += moved;
      amount[to] += moved;
      room[pairBall[to]] -= moved;
    }
  }
}
