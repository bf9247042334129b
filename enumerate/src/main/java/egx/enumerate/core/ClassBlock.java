package egx.enumerate.core;

import egx.engine.solver.PointSets;
import egx.math.lattice.Hashes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A buffer of sets that share a hull, each standing for a class. A set is a mask of numbered
 * points, and its index in the buffer is its <em>lane</em> (Definition 6.7).
 */
public final class ClassBlock {
  /** The most classes in a block; this many lanes were the fastest in the benchmarks. */
  public static final int LANES = 8192;

  private final int words;
  private final long[] masks;
  private final int[] orbitSizes;
  private int size;

  public ClassBlock(int words, int capacity) {
    this.words = words;
    masks = new long[words * capacity];
    orbitSizes = new int[capacity];
  }

  /** Adds a class; true if the block is now full. */
  public boolean add(long[] mask, int orbitSize) {
    if (words == 1) {
      masks[size] = mask[0];
    } else {
      System.arraycopy(mask, 0, masks, size * words, words);
    }
    orbitSizes[size++] = orbitSize;
    return size == orbitSizes.length;
  }

  /** Passes this block to the consumer unless it is empty, and then empties it. */
  public void drainTo(Consumer<ClassBlock> consumer) {
    if (size > 0) {
      consumer.accept(this);
      size = 0;
    }
  }

  public int size() {
    return size;
  }

  /** A view of the classes, which holds until the block is refilled. */
  public PointSets sets() {
    return new PointSets(masks, words, size);
  }

  long[] hashes(long start) {
    long[] hashes = new long[size];
    Arrays.fill(hashes, start);
    for (int word = 0; word < words; word++) {
      for (int lane = 0; lane < hashes.length; lane++) {
        hashes[lane] = Hashes.mix(hashes[lane], masks[lane * words + word]);
      }
    }
    return hashes;
  }

  /** Copies the distinct classes in a random order, and counts their orbit sizes anew. */
  public ClassBlock shuffled(ToIntFunction<BitSet> orbitSize, Random random) {
    Stream<BitSet> all = IntStream.range(0, size).mapToObj(i -> BitSet.valueOf(mask(i)));
    List<BitSet> sets = new ArrayList<>(all.distinct().toList());
    Collections.shuffle(sets, random);
    ClassBlock copy = new ClassBlock(words, size);
    sets.forEach(
        set -> copy.add(Arrays.copyOf(set.toLongArray(), words), orbitSize.applyAsInt(set)));
    return copy;
  }

  public long[] mask(int index) {
    return Arrays.copyOfRange(masks, index * words, (index + 1) * words);
  }

  public int orbitSize(int index) {
    return orbitSizes[index];
  }
}
