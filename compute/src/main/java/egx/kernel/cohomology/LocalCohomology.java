package egx.kernel.cohomology;

import egx.kernel.bits.LaneNumbers;
import egx.kernel.bits.Lanes;
import egx.kernel.bits.Method;
import egx.kernel.hull.Piece;
import egx.kernel.membership.Block;
import egx.math.lattice.VectorKey;
import egx.math.lattice.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ObjIntConsumer;

/**
 * Regularity and depth of the lanes of a block, from their local cohomology (Algorithm 5.18).
 *
 * <p>The <em>level</em> of H^i at b is deg b + i, and reg is the highest level with cohomology. The
 * top cohomology reaches the degree of the base points. All other cohomology sits at the points of
 * suspects, where Ishida's complex decides it (Theorem 5.17).
 *
 * <p>A level, or an index, is searched until it shows cohomology over every field or is exhausted.
 * So a lane is marked as depending on the field exactly if its value does (Lemma 1.16).
 *
 * @param wanted the lanes that are answered. The suspects must cover them.
 */
public record LocalCohomology(
    Block block, Lanes wanted, List<Suspect> suspects, int characteristic) {
  /** No suspect and no base point has a higher level. */
  private int highestLevel() {
    return suspects.stream().mapToInt(Suspect::level).reduce(block.hull.rank(), Math::max);
  }

  public LaneNumbers regularity() {
    // For each degree, the lanes that have a base point of that degree.
    Lanes[] withBasePoint = new Lanes[highestLevel() + 1];
    Arrays.fill(withBasePoint, Lanes.NONE);
    for (Piece piece : block.hull.pieces()) {
      Lanes lanes = block.inLattice[piece.coset()];
      withBasePoint[piece.degree()] = withBasePoint[piece.degree()].or(lanes);
    }
    long[] regularity = new long[block.size];
    Lanes fieldDependent = Lanes.NONE;
    Lanes open = wanted;
    for (int level = withBasePoint.length - 1; level > 0 && !open.isEmpty(); level--) {
      Lanes top = open.and(withBasePoint[level]);
      CohomologySupport found = search(suspects, level, open, new CohomologySupport(top, top, top));
      found.thisField().addTo(regularity, level);
      fieldDependent = fieldDependent.or(found.fieldDependent());
      open = open.andNot(found.thisField());
    }
    return new LaneNumbers(regularity, Method.LOCAL_COHOMOLOGY, fieldDependent);
  }

  /** The least i with H^i ≠ 0. That module reaches level 0, so no lower is searched (Lemma 8.1). */
  public LaneNumbers depth() {
    long[] depth = new long[block.size];
    Lanes fieldDependent = Lanes.NONE;
    Lanes open = wanted;
    for (int i = 1; i < block.hull.rank(); i++) {
      int index = i;
      List<Suspect> own = suspects.stream().filter(suspect -> suspect.index() == index).toList();
      CohomologySupport found = CohomologySupport.NONE;
      for (int level = highestLevel(); level >= 0; level--) {
        found = search(own, level, open, found);
      }
      found.thisField().addTo(depth, i);
      fieldDependent = fieldDependent.or(found.fieldDependent());
      open = open.andNot(found.thisField());
    }
    open.addTo(depth, block.hull.rank());
    return new LaneNumbers(depth, Method.LOCAL_COHOMOLOGY, fieldDependent);
  }

  /** Adds, to what is known, the cohomology of a level at some suspects. */
  private CohomologySupport search(
      List<Suspect> some, int level, Lanes lanes, CohomologySupport known) {
    CohomologySupport[] found = {known};
    Lanes[] open = {lanes.andNot(known.everyField())};
    for (Suspect suspect : some) {
      if (suspect.reaches(level) && suspect.lanes().intersects(open[0])) {
        suspect.forEachPoint(
            level,
            point -> {
              CohomologySupport here = support(suspect, point, suspect.lanes().and(open[0]));
              found[0] = found[0].plus(here);
              open[0] = open[0].andNot(here.everyField());
              return suspect.lanes().intersects(open[0]);
            });
      }
    }
    return found[0];
  }

  private CohomologySupport support(Suspect suspect, long[] point, Lanes lanes) {
    return new IshidaComplex(block, characteristic)
        .support(suspect.index(), point, suspect.degree(), lanes);
  }

  /** For a single semigroup, passes each (b, i) with H^i ≠ 0 at b and deg b + i = reg. */
  public void forEachWitness(int regularity, ObjIntConsumer<long[]> consumer) {
    BiFunction<Suspect, long[], Lanes> hit =
        (suspect, b) -> support(suspect, b, wanted).thisField();
    for (int i = 1; i <= block.hull.rank(); i++) {
      for (VectorKey point : Suspect.points(block, suspects, i, regularity, wanted, hit).keySet()) {
        consumer.accept(point.entries(), i);
      }
    }
    for (Piece piece : block.hull.pieces()) {
      if (piece.degree() == regularity) {
        long[] point = Vectors.minus(piece.basePoint(), Vectors.total(piece.simplex().vertices));
        consumer.accept(point, block.hull.rank());
      }
    }
  }
}
