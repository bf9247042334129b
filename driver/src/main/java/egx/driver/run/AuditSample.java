package egx.driver.run;

import egx.compute.bulk.Results;
import egx.results.table.AuditRow;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Draws a unit's audit sample from the answers as they pass. One kind of row is uniform over the
 * classes. The others go where a uniform sample would rarely look: small hulls, each rank, the ends
 * of blocks, rare values and extreme ones. The seed is each class's own name.
 */
public final class AuditSample {
  /** The kind of the row with the largest slack in its unit. */
  public static final String MOST_SLACK = "most_slack";

  /** The kind of the row with the highest reg in its unit. */
  public static final String HIGHEST_REG = "highest_reg";

  private static final int UNIFORM_ROWS_OF_A_UNIT = 16;
  private static final int UNIFORM_ROWS_OF_A_JOB = 1024;

  private final int unit;
  private final List<Kind> kinds = new ArrayList<>();
  private final Kind uniform;
  private final Kind blocks = kind("block", 4);
  private final Kind lastLanes = kind("last_lane", 2);
  private final Kind widest = kind("widest_block", 1);
  private final Kind cells = kind("cell", 4);
  private final Kind mostSlack = kind(MOST_SLACK, 1);
  private final Kind highestReg = kind(HIGHEST_REG, 1);
  private final Map<Integer, Kind> ranks = new HashMap<>();
  private final Map<String, Kind> methods = new HashMap<>();

  private record Kind(String name, BottomK<AuditRow> rows) {}

  AuditSample(int unit, int units) {
    this.unit = unit;
    uniform = kind(AuditRow.UNIFORM, uniformRows(units));
  }

  /** The uniform rows of each unit that has so many, in a plan of this size. */
  public static int uniformRows(int units) {
    return Math.max(UNIFORM_ROWS_OF_A_UNIT, (UNIFORM_ROWS_OF_A_JOB + units - 1) / units);
  }

  private Kind kind(String name, int rows) {
    Kind kind = new Kind(name, new BottomK<>(rows));
    kinds.add(kind);
    return kind;
  }

  /** For each decided lane. */
  void offerLane(Answers answers, int lane, long identity) {
    offer(uniform, identity, answers, lane);
  }

  /** For the first lane of the unit in each row of the summary. */
  void offerCell(Answers answers, int lane) {
    Results results = answers.results;
    long rank = Hashes.mix(answers.identity(lane), 1);
    offer(cells, rank, answers, lane);
    offer(
        methods.computeIfAbsent(results.method(lane), name -> kind("method", 1)),
        rank,
        answers,
        lane);
    offer(mostSlack, -results.slack(lane), answers, lane);
    offer(highestReg, -results.reg(lane), answers, lane);
  }

  /**
   * For each block. All have one chance, so a small hull has as much as many classes of a big one.
   */
  void offerBlock(Answers answers) {
    int size = answers.results.size();
    long rank = Hashes.mix(answers.identity(0), 2);
    int lane = Math.floorMod(Hashes.mix(rank, 3), size);
    offer(blocks, rank, answers, lane);
    offer(
        ranks.computeIfAbsent(answers.results.dim(), dim -> kind("rank", 1)), rank, answers, lane);
    offer(lastLanes, Hashes.mix(rank, 4), answers, size - 1);
    offer(widest, -size, answers, size - 1);
  }

  private void offer(Kind kind, long rank, Answers answers, int lane) {
    if (kind.rows.admits(rank)) {
      keep(kind, rank, answers, lane);
    }
  }

  private void keep(Kind kind, long rank, Answers answers, int lane) {
    Results results = answers.results;
    if (results.undecided(lane) == null) {
      kind.rows.add(
          rank,
          new AuditRow(
              unit,
              kind.name,
              results.method(lane),
              results.holdsOverEveryField(lane),
              answers.row(lane)));
    }
  }

  List<AuditRow> rows() {
    return kinds.stream().flatMap(kind -> kind.rows.items().stream()).toList();
  }
}
