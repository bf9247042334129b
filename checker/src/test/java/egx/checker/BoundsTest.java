package egx.checker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;

import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The two upper bounds on reg must fail just below the true value. */
class BoundsTest {
  private static long line(int... places) {
    return IntStream.of(places).mapToLong(place -> 1L << place).sum();
  }

  private static void assertRegOnLines(int reg, long... lines) {
    assertThat(Lines.prove(lines, reg)).isTrue();
    assertThat(Lines.prove(lines, reg - 1)).isFalse();
  }

  @Test
  void theBoundOnLinesIsExactForTheThreeSharpPatterns() {
    assertRegOnLines(1, line(0, 1, 2), line(0, 1));
    assertRegOnLines(2, line(0, 1, 3, 4));
    assertRegOnLines(7, line(0, 1, 8, 9), line(0, 1, 2));
    assertRegOnLines(7, line(0, 3, 8), line(0, 1));
    assertRegOnLines(7, line(0, 3), line(0, 5), line(0, 1));
  }

  @Test
  void sumsBeyondTheWindowAreNotMistakenForHoles() {
    assertRegOnLines(23, line(0, 23, 24), line(0, 1));
    assertRegOnLines(23, line(0, 11), line(0, 13), line(0, 1));
  }

  @Test
  void manyShortLinesCostNoMoreThanOne() {
    long[] lines = IntStream.range(0, 13).mapToLong(j -> j == 6 ? line(0, 13) : 3).toArray();
    assertRegOnLines(13, lines);
  }

  @Test
  void aSetThatDoesNotFitAMaskIsRefused() {
    assertThatIndexOutOfBoundsException().isThrownBy(() -> Vectors.below(64));
    assertThatIndexOutOfBoundsException()
        .isThrownBy(() -> Lines.prove(new long[] {line(0, 1, 32)}, 40));
  }

  /** A lead that is missed would leave too many standard monomials in its degree. */
  @Test
  void theInitialIdealsHaveTheHilbertFunctionOfTheSemigroup() {
    Random random = new Random(1);
    for (int trial = 0; trial < 60; trial++) {
      Hull hull = new Hull(FullSet.EMPTY);
      while (hull.set.degree() < 11) {
        List<FullSet> larger = new ArrayList<>();
        new Extensions(hull, new Symmetry(hull.set), 0, hull.set.degree() + 2).forEach(larger::add);
        larger.removeIf(set -> set.size() - set.relations().length > 4);
        if (larger.isEmpty()) {
          break;
        }
        hull = new Hull(larger.get(random.nextInt(larger.size())));
      }
      long subset = hull.vertices | (hull.points & (random.nextLong() | random.nextLong()));
      List<Long> facets = new ArrayList<>(Arrays.stream(hull.facets).boxed().toList());
      List<Integer> points =
          new ArrayList<>(IntStream.of(Vectors.members(subset)).boxed().toList());
      Collections.shuffle(facets, random);
      Collections.shuffle(points, random);
      List<Monomial> leads = new InitialIdeals(hull, subset).leads(hull.flag(facets), points);
      Set<LongBuffer> members = Set.of(LongBuffer.allocate(hull.set.size()));
      Set<LongBuffer> standard = Set.of(LongBuffer.allocate(points.size()));
      for (int degree = 1; degree <= 6; degree++) {
        members = plusOne(members, subset, hull.cells.get(0)::coordinates);
        standard = plusOne(standard, Vectors.below(points.size()), unit -> unit);
        standard.removeIf(
            m -> Monomial.divisor(leads, m.array(), Vectors.support(m.array(), 1)) >= 0);
        assertThat(standard.size()).isEqualTo(members.size());
      }
    }
  }

  /** Adds the image of the unit vector of each variable to each vector. */
  private static Set<LongBuffer> plusOne(
      Set<LongBuffer> vectors, long variables, UnaryOperator<long[]> image) {
    Set<LongBuffer> sums = new HashSet<>();
    for (LongBuffer vector : vectors) {
      for (int i : Vectors.members(variables)) {
        long[] unit = new long[vector.capacity()];
        unit[i] = 1;
        long[] sum = image.apply(unit);
        Vectors.add(sum, 1, vector.array());
        sums.add(LongBuffer.wrap(sum));
      }
    }
    return sums;
  }

  /** Both methods on all subsets of the rational normal curve, against the published values. */
  @Test
  void bothBoundsNeverFallBelowTheRegularityOfACurveOfDegreeSeven() {
    FullSet curve = FullSet.EMPTY;
    while (curve.degree() < 7) {
      List<FullSet> larger = new ArrayList<>();
      new Extensions(new Hull(curve), new Symmetry(curve), 0, curve.degree() + 1)
          .forEach(larger::add);
      curve =
          larger.stream()
              .filter(set -> set.size() == set.relations().length + 2)
              .findAny()
              .orElseThrow();
    }
    Hull hull = new Hull(curve);
    int[] points = Lines.of(hull)[0];
    int[] curvesByReg = new int[7];
    for (long places = line(0, 1, 7); places < 255; places += 2) {
      long[] lines = {places};
      int reg = IntStream.range(1, 7).filter(t -> Lines.prove(lines, t)).min().orElseThrow();
      long mirror = Long.reverse(places) >>> 56;
      curvesByReg[reg] += places <= mirror ? 1 : 0;
      assertThat(new InitialIdeals(hull, Vectors.image(points, places)).prove(reg - 1)).isFalse();
    }
    assertThat(curvesByReg).containsExactly(0, 0, 18, 9, 3, 1, 3);
  }

  /** An elimination that takes all 18 relations of this polygon at once passes 64 bits. */
  @Test
  void theRelationsOfASurfaceOfDegree25StaySmall() {
    // The word abcd stands for the relation a + b = c + d.
    String words =
        "abcd cebb dfbe bgcf chgg ciaa ajdi fkgh glhk gmck cnkm komn kpln lqnp nrpq psqr dtej eutt";
    long[][] relations = new long[18][21];
    for (int k = 0; k < 18 * 4; k++) {
      relations[k / 4][words.charAt(k + k / 4) - 'a'] += k % 4 < 2 ? 1 : -1;
    }
    FullSet polygon = new FullSet(relations, 25, new long[0], 1, new long[21][]);
    int[] points = {20, 4, 8, 5, 11, 6, 17, 16, 14, 18};
    long[][] found = polygon.relationsOf(points);
    Cell cell = new Cell(relations, 21, 1L << 20 | 1L << 4 | 1L << 8);
    assertThat(found).hasNumberOfRows(7);
    for (long[] relation : found) {
      long[] element = new long[21];
      for (int k = 0; k < points.length; k++) {
        assertThat(relation[k]).isBetween(-25L, 25L);
        element[points[k]] = relation[k];
      }
      assertThat(relation).isNotEqualTo(new long[10]);
      assertThat(cell.coordinates(element)).containsOnly(0);
    }
  }
}
