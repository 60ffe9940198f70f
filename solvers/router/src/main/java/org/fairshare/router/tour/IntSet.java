package org.fairshare.router.tour;

/**
 * A set of small ints that can be listed, and changed in constant time: the sparse set of Briggs
 * and Torczon (1993).
 */
public final class IntSet {
  private final int[] members;
  private final int[] positions;
  private int size;

  /** It can hold the numbers from zero to just below the bound. */
  public IntSet(int bound) {
    members = new int[bound];
    positions = new int[bound];
  }

  public int size() {
    return size;
  }

  public int get(int index) {
    return members[index];
  }

  public boolean contains(int value) {
    return positions[value] < size && members[positions[value]] == value;
  }

  /** Returns whether the value is new. */
  public boolean add(int value) {
    if (contains(value)) {
      return false;
    }
    positions[value] = size;
    members[size++] = value;
    return true;
  }

  public void remove(int value) {
    if (contains(value)) {
      int last = members[--size];
      members[positions[value]] = last;
      positions[last] = positions[value];
    }
  }

  public void clear() {
    size = 0;
  }
}
