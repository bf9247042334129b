package egx.kernel.cohomology;

import egx.kernel.bits.Lanes;
import egx.kernel.membership.Block;
import egx.math.lattice.VectorKey;
import egx.math.lattice.Vectors;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/**
 * Decides which lanes are Buchsbaum, from their local cohomology below H^r (Algorithm 9.8).
 *
 * <p>Koszul cohomology must map onto all of it (Theorem 9.1). So there may be none of level 0, and
 * then there is none lower (Lemma 9.3). At a higher level the map is onto unless cohomology of the
 * next level obstructs it (Lemma 9.5).
 */
public final class BuchsbaumSearch {
  /** The lanes that are Buchsbaum, and those whose answer is not proved for every field. */
  public record BuchsbaumVerdict(Lanes buchsbaum, Lanes fieldDependent) {}

  /** A point at which these lanes have H^index over some field. */
  private record Hit(long[] point, int index, Lanes lanes) {}

  private final Block block;
  private final List<Suspect> suspects;
  private final IshidaComplex ishida;

  /** The highest degree of a suspect, which is a reach for all their points. */
  private final int reach;

  /** The lanes that are not Buchsbaum, by the field. */
  private CohomologySupport failing = CohomologySupport.NONE;

  /** The lanes that may still be Buchsbaum over some field. */
  private Lanes open;

  private BuchsbaumSearch(Block block, Lanes wanted, List<Suspect> suspects, int characteristic) {
    this.block = block;
    this.suspects = suspects;
    ishida = new IshidaComplex(block, characteristic);
    reach = suspects.stream().mapToInt(Suspect::degree).max().orElse(0);
    open = wanted;
  }

  /** Takes the suspects of at least the wanted lanes. */
  public static BuchsbaumVerdict of(
      Block block, Lanes wanted, List<Suspect> suspects, int characteristic) {
    List<Suspect> low = suspects.stream().filter(s -> s.index() < block.hull.rank()).toList();
    BuchsbaumSearch search = new BuchsbaumSearch(block, wanted, low, characteristic);
    search.searchLevel(0, List.of());
    List<Hit> above = List.of();
    int top = low.stream().mapToInt(Suspect::level).max().orElse(0);
    for (int level = top; level > 0 && !search.open.isEmpty(); level--) {
      above = search.searchLevel(level, above);
    }
    return new BuchsbaumVerdict(
        wanted.andNot(search.failing.thisField()), search.failing.fieldDependent());
  }

  /** Finds and tests the hits of one level, by rising index. At level 0, each hit is a failure. */
  private List<Hit> searchLevel(int level, List<Hit> above) {
    List<Hit> hits = new ArrayList<>();
    for (int index = 1; index < block.hull.rank(); index++) {
      Map<VectorKey, Lanes> places =
          Suspect.points(block, suspects, index, level, open, (suspect, point) -> suspect.lanes());
      for (Map.Entry<VectorKey, Lanes> place : places.entrySet()) {
        long[] point = place.getKey().entries();
        Lanes lanes = place.getValue().and(open);
        CohomologySupport support =
            lanes.isEmpty() ? CohomologySupport.NONE : ishida.support(index, point, reach, lanes);
        if (level == 0) {
          fail(support);
        } else if (!support.someField().isEmpty()) {
          Hit hit = new Hit(point, index, support.someField());
          hits.add(hit);
          test(hit, above);
        }
      }
    }
    return hits;
  }

  /**
   * Tests the Koszul map at a place with cohomology. Only the lanes in which a place of the next
   * higher level obstructs it can fail (Lemma 9.6).
   */
  private void test(Hit hit, List<Hit> above) {
    Lanes obstructed = Lanes.NONE;
    block.budget.spend(4L * above.size());
    for (Hit other : above) {
      if (other.index <= hit.index) {
        long[] step = Vectors.minus(other.point, hit.point);
        if (block.hull.inCone(step) && other.lanes.intersects(hit.lanes)) {
          Lanes holes = block.semigroup().holes(step, hit.index - other.index + 1);
          obstructed = obstructed.or(other.lanes.and(hit.lanes).andNot(holes));
        }
      }
    }
    if (hit.index == 1) {
      // An obstructed H^1 fails over every field (Lemma 9.6).
      fail(new CohomologySupport(obstructed, obstructed, obstructed));
    } else {
      IntFunction<KoszulMap> map = lane -> new KoszulMap(block, lane, hit.point, reach);
      Lanes doubtful = obstructed.and(open);
      doubtful.forEach(lane -> fail(map.apply(lane).cokernel(hit.index, ishida.characteristic())));
    }
  }

  private void fail(CohomologySupport lanes) {
    failing = failing.plus(lanes);
    open = open.andNot(lanes.everyField());
  }
}
