package org.capcover.model.internal;

/** Adds the two sums of a Lagrangian bound without claiming what only rounding has added. */
public final class CautiousSum {
  private static final double RELATIVE_ERROR = 4e-15;

  /** The slack in rounding a bound up covers errors below this. */
  private static final double NEGLIGIBLE = 1e-9;

  private CautiousSum() {}

  /** Returns the sum, less its possible rounding error where the terms are huge. */
  public static double of(double one, double other) {
    double doubt = RELATIVE_ERROR * (Math.abs(one) + Math.abs(other));
    return one + other - (doubt > NEGLIGIBLE ? doubt : 0);
  }
}
