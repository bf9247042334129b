package egx.driver.family.hunt;

import egx.driver.condition.Condition;
import egx.driver.io.Resources;
import egx.driver.io.Text;
import egx.driver.job.BestRow;
import egx.driver.job.ExpectedCounts;
import egx.driver.job.FamilyDescription;
import egx.driver.job.Subject;
import egx.driver.job.Task;
import egx.driver.job.UnitOutput;
import egx.driver.job.VerdictText;
import egx.enumerate.core.ClassCount;
import egx.enumerate.core.ProgressListener;
import egx.math.budget.Budget;
import egx.math.toric.PolytopeMoves;
import egx.results.run.Parameters;
import egx.results.run.Plan;
import egx.results.run.RunGroup;
import egx.results.run.Totals;
import egx.results.table.SemigroupRow;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A search among varieties. Each work unit is one chain, which is a seeded walk that depends on the
 * seed and its own number alone.
 */
public record Hunt(Parameters parameters, HuntRange range) implements Subject {
  public static final String KIND = "hunt";

  /**
   * Where the chains go and how far, as a manifest holds it.
   *
   * @param dim null if the chains start from the user's semigroups
   * @param from the user's semigroups, as text with semicolons between them; null for random starts
   * @param keep how many varieties each chain stores
   * @param effort the work that one variety may take, in thousands of the steps of a budget
   * @param latticePolytopes true if each variety has all lattice points of its hull, and else null
   */
  record HuntRange(
      @Nullable Integer dim,
      @Nullable String from,
      long minDegree,
      long maxDegree,
      int maxCodim,
      String minimize,
      int chains,
      long steps,
      long seed,
      int keep,
      long effort,
      @Nullable Boolean latticePolytopes) {}

  /** Refuses a mistake in the objective. */
  public Hunt(Parameters parameters) {
    this(parameters, parameters.subject().valuesAs(HuntRange.class));
    Condition.parseObjective(range.minimize, true);
  }

  @Override
  public FamilyDescription description() {
    String scope =
        Text.format(
            "a hunt for %sthe least %s %s, degree %d to %d, codim up to %d, %s of %s, seed %d",
            parameters.conjecture() == null ? "" : "a failure with ",
            Text.printable(range.minimize),
            (range.latticePolytopes == null ? "" : "among lattice polytopes ")
                + (range.dim == null ? "from given starts" : "in dim " + range.dim),
            range.minDegree,
            range.maxDegree,
            range.maxCodim,
            Text.count(range.chains, "chain"),
            Text.count(range.steps, "step"),
            range.seed);
    String cited = "Only the best of " + scope + ". " + HuntVerdictText.CAVEAT;
    String each = "A chain keeps a variety once, but several chains may keep the same.";
    return new FamilyDescription(scope, "variety", "varieties", cited, each, null, range.dim, null);
  }

  @Override
  public VerdictText verdictText(Totals totals) {
    return new HuntVerdictText(this, totals);
  }

  @Override
  public Optional<String> obstacleToRerun(RunGroup group) {
    String build = Resources.build().commit();
    return group.runs().stream().allMatch(run -> build.equals(run.manifest().programCommit()))
        ? Optional.empty()
        : Optional.of("another build ran this hunt, and may count work in another way");
  }

  @Override
  public ExpectedCounts expectedCounts(Totals totals) {
    long kept = SearchCounts.in(totals).kept();
    return new ExpectedCounts(ClassCount.of(kept, kept), "", "as many as the chains kept", null);
  }

  @Override
  public Optional<BestRow> newBestRow() {
    return Optional.of(new BestHuntRow(new HuntGoal(this)));
  }

  @Override
  public Plan plan(ProgressListener progress) {
    return new Plan(range.chains, List.of(), 1);
  }

  @Override
  public Task task(Plan plan, int unit) {
    return new ChainTask(unit + 1);
  }

  @Override
  public Optional<String> objectionToRow(Plan plan, int unit, SemigroupRow row) {
    if (range.latticePolytopes != null
        && PolytopeMoves.filled(naming().generators(row), Integer.MAX_VALUE, Budget.unlimited())
                .length
            > row.dim() + row.codim()) {
      return Optional.of("it omits a lattice point of its hull");
    }
    boolean inRange =
        row.degree() >= range.minDegree
            && row.degree() <= range.maxDegree
            && row.codim() <= range.maxCodim
            && (range.dim == null || range.dim == row.dim());
    return inRange || row.slack() < 0
        ? Optional.empty()
        : Optional.of("it is outside the range of the hunt");
  }

  /** The chain with this number, counting from 1. */
  record ChainTask(int chain) implements Task {
    @Override
    public void solve(Subject subject, long route, UnitOutput output) {
      new LateAcceptanceWalk((Hunt) subject, chain).run(output);
    }
  }
}
