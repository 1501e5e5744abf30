package org.capcover.model;

/** The stated limits on an instance. They keep every sum exact and every array indexable. */
public final class Limits {
  /** The most points, balls or graph vertices. */
  public static final int MAX_COUNT = 50_000_000;

  /** The most ball–point pairs, graph edges or matrix entries. */
  public static final int MAX_PAIRS = 500_000_000;

  /** The most coordinates of one point. */
  public static final int MAX_DIMENSION = 1_000;

  /** The largest total demand: below 2^53, so that a double holds every load exactly. */
  public static final long MAX_TOTAL_DEMAND = 1_000_000_000_000_000L;

  /** The largest size of a coordinate, length or radius: squares must not overflow. */
  public static final double MAX_LENGTH = 1e100;

  /** The largest weight of a ball. */
  public static final double MAX_WEIGHT = 1e12;

  private Limits() {}

  static boolean isLength(double value) {
    return value >= 0 && value <= MAX_LENGTH;
  }

  static InputException notALength(String what, double value) {
    return new InputException(what + " must be between 0 and 1e100, but is " + value);
  }
}
