package egx.driver.run;

import egx.compute.AffineSemigroup;
import egx.compute.bulk.Generators;
import egx.compute.bulk.LatticePolytope;
import egx.compute.bulk.Settings;
import egx.compute.bulk.Solver;
import egx.driver.io.Text;
import egx.enumerate.ClassBlock;
import egx.enumerate.Position;
import egx.enumerate.varieties.Listing;
import egx.enumerate.varieties.Varieties;
import egx.enumerate.varieties.VarietyPlanner;
import egx.enumerate.varieties.VarietyUnit;
import egx.results.Parameters;
import egx.results.Plan;
import egx.results.table.SemigroupRow;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Every variety of one dimension up to a degree, pruned or not. */
public final class VarietyJob extends RangeJob {
  private final Varieties family;
  private final VarietyPlanner planner;

  VarietyJob(Parameters parameters) {
    super(parameters);
    family = family(Objects.requireNonNull(parameters.byDegree()));
    planner =
        new VarietyPlanner(family, parameters.pruned(), parameters.stores(family.maxDegree() / 3));
  }

  /** The job for a new run. It refuses a family that no machine would finish. */
  public static VarietyJob feasible(Parameters parameters) {
    VarietyJob job = new VarietyJob(parameters);
    requireFeasible(
        Scope.title(job.family),
        job.planner.leastSeconds(),
        "; lower --max-degree, or use --max-codim" + (parameters.pruned() ? "" : " or --prune"));
    return job;
  }

  public static Parameters.ByDegree describe(Varieties family) {
    return new Parameters.ByDegree(
        family.dim(), family.maxDegree(), family.minGenerators(), family.maxGenerators());
  }

  public static Varieties family(Parameters.ByDegree stored) {
    return new Varieties(
        stored.dim(), stored.maxDegree(), stored.minGenerators(), stored.maxGenerators());
  }

  @Override
  List<Position> cuts() {
    return planner.cuts();
  }

  @Override
  Task task(Position start, Position end) {
    return new Range(new VarietyUnit(family, start, end), parameters.pruned());
  }

  @Override
  public Estimate estimate() {
    return Estimate.ofHulls(this, planner.probes(), null);
  }

  /** The units of a plan that list a variety at this place. There must be just one. */
  public static int[] units(Varieties family, Plan plan, Listing listing) {
    return IntStream.range(0, plan.units())
        .filter(
            unit ->
                new VarietyUnit(family, boundary(plan, unit), boundary(plan, unit + 1))
                    .holds(listing))
        .toArray();
  }

  @Override
  public Optional<String> misnaming(Plan plan, int unit, SemigroupRow row) {
    long[][] generators = new StoredRows(parameters).generators(row);
    AffineSemigroup semigroup = AffineSemigroup.of(generators);
    if (Generators.commonSum(generators) == null || semigroup.dimension() != family.dim()) {
      return Optional.of("it is not of the family");
    }
    if (!semigroup.variety().equals(row.label())) {
      return Optional.of("its variety has the label " + semigroup.variety());
    }
    List<Listing> listings = Listing.of(family, generators);
    if (listings.size() != 1) {
      return Optional.of("the enumeration lists it " + listings.size() + " times");
    }
    Listing listing = listings.get(0);
    boolean inUnit = Arrays.equals(units(family, plan, listing), new int[] {unit});
    return misplacement(row, listing.orbitSize(), unit, inUnit);
  }

  /** The varieties between two positions. */
  public record Range(VarietyUnit varieties, boolean pruned) implements Task {
    @Override
    public void solve(Settings settings, UnitOutput output) {
      solve(settings, output, 0);
    }

    /** Each variety gets another lane, or each polytope other intervals. */
    @Override
    public void solveAnew(Settings settings, UnitOutput output, long seed) {
      solve(settings, output, Hashes.mix(seed, 0) | 1);
    }

    private void solve(Settings settings, UnitOutput output, long seed) {
      Random random = new Random(seed);
      varieties.forEachShare(
          output::arrive,
          share -> {
            LatticePolytope polytope = share.polytope();
            if (pruned) {
              share.prune(
                  settings,
                  output.slackLimit(),
                  seed,
                  output.pruning(
                      set -> Text.generators(polytope.generators(set)),
                      (block, results) -> Answers.of(polytope, block, results)));
            } else {
              Solver solver = polytope.solver(settings);
              Consumer<ClassBlock> solve =
                  block -> output.add(Answers.of(polytope, block, solver.solve(block.sets())));
              if (seed == 0) {
                share.forEachBlock(solve);
              } else {
                share.forEachBlock(random, solve);
              }
            }
            output.addPolytope(share);
          });
    }
  }
}
