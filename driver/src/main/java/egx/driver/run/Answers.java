package egx.driver.run;

import egx.compute.bulk.Generators;
import egx.compute.bulk.LatticePolytope;
import egx.compute.bulk.Results;
import egx.compute.bulk.Solver;
import egx.driver.io.Text;
import egx.enumerate.ClassBlock;
import egx.enumerate.classes.Points;
import egx.results.table.SemigroupRow;
import egx.results.table.UndecidedRow;
import org.jspecify.annotations.Nullable;

/** The results of a block, with the names under which a job knows its lanes. */
abstract class Answers {
  final int d;
  final @Nullable Long alpha;
  final Results results;

  private Answers(int d, @Nullable Long alpha, Results results) {
    this.d = d;
    this.alpha = alpha;
    this.results = results;
  }

  /** A hash of the lane's name. */
  abstract long identity(int lane);

  abstract int orbitSize(int lane);

  abstract SemigroupRow row(int lane);

  abstract UndecidedRow undecided(int lane, String reason);

  /** A block of a sweep. */
  static Answers of(Points points, ClassBlock block, Results solved) {
    return new Answers(points.d(), points.get(0)[0], solved) {
      @Override
      long identity(int lane) {
        return hash(0, block, lane);
      }

      @Override
      int orbitSize(int lane) {
        return block.orbitSize(lane);
      }

      @Override
      SemigroupRow row(int lane) {
        return named(lane, block.mask(lane), null, null);
      }

      @Override
      UndecidedRow undecided(int lane, String reason) {
        long[] mask = block.mask(lane);
        return new UndecidedRow(
            points.label(mask), Text.generators(points.generators(mask)), orbitSize(lane), reason);
      }
    };
  }

  /** A block of a sweep by degree. A lane gets its normal form only if its row is asked for. */
  static Answers of(LatticePolytope polytope, ClassBlock block, Results solved) {
    long ofPolytope = hash(polytope.label());
    return new Answers(polytope.rank(), null, solved) {
      @Override
      long identity(int lane) {
        return hash(ofPolytope, block, lane);
      }

      @Override
      int orbitSize(int lane) {
        return block.orbitSize(lane);
      }

      @Override
      SemigroupRow row(int lane) {
        String label = polytope.variety(block.mask(lane));
        return named(lane, new long[0], label, Text.generators(Generators.ofVariety(label)));
      }

      @Override
      UndecidedRow undecided(int lane, String reason) {
        String label = polytope.variety(block.mask(lane));
        return new UndecidedRow(
            label, Text.generators(Generators.ofVariety(label)), orbitSize(lane), reason);
      }
    };
  }

  private static long hash(long start, ClassBlock block, int lane) {
    long hash = start;
    for (int word = 0; word < block.words(); word++) {
      hash = Hashes.mix(hash, block.word(lane, word));
    }
    return hash;
  }

  private static long hash(String text) {
    return text.chars().asLongStream().reduce(0, Hashes::mix);
  }

  /** One semigroup that stands for itself alone. */
  static Answers of(String label, Solver.Solved solved) {
    long[][] basis = solved.hilbertBasis();
    String generators = Text.generators(basis);
    return new Answers(basis[0].length, Generators.commonSum(basis), solved.results()) {
      @Override
      long identity(int lane) {
        return hash(label + generators);
      }

      @Override
      int orbitSize(int lane) {
        return 1;
      }

      @Override
      SemigroupRow row(int lane) {
        return named(lane, new long[0], label, generators);
      }

      @Override
      UndecidedRow undecided(int lane, String reason) {
        return new UndecidedRow(label, generators, 1, reason);
      }
    };
  }

  final SemigroupRow named(
      int lane, long[] mask, @Nullable String label, @Nullable String generators) {
    return new SemigroupRow(
        d,
        alpha,
        mask,
        label,
        generators,
        orbitSize(lane),
        results.dim(),
        results.codim(lane),
        results.degree(lane),
        results.reg(lane),
        results.slack(lane),
        results.rays() == results.dim(),
        results.rays(),
        results.summands(lane),
        results.normal(lane),
        properties(results, lane));
  }

  /** The extra columns of a lane, or null if they were not computed. */
  static SemigroupRow.@Nullable Properties properties(Results results, int lane) {
    Results.Properties extra = results.properties(lane);
    return extra == null
        ? null
        : new SemigroupRow.Properties(
            extra.moduleGenerators(),
            extra.depth(),
            extra.cohenMacaulay(),
            extra.gorenstein(),
            extra.buchsbaum(),
            extra.seminormal());
  }

  /**
   * A hash of the lane's name and all its columns. The sum over a unit is its fingerprint, which
   * depends on neither blocks nor methods. Stored runs depend on it, so it must never change.
   */
  final long fingerprint(int lane, long identity) {
    // Everything wraps on purpose. The factors are odd, and unrelated.
    long shape =
        ((long) orbitSize(lane) << 32) + ((long) results.codim(lane) << 16) + (results.dim() << 8);
    long columns =
        (shape + (results.rays() << 1) + bit(results.normal(lane))) * 0xA0761D6478BD642FL
            + results.degree(lane) * 0xE7037ED1A0B428DBL
            + results.reg(lane) * 0x8EBC6AF09C88C6E3L
            + results.summands(lane) * 0x589965CC75374CC3L;
    Results.Properties extra = results.properties(lane);
    if (extra != null) {
      columns = next(next(columns, extra.moduleGenerators()), extra.depth());
      columns = next(next(columns, bit(extra.cohenMacaulay())), bit(extra.gorenstein()));
      columns = next(columns, extra.buchsbaum() == null ? 2 : bit(extra.buchsbaum()));
      columns = next(columns, bit(extra.seminormal()));
    }
    return (identity | 1) * (columns ^ columns >>> 32);
  }

  private static long next(long columns, long value) {
    return columns * 0xD1342543DE82EF95L + value;
  }

  private static long bit(boolean value) {
    return value ? 1 : 0;
  }
}
