package org.capcover.model.internal;

import java.util.Arrays;

/** A binary heap of int items with double keys, unboxed for hot loops. An item may stand twice. */
public final class MinHeap {
  private int[] items = new int[16];
  private double[] keys = new double[16];
  private int size;

  public boolean isEmpty() {
    return size == 0;
  }

  public void clear() {
    size = 0;
  }

  /** Returns the smallest key of a heap that is not empty. */
  public double minKey() {
    return keys[0];
  }

  public void push(int item, double key) {
    if (size == items.length) {
      items = Arrays.copyOf(items, 2 * size);
      keys = Arrays.copyOf(keys, 2 * size);
    }
    int slot = size++;
    while (slot > 0 && keys[(slot - 1) / 2] > key) {
      move((slot - 1) / 2, slot);
      slot = (slot - 1) / 2;
    }
    items[slot] = item;
    keys[slot] = key;
  }

  /** Removes and returns the item with the smallest key. */
  public int pop() {
    int top = items[0];
    size--;
    int slot = 0;
    for (int child = 1; child < size; child = 2 * slot + 1) {
      if (child + 1 < size && keys[child + 1] < keys[child]) {
        child++;
      }
      if (keys[child] >= keys[size]) {
        break;
      }
      move(child, slot);
      slot = child;
    }
    move(size, slot);
    return top;
  }

  private void move(int from, int to) {
    items[to] = items[from];
    keys[to] = keys[from];
  }
}
