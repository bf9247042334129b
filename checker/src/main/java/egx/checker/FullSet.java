package egx.checker;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * All lattice points of a polytope, if they span the lattice and have no apex (Definition 13.2).
 *
 * @param relations a basis of the relations between the points, so as many as the codimension
 * @param degree the normalised volume
 * @param cells the maximal simplices of a regular triangulation, as sets of points
 * @param gram the Gram determinant of the relations
 * @param projection gram times the orthogonal projection onto the relations (Definition 13.17)
 */
record FullSet(long[][] relations, int degree, long[] cells, long gram, long[][] projection) {
  static final FullSet EMPTY = new FullSet(new long[0][], 1, new long[] {0}, 1, new long[0][]);

  int size() {
    return projection.length;
  }

  /** Returns the extension whose last relation is new. Lemma 13.18 gives its projection. */
  FullSet extended(long[][] newRelations, int newDegree, long[] newCells) {
    long[] relation = newRelations[relations.length];
    long[] normal = Vectors.times(gram, relation); // Made orthogonal to the old relations.
    for (int p = 0; p < size(); p++) {
      Vectors.add(normal, -relation[p], projection[p]);
    }
    long newGram = Vectors.dot(normal, relation);
    long[][] matrix = new long[relation.length][];
    for (int p = 0; p < matrix.length; p++) {
      long[] row = Vectors.times(normal[p], normal);
      if (p < size()) {
        Vectors.add(row, newGram, projection[p]);
      }
      Arrays.setAll(row, q -> row[q] / gram);
      matrix[p] = row;
    }
    return new FullSet(newRelations, newDegree, newCells, newGram, matrix);
  }

  /** Tells whether each point outside a subset of full rank is an integer combination of it. */
  boolean isGeneratedBy(long subset) {
    int[] lacking = Vectors.members(Vectors.below(size()) - subset);
    long[][] rows = Vectors.hermite(relations, lacking);
    return IntStream.range(0, lacking.length).allMatch(i -> rows[i][lacking[i]] == 1);
  }

  /** Returns the relations between some points, in Hermite form off the basis that comes first. */
  long[][] relationsOf(int[] points) {
    long subset = Vectors.image(points, Vectors.below(points.length));
    int[] lacking = Vectors.members(Vectors.below(size()) - subset);
    IntStream later = IntStream.of(points).skip(size() - relations.length);
    var rows = Vectors.hermite(relations, IntStream.concat(IntStream.of(lacking), later).toArray());
    return Arrays.stream(rows, lacking.length, rows.length)
        .map(row -> IntStream.of(points).mapToLong(p -> row[p]).toArray())
        .toArray(long[][]::new);
  }

  /** Tells whether two Gale vectors are proportional: equality in Cauchy-Schwarz. */
  boolean inSeries(int p, int q) {
    return Math.multiplyExact(projection[p][q], projection[p][q])
        == Math.multiplyExact(projection[p][p], projection[q][q]);
  }
}
