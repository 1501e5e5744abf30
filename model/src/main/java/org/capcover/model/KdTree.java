package org.capcover.model;

import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** An implicit k-d tree: each range is split at its middle entry, along its widest axis. */
final class KdTree {
  private static final int LEAF_SIZE = 12;

  private final int dimension;
  private final double[] coordinates;
  private final int[] ids;
  private final short[] splitAxis;

  KdTree(int dimension, double[] points) {
    this.dimension = dimension;
    coordinates = points.clone();
    ids = IntStream.range(0, points.length / dimension).toArray();
    splitAxis = new short[ids.length];
    build(0, ids.length);
  }

  /** Visits every point whose straight-line distance from the centre is at most reach. */
  void within(double[] center, double reach, IntConsumer visitor) {
    search(0, ids.length, center, reach, visitor);
  }

  private void search(int from, int to, double[] center, double reach, IntConsumer visitor) {
    if (to - from <= LEAF_SIZE) {
      for (int entry = from; entry < to; entry++) {
        offer(entry, center, reach, visitor);
      }
      return;
    }
    int middle = (from + to) >>> 1;
    double offset = center[splitAxis[middle]] - value(middle, splitAxis[middle]);
    if (offset <= reach) {
      search(from, middle, center, reach, visitor);
    }
    offer(middle, center, reach, visitor);
    if (-offset <= reach) {
      search(middle + 1, to, center, reach, visitor);
    }
  }

  private void offer(int entry, double[] center, double reach, IntConsumer visitor) {
    double squares = 0;
    for (int axis = 0; axis < dimension; axis++) {
      double difference = value(entry, axis) - center[axis];
      squares += difference * difference;
    }
    if (squares <= reach * reach) {
      visitor.accept(ids[entry]);
    }
  }

  private void build(int from, int to) {
    if (to - from <= LEAF_SIZE) {
      return;
    }
    int middle = (from + to) >>> 1;
    int axis = widestAxis(from, to);
    select(from, to - 1, middle, axis);
    splitAxis[middle] = (short) axis;
    build(from, middle);
    build(middle + 1, to);
  }

  private int widestAxis(int from, int to) {
    int widest = 0;
    double widestExtent = -1;
    int stride = 1 + (to - from) / 64;
    for (int axis = 0; axis < dimension; axis++) {
      double low = Double.POSITIVE_INFINITY;
      double high = Double.NEGATIVE_INFINITY;
      for (int entry = from; entry < to; entry += stride) {
        low = Math.min(low, value(entry, axis));
        high = Math.max(high, value(entry, axis));
      }
      if (high - low > widestExtent) {
        widestExtent = high - low;
        widest = axis;
      }
    }
    return widest;
  }

  /** Quickselect. The pivot's position is hashed, so that no ordinary order makes it quadratic. */
  private void select(int first, int last, int target, int axis) {
    while (first < last) {
      long hash = (first * 0x9E3779B97F4A7C15L + last * 0xC2B2AE3D27D4EB4FL) >>> 33;
      double pivot = value(first + (int) (hash % (last - first + 1)), axis);
      int left = first;
      int right = last;
      while (left <= right) {
        while (value(left, axis) < pivot) {
          left++;
        }
        while (value(right, axis) > pivot) {
          right--;
        }
        if (left <= right) {
          swap(left++, right--);
        }
      }
      if (target <= right) {
        last = right;
      } else if (target >= left) {
        first = left;
      } else {
        return;
      }
    }
  }

  private void swap(int one, int other) {
    int id = ids[one];
    ids[one] = ids[other];
    ids[other] = id;
    for (int axis = 0; axis < dimension; axis++) {
      double held = value(one, axis);
      coordinates[one * dimension + axis] = value(other, axis);
      coordinates[other * dimension + axis] = held;
    }
  }

  private double value(int entry, int axis) {
    return coordinates[entry * dimension + axis];
  }
}
