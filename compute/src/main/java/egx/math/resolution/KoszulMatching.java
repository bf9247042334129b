package egx.math.resolution;

import com.carrotsearch.hppc.predicates.LongLongPredicate;
import egx.math.budget.Budget;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An acyclic matching on the Koszul complex of a {@link TruncatedRing} (Definition 4.11).
 *
 * <p>A <em>cell</em> is a monomial w with a set F of variables. Each variable j in turn matches (w,
 * F + j) with (w x_j, F), if both are still unmatched. A cell that stays unmatched is
 * <em>critical</em>. Whether a cell is unmatched before step j depends only on w and on the part of
 * F before j, so the steps form a binary tree of sets of monomials (Lemma 4.12). Equal sets at one
 * step share a node, so the critical cells can be counted without listing them.
 */
final class KoszulMatching {
  /** The monomials that are unmatched before some step, as a range of the entries. */
  private static final class Node {
    final int from;
    final int to;
    @Nullable Node without;
    @Nullable Node with;

    /** For each size, the number of the sets of earlier variables that lead to this node. */
    long[] paths = {1};

    /** For each row, bit k tells whether k more variables can lead to a critical cell in it. */
    long[] reach = paths;

    Node(int from, int to) {
      this.from = from;
      this.to = to;
    }
  }

  private static final int MATCHED = 0;

  /** Each of these limits keeps its part of the tree within about 120 MB. */
  private static final int MAX_ENTRIES = 10_000_000;

  private static final int MAX_WORDS_IN_NODES = 15_000_000;

  final TruncatedRing ring;
  private final Budget budget;
  private final Node root;

  /** An <em>entry</em> is a monomial in a node. In each node, the monomials rise. */
  private int[] monomials;

  /**
   * Place 2e holds the entry of the monomial of e in the child without the variable, and place 2e +
   * 1 in the child with it, unless the step matches it. The entry 0 is in no child.
   */
  private int[] nextEntry;

  private int entries;

  /**
   * For each monomial, the first entry of the last node in which it was present, was a multiple by
   * the step's variable, or was needed as a partner. The places are shifted by one, so that {@link
   * TruncatedRing#NONE} has a place too.
   */
  private final int[] presentIn;

  private final int[] multipleIn;
  private final int[] neededIn;

  /** The numbers of the critical cells by index and row, for the rows below the top degree. */
  final long[][] counts;

  KoszulMatching(long[][] points, int topDegree, Budget budget) {
    ring = new TruncatedRing(points, topDegree, budget);
    this.budget = budget;
    entries = ring.size();
    monomials = new int[3 * entries];
    Arrays.setAll(monomials, entry -> entry);
    nextEntry = new int[6 * entries];
    presentIn = new int[entries + 1];
    multipleIn = new int[entries + 1];
    neededIn = new int[entries + 1];
    root = new Node(0, entries);
    List<Node> nodes = new ArrayList<>(List.of(root));
    int mostNodes = MAX_WORDS_IN_NODES / (16 + ring.variables + ring.topDegree);
    int done = 0;
    for (int variable = 0; variable < ring.variables; variable++) {
      Map<IntBuffer, Node> children = new HashMap<>();
      for (int end = nodes.size(); done < end; done++) {
        split(nodes.get(done), variable, children);
        Budget.requireAtMost(end + children.size(), mostNodes, "sets in a matching");
      }
      nodes.addAll(children.values());
    }
    counts = new long[ring.variables + 1][ring.topDegree];
    for (int k = nodes.size() - 1; k >= 0; k--) {
      summarise(nodes.get(k));
    }
  }

  /** Finds the two children of a node, among the known ones or as new ones. */
  private void split(Node node, int variable, Map<IntBuffer, Node> known) {
    int size = node.to - node.from;
    budget.spend(20 + 2L * size);
    if (entries + 2 * size > monomials.length) {
      Budget.requireAtMost(entries + 2 * size, MAX_ENTRIES, "entries in a matching");
      monomials = Arrays.copyOf(monomials, Math.min(MAX_ENTRIES, 2 * (entries + 2 * size)));
      nextEntry = Arrays.copyOf(nextEntry, 2 * monomials.length);
    }
    int mark = node.from + 1;
    for (int entry = node.from; entry < node.to; entry++) {
      presentIn[monomials[entry] + 1] = mark;
    }
    node.with = child(node, 1, listWith(node, variable, mark), known);
    int end = entries;
    for (int entry = node.from; entry < node.to; entry++) {
      if (multipleIn[monomials[entry] + 1] != mark) {
        monomials[end++] = monomials[entry];
      }
    }
    node.without = child(node, 0, end, known);
  }

  /**
   * Writes the monomials of the child with the variable after the last entry, and returns their
   * end. A monomial of the top degree is kept only if a later step can match it (Lemma 4.16).
   */
  private int listWith(Node node, int variable, int mark) {
    int end = entries;
    for (int entry = node.from; entry < node.to; entry++) {
      int monomial = monomials[entry];
      int degree = ring.degree(monomial);
      if (degree == ring.topDegree) {
        if (neededIn[monomial + 1] == mark) {
          monomials[end++] = monomial;
        }
        continue;
      }
      int product = ring.times(monomial, variable) + 1;
      multipleIn[product] = mark;
      if (presentIn[product] != mark) {
        monomials[end++] = monomial;
        for (int k = variable + 1; degree == ring.topDegree - 1 && k < ring.variables; k++) {
          neededIn[ring.times(monomial, k) + 1] = mark;
        }
      }
    }
    return end;
  }

  /** The child with the monomials that were just written, or null if they are all of top degree. */
  private @Nullable Node child(Node parent, int side, int end, Map<IntBuffer, Node> known) {
    if (end == entries || ring.degree(monomials[entries]) == ring.topDegree) {
      return null;
    }
    Node fresh = new Node(entries, end);
    Node child = known.putIfAbsent(IntBuffer.wrap(monomials, entries, end - entries), fresh);
    if (child == null) {
      child = fresh;
      child.paths = new long[parent.paths.length + 1];
      entries = end;
    }
    for (int size = 0; size < parent.paths.length; size++) {
      child.paths[size + side] += parent.paths[size];
    }
    for (int inParent = parent.from, inChild = child.from; inChild < child.to; inParent++) {
      if (monomials[inParent] == monomials[inChild]) {
        nextEntry[2 * inParent + side] = inChild++;
      }
    }
    return child;
  }

  /** Counts the cells of a leaf, and finds what a node reaches, once its children know that. */
  private void summarise(Node node) {
    node.reach = new long[ring.topDegree];
    for (int row = 0; row < ring.topDegree; row++) {
      node.reach[row] =
          (node.without == null ? 0 : node.without.reach[row])
              | (node.with == null ? 0 : node.with.reach[row] << 1);
    }
    for (int entry = node.from; node.paths.length > ring.variables && entry < node.to; entry++) {
      int row = ring.degree(monomials[entry]);
      for (int index = 0; row < ring.topDegree && index <= ring.variables; index++) {
        node.reach[row] = 1;
        counts[index][row] = Math.addExact(counts[index][row], node.paths[index]);
      }
    }
  }

  /** The greatest number of critical cells at one place of the last row that is counted. */
  long cellsInLastRow() {
    return Arrays.stream(counts).mapToLong(column -> column[column.length - 1]).max().orElse(0);
  }

  /** The variable that matches a cell, or the number of variables if the cell is critical. */
  int matchingVariable(int monomial, long face) {
    int entry = monomial;
    int variable = 0;
    for (; variable < ring.variables; variable++) {
      entry = nextEntry[2 * entry + (int) (face >>> variable & 1)];
      if (entry == MATCHED) {
        break;
      }
    }
    return variable;
  }

  /**
   * Passes each critical cell of one index and row, with the key of its multidegree, while the
   * visitor says true. Tells whether it came to the end.
   */
  boolean visitCriticalCells(int index, int row, LongLongPredicate visitor) {
    return descend(root, 0, 0, 0, index, row, visitor);
  }

  private boolean descend(
      Node start, int first, long face, long key, int missing, int row, LongLongPredicate visitor) {
    Node node = start;
    for (int variable = first; variable < ring.variables; variable++) {
      Node with = node.with;
      if (with != null && missing > 0 && (with.reach[row] >>> (missing - 1) & 1) != 0) {
        long more = key + ring.variableKeys[variable];
        if (!descend(with, variable + 1, face | 1L << variable, more, missing - 1, row, visitor)) {
          return false;
        }
      }
      node = node.without;
      if (node == null || (node.reach[row] >>> missing & 1) == 0) {
        return true;
      }
    }
    budget.spend(2L + node.to - node.from);
    for (int entry = node.from; entry < node.to; entry++) {
      int monomial = monomials[entry];
      if (ring.degree(monomial) == row
          && !visitor.apply(GradientFlow.cell(monomial, face), key + ring.key(monomial))) {
        return false;
      }
    }
    return true;
  }
}
