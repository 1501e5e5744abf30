package org.capcover.solvers.internal.rounding;

import java.util.Arrays;
import org.capcover.model.internal.Groups;
import org.capcover.model.internal.Incidence;
import org.capcover.model.internal.IntList;

/**
 * Which light and heavy balls intersect: the light ball contains a point that the heavy one
 * contains, or serves when preprocessing ends.
 *
 * <p>It is fixed at that moment. If it grew with what a heavy ball absorbs, clusters would chain,
 * and the expansion would have no bound.
 */
final class Neighbours {
  private Neighbours() {}

  /** Returns an incidence whose "balls" are the heavy balls and whose "points" the light ones. */
  static Incidence of(State state) {
    Incidence contained = state.contained;
    int balls = contained.ballCount;
    Incidence lights = Pairs.ofBalls(contained, ball -> state.role[ball] == Role.LIGHT);
    Groups held = Groups.byKey(balls, state.holder);
    int[] lastHeavy = new int[balls];
    Arrays.fill(lastHeavy, -1);
    int[] start = new int[balls + 1];
    IntList found = new IntList();
    for (int heavy = 0; heavy < balls; heavy++) {
      if (state.role[heavy] == Role.HEAVY) {
        for (int member : held.of(heavy)) {
          Incidence pairs = member == heavy ? contained : state.rows;
          for (int pair = pairs.ballStart[member]; pair < pairs.ballStart[member + 1]; pair++) {
            int point = pairs.ballPoints[pair];
            for (int at = lights.pointStart[point]; at < lights.pointStart[point + 1]; at++) {
              if (lastHeavy[lights.pointBalls[at]] != heavy) {
                lastHeavy[lights.pointBalls[at]] = heavy;
                found.add(lights.pointBalls[at]);
              }
            }
          }
        }
      }
      start[heavy + 1] = found.size();
    }
    return new Incidence(balls, start, found.toArray());
  }
}
