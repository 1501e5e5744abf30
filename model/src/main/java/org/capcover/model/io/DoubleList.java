package org.capcover.model.io;

import java.util.Arrays;
import org.capcover.model.InputException;
import org.capcover.model.Limits;

/** A growable list of doubles, unboxed so that big files stay small in memory. */
final class DoubleList {
  private double[] values = new double[16];
  private int size;

  void add(double value) {
    if (size == values.length) {
      if (size >= Limits.MAX_NUMBERS) {
        throw new InputException(
            "there are more than the limit of " + Limits.MAX_NUMBERS + " numbers");
      }
      values = Arrays.copyOf(values, Math.min(size + (size >> 1), Limits.MAX_NUMBERS));
    }
    values[size++] = value;
  }

  double get(int index) {
    return values[index];
  }

  void set(int index, double value) {
    values[index] = value;
  }

  int size() {
    return size;
  }

  double[] toArray() {
    return Arrays.copyOf(values, size);
  }
}
