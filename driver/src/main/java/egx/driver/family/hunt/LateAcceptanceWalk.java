package egx.driver.family.hunt;

import egx.driver.family.hunt.HuntGoal.Score;
import egx.driver.family.hunt.HuntGoal.Stage;
import egx.driver.io.Text;
import egx.driver.job.UnitOutput;
import egx.engine.invariants.Invariant;
import egx.engine.solver.SearchCandidate;
import egx.engine.solver.Settings;
import egx.math.lattice.Hashes;
import egx.math.toric.PolytopeMoves;
import egx.math.toric.VarietyMoves;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;

/**
 * A chain of a hunt: a walk through varieties by late acceptance. The walk takes a step that is no
 * worse than where it stands, or than where it stood some time ago. This rule needs no temperature,
 * so it suits an objective of any scale.
 */
final class LateAcceptanceWalk {
  /** The walk looks back by one in this many of its steps, and so settles towards its end. */
  private static final int LOOKS_BACK = 60;

  private static final int LONGEST_MEMORY = 100_000;

  /** The walk starts at the best of some draws: one for every so many steps, up to a limit. */
  private static final int STEPS_PER_START = 20;

  private static final int MOST_STARTS = 100;
  private static final int HIGHEST_FIRST_CODIM = 8;

  /** Varieties with different fingerprints are not isomorphic. */
  private record Fingerprint(long degree, int points, BigInteger signature) {}

  private record KeptVariety(Score score, Fingerprint fingerprint, long[][] generators) {}

  private final Hunt.HuntRange range;
  private final int number;
  private final HuntGoal goal;
  private final Settings settings;
  private final Random random;
  private final List<KeptVariety> best = new ArrayList<>();
  private final Map<Fingerprint, long[][]> counterexamples = new LinkedHashMap<>();
  private long examined;
  private long givenUp;
  private long withoutVerdict;
  private long withoutObjective;

  LateAcceptanceWalk(Hunt hunt, int number) {
    this.number = number;
    range = hunt.range();
    goal = new HuntGoal(hunt);
    settings = hunt.settings();
    random = new Random(Hashes.mix(Hashes.mix(6, range.seed()), number));
  }

  void run(UnitOutput output) {
    walk();
    // Arrays are equal only to themselves.
    Set<long[][]> all = new LinkedHashSet<>(counterexamples.values());
    best.forEach(kept -> all.add(kept.generators));
    int place = 0;
    for (long[][] points : all) {
      String label = "chain-" + number + "-" + ++place;
      output.solveAlone(label, VarietyMoves.withoutNegatives(points), false);
    }
    output.putCounter(
        SearchCounts.KEY,
        new SearchCounts(examined, givenUp, withoutVerdict, withoutObjective, all.size()));
  }

  private long[][] start() {
    if (range.from() == null) {
      int codim = 1 + random.nextInt(Math.min(HIGHEST_FIRST_CODIM, range.maxCodim()));
      long[][] points =
          VarietyMoves.randomStart(Objects.requireNonNull(range.dim()), codim, random);
      // A start of codimension 1 is a polytope, so some draw succeeds.
      return range.latticePolytopes() == null
          ? points
          : PolytopeMoves.filledWithin(points, range.maxCodim(), Long.MAX_VALUE)
              .orElseGet(this::start);
    }
    String[] starts = range.from().split(";", -1);
    return VarietyMoves.inWalkForm(Text.parseGenerators(starts[(number - 1) % starts.length]));
  }

  private void walk() {
    long[][] points = start();
    Score score = examine(points, true);
    long draws = range.from() == null ? Math.min(MOST_STARTS, range.steps() / STEPS_PER_START) : 1;
    for (long drawn = 1; drawn < draws; drawn++) {
      long[][] other = start();
      Score found = examine(other, score.isLost());
      if (!score.isAsGoodAs(found)) {
        points = other;
        score = found;
      }
    }
    Score[] earlier = new Score[(int) Math.min(LONGEST_MEMORY, 1 + range.steps() / LOOKS_BACK)];
    Arrays.fill(earlier, score);
    for (long step = 0; step < range.steps(); step++) {
      int slot = (int) (step % earlier.length);
      Optional<long[][]> next =
          range.latticePolytopes() == null
              ? VarietyMoves.neighbour(points, range.maxCodim(), random)
              : PolytopeMoves.neighbour(points, range.maxCodim(), 1000 * range.effort(), random);
      if (next.isPresent()) {
        Score found = examine(next.get(), score.isLost());
        if (found.stage().compareTo(score.stage()) < 0) {
          Arrays.fill(earlier, found);
        }
        if (found.isAsGoodAs(score) || found.isAsGoodAs(earlier[slot])) {
          points = next.get();
          score = found;
        }
      }
      earlier[slot] = score;
    }
  }

  private Score examine(long[][] points, boolean isLost) {
    SearchCandidate candidate = new SearchCandidate(points, settings);
    Score score =
        candidate
            .askWithin(
                1000 * range.effort(),
                own -> goal.score(own::value, () -> VarietyMoves.withoutNegatives(points), isLost))
            .orElse(Score.GIVEN_UP);
    examined++;
    givenUp += score.stage() == Stage.GIVEN_UP ? 1 : 0;
    withoutVerdict += score.stage() == Stage.WITHOUT_VERDICT ? 1 : 0;
    withoutObjective += score.stage() == Stage.WITHOUT_OBJECTIVE ? 1 : 0;
    if (candidate.isKnownToBreakTheBound() && counterexamples.size() < range.keep()) {
      counterexamples.putIfAbsent(fingerprint(candidate), points);
    }
    if (score.isMet()
        && (best.size() < range.keep()
            || Score.RANKING.compare(score, best.get(best.size() - 1).score) <= 0)) {
      keep(new KeptVariety(score, fingerprint(candidate), points));
    }
    return score;
  }

  private static Fingerprint fingerprint(SearchCandidate candidate) {
    long degree = candidate.number(Invariant.DEGREE);
    return new Fingerprint(degree, candidate.generators().length, candidate.gramDeterminant());
  }

  /** Keeps the best few varieties. Among those with one fingerprint, only the best stays. */
  private void keep(KeptVariety offered) {
    best.add(offered);
    best.sort(
        Comparator.comparing(KeptVariety::score, Score.RANKING)
            .thenComparingLong(kept -> kept.fingerprint.degree));
    Set<Fingerprint> seen = new HashSet<>();
    best.removeIf(kept -> seen.size() == range.keep() || !seen.add(kept.fingerprint));
  }
}
