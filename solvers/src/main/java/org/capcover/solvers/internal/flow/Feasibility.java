package org.capcover.solvers.internal.flow;

import org.capcover.model.Ball;
import org.capcover.model.Instance;
import org.capcover.model.Posed;
import org.capcover.model.internal.Incidence;
import org.capcover.solvers.NoCoverException;

/** Decides by maximum flow whether a posed problem has a cover. */
public final class Feasibility {
  private Feasibility() {}

  /** Throws {@link NoCoverException} unless opening every ball serves all demand. */
  public static void require(Instance instance, Incidence incidence, Posed posed) {
    long[] supply =
        instance.balls().stream()
            .mapToLong(
                ball -> posed.soft() && ball.capacity() > 0 ? Ball.UNLIMITED : ball.capacity())
            .toArray();
    MaxFlow flow = MaxFlow.solve(incidence, supply, instance.demands());
    if (flow.unserved() > 0) {
      throw new NoCoverException(
          "no cover: with every ball open, demand " + flow.unserved() + " stays unserved");
    }
  }
}
