package egx.driver.job;

import egx.engine.solver.Results;
import egx.math.lattice.Hashes;
import egx.results.table.AuditRow;
import egx.results.table.SemigroupRow;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Draws a unit's audit sample from the answers as they pass. One stratum is uniform over the
 * classes. The others go where a uniform sample would rarely look: small hulls, each rank, the ends
 * of blocks, rare values and extreme ones. The seed is each class's own name.
 */
public final class AuditSample {
  /** The kind of the row with the largest slack in its unit. */
  public static final String MOST_SLACK = "most_slack";

  /** The kind of the row with the highest reg in its unit. */
  public static final String HIGHEST_REG = "highest_reg";

  private record Drawn(String method, boolean everyField, Supplier<SemigroupRow> row) {}

  private final int unit;
  private final StratifiedSample<Drawn> strata = new StratifiedSample<>();
  private final BottomK<Drawn> uniform;
  private final BottomK<Drawn> margin;
  private final BottomK<Drawn> excluded;
  private final BottomK<Drawn> blocks = strata.add("block", 4);
  private final BottomK<Drawn> lastLanes = strata.add("last_lane", 2);
  private final BottomK<Drawn> widest = strata.add("widest_block", 1);
  private final BottomK<Drawn> cells = strata.add("cell", 4);
  private final BottomK<Drawn> mostSlack = strata.add(MOST_SLACK, 1);
  private final BottomK<Drawn> highestReg = strata.add(HIGHEST_REG, 1);
  private final Map<Integer, BottomK<Drawn>> ranks = new HashMap<>();
  private final Map<String, BottomK<Drawn>> methods = new HashMap<>();

  AuditSample(int unit, int units) {
    this.unit = unit;
    uniform = strata.add(AuditRow.UNIFORM, StratifiedSample.uniformRows(units));
    margin = strata.add(AuditRow.MARGIN, StratifiedSample.marginRows(units));
    excluded = strata.add(AuditRow.EXCLUDED, StratifiedSample.uniformRows(units));
  }

  /** Offers each class to the uniform stratum, or to that of the classes that are excluded. */
  private void offerLanes(BlockAnswers answers, long[] identities) {
    for (int lane = 0; lane < identities.length; lane++) {
      if (!answers.status(lane).excluded()) {
        offer(uniform, identities[lane], answers, lane);
      } else if (excluded.admits(identities[lane])) {
        keep(excluded, identities[lane], answers, lane);
      }
    }
  }

  /** Offers a class of the least slack that is not stored, where a reg one too low would hide. */
  void offerMargin(BlockAnswers answers, int lane, long identity) {
    offer(margin, Hashes.mix(identity, 5), answers, lane);
  }

  /** Offers the unit's first class in a row of the summary. */
  void offerCell(BlockAnswers answers, int lane, long identity) {
    Results results = answers.results();
    long rank = Hashes.mix(identity, 1);
    offer(cells, rank, answers, lane);
    String method = results.method(lane);
    offer(methods.computeIfAbsent(method, name -> strata.add("method", 1)), rank, answers, lane);
    offer(mostSlack, -results.slack(lane), answers, lane);
    offer(highestReg, -results.reg(lane), answers, lane);
  }

  /** Offers a block. All blocks have one chance, which favours the classes of small hulls. */
  void offerBlock(BlockAnswers answers, long[] identities) {
    offerLanes(answers, identities);
    int size = answers.results().size();
    long rank = Hashes.mix(identities[0], 2);
    int lane = Math.floorMod(Hashes.mix(rank, 3), size);
    offer(blocks, rank, answers, lane);
    int dim = answers.results().dim();
    offer(ranks.computeIfAbsent(dim, unused -> strata.add("rank", 1)), rank, answers, lane);
    offer(lastLanes, Hashes.mix(rank, 4), answers, size - 1);
    offer(widest, -size, answers, size - 1);
  }

  private void offer(BottomK<Drawn> stratum, long rank, BlockAnswers answers, int lane) {
    if (stratum.admits(rank) && answers.status(lane).isCounted()) {
      keep(stratum, rank, answers, lane);
    }
  }

  private void keep(BottomK<Drawn> stratum, long rank, BlockAnswers answers, int lane) {
    boolean everyField = answers.results().holdsOverEveryField(lane);
    stratum.add(rank, new Drawn(answers.results().method(lane), everyField, answers.lazyRow(lane)));
  }

  List<AuditRow> rows() {
    return strata.rows(
        (kind, drawn) -> new AuditRow(unit, kind, drawn.method, drawn.everyField, drawn.row.get()));
  }
}
