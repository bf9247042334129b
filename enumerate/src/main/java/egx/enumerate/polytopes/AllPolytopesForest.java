package egx.enumerate.polytopes;

import egx.enumerate.core.Position;
import egx.math.budget.Budget;
import egx.math.lattice.Lattice;
import egx.math.lattice.Vectors;
import egx.math.symmetry.NormalForm;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * All lattice polytopes of one dimension, whether they span their lattice or not (Theorem 12.16).
 * Below the root come the volumes from 0, then the simplices of each volume, and then each child
 * has one more vertex than its parent.
 *
 * @param rank the dimension of the rings
 */
public record AllPolytopesForest(int rank, int maxVolume, int maxVertices)
    implements PolytopeForest {
  @Override
  public Node root() {
    List<Node> volumes = IntStream.rangeClosed(0, maxVolume).mapToObj(this::simplices).toList();
    return new Node(1, null, () -> volumes, () -> 0);
  }

  private Node simplices(int volume) {
    return new Node(
        volume, null, () -> nodes(LatticeSimplices.normalForms(rank - 1, volume)), () -> 0);
  }

  private List<Node> nodes(List<long[][]> forms) {
    return PolytopeForest.nodesOf(forms, this::node);
  }

  private Node node(long[][] form) {
    VertexAugmentation geometry = new VertexAugmentation(form);
    return new Node(
        geometry.volume(),
        () -> new LatticePolytope(geometry.latticePoints(), form.length, geometry.volume(), null),
        () -> form.length < maxVertices ? nodes(geometry.children(maxVolume)) : List.of(),
        () -> 0);
  }

  @Override
  public List<int[]> paths(long[][] generators) {
    long[][] vertices = LatticePolytope.verticesOf(Lattice.affineCoordinates(generators));
    return pathsOfForm(new NormalForm(vertices, Budget.unlimited()).points());
  }

  /** Looks among the children of every polytope with one vertex less. */
  private List<int[]> pathsOfForm(long[][] form) {
    int dimension = form[0].length;
    if (form.length == dimension + 1) {
      int volume = Math.toIntExact(new VertexAugmentation(form).volume());
      return volume > maxVolume
          ? List.of()
          : continued(new int[] {volume}, LatticeSimplices.normalForms(dimension, volume), form);
    }
    Set<long[][]> smaller = new TreeSet<>(Vectors.LISTS_IN_ORDER);
    for (int v = 0; v < form.length; v++) {
      long[][] rest = Vectors.select(form, ~(-1L << form.length) ^ 1L << v);
      if (Lattice.spannedBy(Vectors.lifted(rest)).rank() > dimension) {
        smaller.add(new NormalForm(rest, Budget.unlimited()).points());
      }
    }
    List<int[]> paths = new ArrayList<>();
    for (long[][] parent : smaller) {
      List<long[][]> children = new VertexAugmentation(parent).children(maxVolume);
      if (children.stream().anyMatch(child -> Arrays.deepEquals(child, form))) {
        pathsOfForm(parent).forEach(path -> paths.addAll(continued(path, children, form)));
      }
    }
    return paths;
  }

  /** Continues a path to each of its children that is the wanted form. */
  private static List<int[]> continued(int[] path, List<long[][]> children, long[][] wanted) {
    return IntStream.range(0, children.size())
        .filter(i -> Arrays.deepEquals(children.get(i), wanted))
        .mapToObj(i -> Position.append(path, i))
        .toList();
  }
}
