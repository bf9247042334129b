package egx.enumerate;

import java.util.Arrays;

/** A buffer of representatives with one hull. The enumerator refills it after each use. */
public final class ClassBlock {
  private final int words;
  private final long[] masks;
  private final int[] orbitSizes;
  private int size;

  ClassBlock(int words, int capacity) {
    this.words = words;
    masks = new long[words * capacity];
    orbitSizes = new int[capacity];
  }

  /** Adds a class; true if the block is now full. */
  boolean add(long[] mask, int orbitSize) {
    if (words == 1) {
      masks[size] = mask[0];
    } else {
      System.arraycopy(mask, 0, masks, size * words, words);
    }
    orbitSizes[size++] = orbitSize;
    return size == orbitSizes.length;
  }

  void clear() {
    size = 0;
  }

  public int size() {
    return size;
  }

  /** The length of each mask. */
  public int words() {
    return words;
  }

  /** The masks, one after another. */
  public long[] masks() {
    return masks;
  }

  public long[] mask(int index) {
    return Arrays.copyOfRange(masks, index * words, (index + 1) * words);
  }

  public int orbitSize(int index) {
    return orbitSizes[index];
  }
}
