package egx.kernel.bits;

import org.jspecify.annotations.Nullable;

/** A row of {@link Lanes} that shrinks in place, for loops in which new rows cost too much. */
public final class LaneBuffer {
  private long word;
  private long @Nullable [] words;

  /** Fills the buffer with these lanes. */
  public LaneBuffer set(Lanes lanes) {
    word = lanes.word;
    if (words != null && lanes.words != null && words.length == lanes.words.length) {
      System.arraycopy(lanes.words, 0, words, 0, words.length);
    } else {
      words = lanes.words == null ? null : lanes.words.clone();
    }
    return this;
  }

  /** The lanes that are left. The buffer must be set before it is used again. */
  public Lanes finish() {
    Lanes lanes = words == null ? Lanes.narrow(word) : Lanes.of(words);
    words = lanes.isEmpty() ? words : null;
    return lanes;
  }

  /** As {@link #finish}, but gives the lanes that were dropped since it was set to these. */
  public Lanes droppedFrom(Lanes lanes) {
    word ^= lanes.word;
    long[] row = words;
    long[] a = lanes.words;
    if (row != null && a != null) {
      for (int i = 0; i < row.length; i++) {
        row[i] ^= a[i];
      }
    }
    return finish();
  }

  public boolean intersects(Lanes lanes) {
    long[] a = words;
    long[] b = lanes.words;
    return (a == null || b == null) ? (word & lanes.word) != 0 : Lanes.intersect(a, b);
  }

  /** The kernel's inner loop: drops the lanes that are in {@code where} but not in {@code kept}. */
  public void retainWhere(Lanes where, Lanes kept) {
    long[] row = words;
    long[] a = where.words;
    long[] b = kept.words;
    if (row == null || a == null) {
      word &= kept.word | ~where.word;
    } else if (b == null) {
      for (int i = 0; i < row.length; i++) {
        row[i] &= ~a[i];
      }
    } else if (!kept.full && !where.equals(kept)) {
      for (int i = 0; i < row.length; i++) {
        row[i] &= b[i] | ~a[i];
      }
    }
  }
}
