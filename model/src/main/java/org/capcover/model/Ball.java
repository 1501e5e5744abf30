package org.capcover.model;

import org.jspecify.annotations.Nullable;

/**
 * A ball that may be opened. Its centre belongs to the instance's {@link Space}.
 *
 * @param capacity the most demand it can serve, or {@link #UNLIMITED}
 * @param weight what opening it costs
 * @param required whether every cover must open it
 * @param id the user's name for it, if any
 */
public record Ball(
    double radius, long capacity, double weight, boolean required, @Nullable String id) {
  /** The capacity of a ball that has none. */
  public static final long UNLIMITED = Long.MAX_VALUE;

  public Ball {
    if (!Limits.isLength(radius)) {
      throw Limits.notALength("the radius", radius);
    }
    if (capacity < 0) {
      throw new InputException("the capacity must not be negative, but is " + capacity);
    }
    if (!(weight >= 0 && weight <= Limits.MAX_WEIGHT)) {
      throw new InputException("the weight must be between 0 and 1e12, but is " + weight);
    }
  }

  /** Returns an optional, nameless ball of weight 1. */
  public static Ball of(double radius, long capacity) {
    return new Ball(radius, capacity, 1, false, null);
  }

  public Ball withRadius(double value) {
    return new Ball(value, capacity, weight, required, id);
  }

  public Ball withCapacity(long value) {
    return new Ball(radius, value, weight, required, id);
  }

  public Ball withWeight(double value) {
    return new Ball(radius, capacity, value, required, id);
  }

  public Ball withRequired(boolean value) {
    return new Ball(radius, capacity, weight, value, id);
  }

  public Ball withId(@Nullable String value) {
    return new Ball(radius, capacity, weight, required, value);
  }
}
