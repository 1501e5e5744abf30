package org.capcover.model.io;

import java.io.IOException;
import java.util.Arrays;
import org.capcover.model.Instance;
import org.capcover.model.Posed;
import org.capcover.model.internal.Incidence;

/** The names and the shape of the exported integer program, shared by its two file formats. */
final class IntegerProgram {
  private static final int LONGEST_COMMENT = 100;

  final Instance instance;
  final Incidence incidence;
  final boolean soft;

  IntegerProgram(Instance instance, Posed posed) {
    this.instance = instance;
    incidence = Incidence.of(instance, posed.expansion());
    soft = posed.soft();
  }

  static String open(int ball) {
    return "y" + ball;
  }

  static String share(int point, int ball) {
    return "x" + point + "_" + ball;
  }

  static String serveRow(int point) {
    return "serve" + point;
  }

  static String capacityRow(int ball) {
    return "cap" + ball;
  }

  static String linkRow(int point, int ball) {
    return "link" + point + "_" + ball;
  }

  int[] pointsIn(int ball) {
    return Arrays.copyOfRange(
        incidence.ballPoints, incidence.ballStart[ball], incidence.ballStart[ball + 1]);
  }

  /** A point without demand needs no ball. */
  boolean hasServeRow(int point) {
    return instance.demand(point) > 0;
  }

  /** A capacity above all demand binds nothing, and its size would only trouble the solver. */
  boolean hasCapacityRow(int ball) {
    return instance.ball(ball).capacity() <= instance.totalDemand();
  }

  /** Writes the legend, with the users' ids, as comments that start with this mark. */
  void writeLegend(String mark, Appendable out) throws IOException {
    out.append(
        mark + " Capacitated covering of " + Text.oneLine(instance.name(), LONGEST_COMMENT) + "\n");
    out.append(
        mark
            + " yB opens ball B; xP_B is the share of point P that it serves. Positions count from 0.\n");
    for (int ball = 0; ball < instance.ballCount(); ball++) {
      if (instance.ball(ball).id() != null) {
        out.append(
            mark
                + " ball "
                + ball
                + " is "
                + Text.oneLine(instance.ballLabel(ball), LONGEST_COMMENT)
                + "\n");
      }
    }
    for (int point = 0; instance.pointIds().isPresent() && point < instance.pointCount(); point++) {
      out.append(
          mark
              + " point "
              + point
              + " is "
              + Text.oneLine(instance.pointLabel(point), LONGEST_COMMENT)
              + "\n");
    }
  }
}
