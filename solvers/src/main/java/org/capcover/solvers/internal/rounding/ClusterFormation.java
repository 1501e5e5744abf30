package org.capcover.solvers.internal.rounding;

import org.capcover.model.internal.Incidence;
import org.capcover.model.internal.MinHeap;

/**
 * Puts every light ball into a heavy ball's cluster (step a), or opens it (step b) and fills it
 * with flow (step c), which makes room in the heavy balls around it.
 *
 * <p>Step a looks only at the balls that the last step c changed, and step b keeps a heap whose
 * keys are corrected when they surface, so a round costs only what its neighbourhood holds.
 */
final class ClusterFormation {
  /** A sum of shares that fits but for floating point counts as fitting. */
  static final double FIT = 1e-9;

  private final State state;
  private final Observer observer;
  private final Incidence neighbours;

  /** The flow out of each light ball. */
  private final double[] outflow;

  private ClusterFormation(State state, Observer observer) {
    this.state = state;
    this.observer = observer;
    neighbours = Neighbours.of(state);
    outflow = new double[state.y.length];
  }

  static void run(State state, Observer observer) {
    new ClusterFormation(state, observer).formClusters();
  }

  private void formClusters() {
    MinHeap bySize = new MinHeap();
    int[] lights = state.ballsIn(Role.LIGHT);
    absorbAround(lights);
    for (int light : lights) {
      if (state.role[light] == Role.LIGHT) {
        bySize.push(light, -state.size(light));
      }
    }
    Filling filling = new Filling(state);
    while (!bySize.isEmpty()) {
      double listedSize = -bySize.minKey();
      int light = bySize.pop();
      if (state.role[light] != Role.LIGHT) {
        continue;
      }
      double size = state.size(light);
      if (size < listedSize) {
        bySize.push(light, -size);
      } else {
        observer.opening(light);
        int[] relieved = filling.open(light);
        observer.opened(light);
        absorbAround(relieved);
      }
    }
  }

  /** Step a, after these light balls lost flow and these heavy balls gained room. */
  private void absorbAround(int[] changed) {
    for (int ball : changed) {
      if (state.role[ball] == Role.LIGHT) {
        outflow[ball] = state.ownFlow(ball);
        offerToHeavyBalls(ball);
      }
    }
    for (int ball : changed) {
      for (int pair = neighbours.ballStart[ball]; pair < neighbours.ballStart[ball + 1]; pair++) {
        int light = neighbours.ballPoints[pair];
        if (state.role[light] == Role.LIGHT && fits(light, ball)) {
          absorb(light, ball);
        }
      }
    }
  }

  /** Any heavy ball with room would do; the largest has to grow least. */
  private void offerToHeavyBalls(int light) {
    int best = -1;
    for (int at = neighbours.pointStart[light]; at < neighbours.pointStart[light + 1]; at++) {
      int heavy = neighbours.pointBalls[at];
      if (fits(light, heavy) && (best < 0 || state.radius[heavy] > state.radius[best])) {
        best = heavy;
      }
    }
    if (best >= 0) {
      absorb(light, best);
    }
  }

  private boolean fits(int light, int heavy) {
    return outflow[light] <= Math.max(0, state.room[heavy]) + FIT;
  }

  private void absorb(int light, int heavy) {
    state.reroute(light, heavy, Role.ABSORBED);
    state.took(Branch.ABSORB);
    observer.absorbed(light, heavy);
  }
}
