package egx.kernel.invariants;

import com.carrotsearch.hppc.IntArrayList;
import egx.kernel.bits.LaneNumbers;
import egx.kernel.bits.Lanes;
import egx.kernel.membership.Block;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Counts the minimal generators of the toric ideals, 64 lanes at a time (Lemma 8.12).
 *
 * <p>The graph of b has the generators p with b - p in B, and joins p and q if b - p - q is in B.
 * Each component but the first is one minimal generator. None has a degree above reg + 1.
 */
public final class IdealGeneratorCounter {
  private final Block block;
  private final int points;

  /**
   * For each degree, a table of the sums b of the hull's points, which are numbered from 1. Its
   * place b·points + p has the number of b - p, or 0 if that is no sum and so a member in no lane.
   */
  private final List<int[]> below = new ArrayList<>();

  private List<long[]> topSums;

  /** For each point, the lanes of the current word that have it. */
  private final long[] has;

  /** For each node of the graph, the lanes whose walk has not reached it, and has just done so. */
  private final long[] unreached;

  private final long[] fresh;

  private IdealGeneratorCounter(Block block) {
    this.block = block;
    points = block.has.length;
    has = new long[points];
    unreached = new long[points];
    fresh = new long[points];
    below.add(new int[2 * points]);
    topSums = List.of(new long[block.hull.rank()]);
  }

  public static GeneratorCounts count(Block block, Lanes wanted, LaneNumbers regularity) {
    IdealGeneratorCounter fibres = new IdealGeneratorCounter(block);
    GeneratorCounts found = new GeneratorCounts(new long[block.size], new long[block.size]);
    for (int word = 0; word < Lanes.width(block.size); word++) {
      fibres.countInWord(word, wanted.bits(word), regularity, found);
    }
    return found;
  }

  private void countInWord(int word, long wanted, LaneNumbers regularity, GeneratorCounts found) {
    Arrays.setAll(has, p -> block.has[p].bits(word));
    long[] twoBelow = {0};
    long[] oneBelow = {0, wanted};
    long open = wanted;
    for (int degree = 1; open != 0; degree++) {
      int[] table = layer(degree);
      long[] members = new long[table.length / points];
      block.budget.spend(table.length / 2);
      for (int b = 1; b < members.length; b++) {
        for (int p = 0; p < points; p++) {
          unreached[p] = has[p] & oneBelow[table[b * points + p]] & open;
          members[b] |= unreached[p];
        }
        for (long left = members[b]; left != 0; ) {
          left = dropComponent(left, table, b, below.get(degree - 1), twoBelow);
          for (long rest = left; rest != 0; rest &= rest - 1) {
            int lane = word * Long.SIZE + Long.numberOfTrailingZeros(rest);
            found.count()[lane]++;
            found.degree()[lane] = degree;
          }
        }
      }
      for (long rest = open; rest != 0; rest &= rest - 1) {
        if (regularity.get(word * Long.SIZE + Long.numberOfTrailingZeros(rest)) < degree) {
          open ^= Long.lowestOneBit(rest);
        }
      }
      twoBelow = oneBelow;
      oneBelow = members;
    }
  }

  /** Walks one more component of the graph in each lane. Returns the lanes that have another. */
  private long dropComponent(long lanes, int[] table, int b, int[] lowerTable, long[] twoBelow) {
    long unseeded = lanes;
    long left = 0;
    for (int p = 0; p < points; p++) {
      fresh[p] = unreached[p] & unseeded;
      unseeded &= ~fresh[p];
      unreached[p] &= ~fresh[p];
      left |= unreached[p];
    }
    for (int p = 0, idle = 0; left != 0 && idle < points; p = p + 1 == points ? 0 : p + 1) {
      long from = fresh[p] & left;
      idle = from == 0 ? idle + 1 : 0;
      if (from != 0) {
        fresh[p] = 0;
        left = 0;
        int row = table[b * points + p] * points;
        for (int q = 0; q < points; q++) {
          long reached = from & unreached[q] & twoBelow[lowerTable[row + q]];
          fresh[q] |= reached;
          unreached[q] ^= reached;
          left |= unreached[q];
        }
      }
    }
    return left;
  }

  /** The table of {@link #below} for a degree, which is built from the sums one degree lower. */
  private int[] layer(int degree) {
    if (degree == below.size()) {
      IntArrayList table = new IntArrayList();
      AperySet.Additions enter =
          (sum, b, p) -> {
            if (table.size() < (sum + 2) * points) {
              block.chargeWords(points / 2 + block.hull.rank());
              table.resize((sum + 2) * points);
            }
            table.set((sum + 1) * points + p, b + 1);
          };
      topSums = AperySet.sums(block, topSums, degree - 1, enter);
      below.add(table.toArray());
    }
    return below.get(degree);
  }
}
