package org.capcover.model.internal;

import java.util.Arrays;

/** The positions of an array, grouped by the key that each holds (a stable counting sort). */
public final class Groups {
  /**
   * Key k owns {@code members[start[k]]} up to, but not including, {@code members[start[k + 1]]}.
   */
  public final int[] start;

  public final int[] members;

  private Groups(int[] start, int[] members) {
    this.start = start;
    this.members = members;
  }

  /** Groups the positions of keys, each of which is at least 0 and below keyCount. */
  public static Groups byKey(int keyCount, int[] keys) {
    int[] start = new int[keyCount + 1];
    for (int key : keys) {
      start[key + 1]++;
    }
    for (int key = 0; key < keyCount; key++) {
      start[key + 1] += start[key];
    }
    int[] next = Arrays.copyOf(start, keyCount);
    int[] members = new int[keys.length];
    for (int position = 0; position < keys.length; position++) {
      members[next[keys[position]]++] = position;
    }
    return new Groups(start, members);
  }

  /** Returns a copy of the positions that hold this key. */
  public int[] of(int key) {
    return Arrays.copyOfRange(members, start[key], start[key + 1]);
  }
}
