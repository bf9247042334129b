package egx.check;

import egx.engine.methods.SingleSemigroup;
import egx.kernel.hull.Hull;
import egx.kernel.membership.Block;
import egx.math.budget.Budget;
import egx.math.lattice.Lattice;
import egx.math.lattice.Vectors;
import egx.math.polytope.FaceLattice;
import egx.math.polytope.LatticePoints;
import egx.math.polytope.Normality;
import egx.math.semigroup.Semigroup;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The second ways to the columns of the hull P and of the affine charts (Remark 15.6). */
record ReferenceGeometry(
    SingleSemigroup single, long[][] points, boolean givenAsPolytope, Budget budget) {
  boolean isVeryAmple() {
    return everyChart(chart -> Normality.holds(chart.basis(), chart.lattice(), budget));
  }

  boolean isSmooth() {
    return everyChart(chart -> chart.codimension() == 0);
  }

  /** The chart at a vertex v is the semigroup of S - v. A point has the trivial one. */
  private boolean everyChart(Predicate<Semigroup> test) {
    return latticeIndex() == 1
        && Arrays.stream(single.semigroup().rayPoints())
            .map(v -> Vectors.withoutZeros(Vectors.map(points, point -> Vectors.minus(point, v))))
            .allMatch(steps -> steps.length == 0 || test.test(Semigroup.of(steps, budget)));
  }

  /** Tests every face from the facets down, unless all vertices are smooth. */
  long singularDimension() {
    FaceLattice polytope = hull().polytope;
    if (IntStream.range(0, hull().rays()).noneMatch(v -> isSingularAlong(1L << v))) {
      return -1;
    }
    int rank = polytope.rank;
    while (Arrays.stream(polytope.facesOfRank(rank)).noneMatch(f -> isSingularAlong(f.vertices))) {
      rank--;
    }
    return rank - 1L;
  }

  /** The Jacobian criterion, at the point that is 1 on the generators of a face and 0 elsewhere. */
  private boolean isSingularAlong(long face) {
    long[][] normals = Vectors.select(hull().normals(), hull().polytope.facetsThrough(face));
    long[] off =
        Arrays.stream(hull().points)
            .mapToLong(p -> Vectors.isZero(Vectors.apply(normals, p)) ? 0 : 1)
            .toArray();
    List<long[]> rows = new ArrayList<>();
    for (long[] binomial : single.ideal().minimalGenerators()) {
      budget.spend(5L * off.length);
      long plus = Vectors.dot(off, Vectors.positivePart(binomial));
      long minus = plus - Vectors.dot(off, binomial);
      long[] row = new long[off.length];
      // A derivative of a monomial is not 0 there only if it has no variable off the face left.
      Arrays.setAll(row, i -> (binomial[i] > 0 ? plus : minus) == off[i] ? binomial[i] : 0);
      rows.add(row);
    }
    return Lattice.spannedBy(rows.toArray(new long[0][])).rank() < single.codimension(0);
  }

  /** The index of G in the integer points of its span, from the columns of a basis of G. */
  long latticeIndex() {
    if (!givenAsPolytope) {
      return 1;
    }
    long[][] rows = Lattice.spannedBy(single.semigroup().basis()).basis();
    long[][] h = Lattice.spannedBy(Vectors.transpose(rows)).basis();
    return IntStream.range(0, h.length).mapToLong(i -> h[i][i]).reduce(1, Math::multiplyExact);
  }

  boolean hasIntegerDecomposition() {
    Hull full = new Hull(hull().latticePoints(), budget);
    return latticeIndex() == 1 && Block.single(full, budget).withoutHoles().contains(0);
  }

  private Hull hull() {
    return single.block().hull;
  }

  long latticePoints() {
    return hull().latticePoints().length;
  }

  long interiorPoints() {
    return Arrays.stream(hull().latticePoints())
        .filter(point -> Arrays.stream(Vectors.apply(hull().normals(), point)).allMatch(h -> h > 0))
        .count();
  }

  long facets() {
    return hull().normals().length;
  }

  /** Counts the base points by degree. In a larger lattice it counts the points of each kP. */
  List<Long> hStar() {
    long[] counts = new long[single.rank()];
    if (latticeIndex() == 1) {
      hull().pieces().forEach(piece -> counts[piece.degree()]++);
      return Definitions.numerator(counts, 0);
    }
    Arrays.setAll(counts, k -> k == 0 ? 1 : pointsOfMultiple(k));
    return Definitions.numerator(counts, counts.length);
  }

  private long pointsOfMultiple(int k) {
    long[][] multiple = Vectors.map(single.semigroup().basis(), point -> Vectors.times(k, point));
    return LatticePoints.inHull(multiple, Integer.MAX_VALUE, budget).length;
  }

  /** Tries each width in turn. A form is held as its values on the points, with 0 on the first. */
  long width() {
    long[][] given = givenAsPolytope ? single.semigroup().basis() : points;
    Lattice forms =
        Lattice.spannedBy(Vectors.transpose(Vectors.map(given, p -> Vectors.minus(p, given[0]))));
    long width = 0;
    while (forms.rank() > 0 && !fits(forms, 0, new long[points.length], width)) {
      width++;
    }
    return width;
  }

  /** Whether adding basis forms from number k on can give a form other than 0 within a width. */
  private boolean fits(Lattice forms, int k, long[] values, long width) {
    budget.spend(5 + values.length);
    int next = k < forms.rank() ? forms.pivots()[k] : values.length;
    LongSummaryStatistics fixed = Arrays.stream(values, 0, next).summaryStatistics();
    long spread = Math.subtractExact(fixed.getMax(), fixed.getMin());
    if (spread > width || k == forms.rank()) {
      return spread > 0 && spread <= width;
    }
    long[] form = forms.basis()[k];
    long start = Math.floorDiv(Math.subtractExact(-width, values[next]), form[next]);
    long[] sum = Vectors.combine(1, values, start, form);
    while (sum[next] <= width && !fits(forms, k + 1, sum, width)) {
      sum = Vectors.plus(sum, form);
    }
    return sum[next] <= width;
  }
}
