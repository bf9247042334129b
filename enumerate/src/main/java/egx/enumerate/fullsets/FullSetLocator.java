package egx.enumerate.fullsets;

import egx.enumerate.core.Position;
import egx.math.budget.Budget;
import egx.math.lattice.Lattice;
import egx.math.lattice.Relations;
import egx.math.lattice.Vectors;
import egx.math.polytope.LatticePoints;
import egx.math.polytope.Normality;
import egx.math.symmetry.GaleSymmetries;
import egx.math.symmetry.NormalForm;
import egx.math.symmetry.VarietyLabel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Finds a variety in the forest of full sets up to a degree and a rank. The search uses neither the
 * canonical class nor {@link GaleSymmetries} to find a parent. It looks among the children of every
 * set that Lemma 13.7 gives, and tells sets apart by their normal forms.
 */
record FullSetLocator(int maxDegree, int maxRank) {
  private record Place(int[] path, FullSet set) {}

  /** Each path to the hull of vectors of degree 1 that have no apex. */
  List<int[]> paths(long[][] vectors) {
    long[][] points = Lattice.affineCoordinates(vectors);
    if (points[0].length >= maxRank
        || Normality.volume(Vectors.lifted(points), Budget.unlimited()) > maxDegree) {
      return List.of();
    }
    FullSet set =
        FullSet.ofPoints(LatticePoints.inHull(points, Integer.MAX_VALUE, Budget.unlimited()));
    return places(set).stream().map(Place::path).toList();
  }

  private List<Place> places(FullSet set) {
    if (set.size() == 0) {
      return List.of(new Place(new int[0], set));
    }
    String label = label(set);
    List<Place> places = new ArrayList<>();
    for (FullSet parent : smaller(set).values()) {
      // Locating every smaller set would take a time that is exponential in the codimension.
      if (!childrenEqualTo(new Place(new int[0], parent), (int) set.degree, set, label).isEmpty()) {
        places(parent).forEach(at -> places.addAll(childrenEqualTo(at, maxDegree, set, label)));
      }
    }
    return places;
  }

  /** The full sets that are left without one removable series class, by their labels. */
  private static Map<String, FullSet> smaller(FullSet set) {
    long[][] lifted = Vectors.lifted(set.points);
    long[][] gale = Vectors.transpose(new Relations(lifted).shortBasis());
    Set<Long> seen = new HashSet<>();
    Map<String, FullSet> found = new TreeMap<>();
    for (int vertex : set.vertices()) {
      long others = 0;
      for (int p = 0; p < lifted.length; p++) {
        others |= Lattice.spannedBy(new long[][] {gale[vertex], gale[p]}).rank() == 1 ? 0 : 1L << p;
      }
      if (seen.add(others)) {
        FullSet rest = FullSet.ofPoints(Vectors.select(lifted, others));
        found.putIfAbsent(label(rest), rest);
      }
    }
    return found;
  }

  /** The children of a set that are the wanted one, with the branches listed up to a degree. */
  private List<Place> childrenEqualTo(Place parent, int listed, FullSet wanted, String label) {
    List<Place> found = new ArrayList<>();
    List<FullSetBranch> branches = FullSetBranch.listAll(parent.set, listed, maxRank);
    for (int b = 0; b < branches.size(); b++) {
      FullSetBranch branch = branches.get(b);
      if (branch.degree() == wanted.degree && fitsDiagonal(branch, wanted)) {
        List<Supplier<FullSet>> children = branch.children(unused -> {});
        for (int c = 0; c < children.size(); c++) {
          FullSet child = children.get(c).get();
          if (child.gramDeterminant() == wanted.gramDeterminant() && label(child).equals(label)) {
            found.add(new Place(Position.append(Position.append(parent.path, b), c), child));
          }
        }
      }
    }
    return found;
  }

  /** Whether a set has the diagonal entries N·m_j² of a branch's positive m_j (Lemma 13.18). */
  private static boolean fitsDiagonal(FullSetBranch branch, FullSet set) {
    List<Long> left = new ArrayList<>();
    IntStream.range(0, set.size()).forEach(p -> left.add(set.projection.entries()[p][p]));
    return Arrays.stream(branch.positive())
        .mapToObj(m -> Math.multiplyExact(branch.parent().gramDeterminant(), m * m))
        .allMatch(left::remove);
  }

  private static String label(FullSet set) {
    return set.size() == 0
        ? ""
        : VarietyLabel.format(NormalForm.of(set.points, Budget.unlimited()));
  }
}
