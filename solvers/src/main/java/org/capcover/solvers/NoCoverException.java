package org.capcover.solvers;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * The posed problem has no cover. The message explains why, and the accessors give the same in
 * full, by position from 0.
 */
public final class NoCoverException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final long unserved;
  private final int[] pointsInNoBall;
  private final int[] shortPoints;
  private final int[] fullBalls;
  private final @Nullable Double leastExpansion;

  /** Takes what the accessors of the same names return. */
  public NoCoverException(
      String message,
      long unserved,
      int[] pointsInNoBall,
      int[] shortPoints,
      int[] fullBalls,
      OptionalDouble leastExpansion) {
    super(message);
    this.unserved = unserved;
    this.pointsInNoBall = pointsInNoBall.clone();
    this.shortPoints = shortPoints.clone();
    this.fullBalls = fullBalls.clone();
    this.leastExpansion = leastExpansion.isPresent() ? leastExpansion.getAsDouble() : null;
  }

  /** Returns the demand that stays unserved with every ball open. */
  public long unserved() {
    return unserved;
  }

  /** Returns the points with demand that no ball contains. */
  public int[] pointsInNoBall() {
    return pointsInNoBall.clone();
  }

  /** Returns further points, which together demand more than the {@link #fullBalls} can serve. */
  public int[] shortPoints() {
    return shortPoints.clone();
  }

  /** Returns the balls that contain any of the {@link #shortPoints}. */
  public int[] fullBalls() {
    return fullBalls.clone();
  }

  /**
   * Returns the least factor on the instance's radii that gives a cover: infinite if none does, and
   * nothing if finding it would have taken too long.
   */
  public OptionalDouble leastExpansion() {
    return leastExpansion == null ? OptionalDouble.empty() : OptionalDouble.of(leastExpansion);
  }
}
