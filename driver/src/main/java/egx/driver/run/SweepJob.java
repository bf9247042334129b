package egx.driver.run;

import egx.compute.bulk.Settings;
import egx.compute.bulk.Solver;
import egx.driver.io.Text;
import egx.driver.io.UsageException;
import egx.enumerate.ClassBlock;
import egx.enumerate.Position;
import egx.enumerate.classes.Burnside;
import egx.enumerate.classes.Classes;
import egx.enumerate.classes.Family;
import egx.enumerate.classes.Planner;
import egx.enumerate.classes.Points;
import egx.enumerate.classes.Representative;
import egx.enumerate.classes.WorkUnit;
import egx.results.Parameters;
import egx.results.Plan;
import egx.results.table.SemigroupRow;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Every class of a family. */
public final class SweepJob extends RangeJob {
  /** More would take millions of core-hours. */
  private static final BigInteger MAX_CLASSES = BigInteger.TEN.pow(16);

  private final Family family;

  /** Refuses a family that no machine would finish. */
  public SweepJob(Parameters parameters) {
    super(parameters);
    family = family(Objects.requireNonNull(parameters.sweep()));
    if (!isFeasible(family)) {
      throw new UsageException(
          Scope.title(family)
              + " has "
              + Text.magnitude(Burnside.count(family).classes())
              + " classes, too many to sweep; shrink it with --max-codim, --max-generators,"
              + " --min-generators or --pure-powers"
              + suggestion()
              + ", or use --prune or `egx sample`");
    }
    Classes.of(family.d(), family.alpha());
  }

  private static boolean isFeasible(Family family) {
    Burnside.Count count = Burnside.count(family);
    return count.classes().compareTo(MAX_CLASSES) <= 0 && count.sets().bitLength() < Long.SIZE - 1;
  }

  private String suggestion() {
    for (int codim = 3; codim > 0; codim--) {
      Family smaller =
          new Family(family.d(), family.alpha(), 1, family.d() + codim, family.purePowers());
      if (isFeasible(smaller)) {
        return " (--max-codim "
            + codim
            + " leaves "
            + Text.magnitude(Burnside.count(smaller).classes())
            + ")";
      }
    }
    return "";
  }

  public static Parameters.Sweep describe(Family family) {
    return new Parameters.Sweep(
        family.d(),
        family.alpha(),
        family.pointCount(),
        family.minGenerators(),
        family.maxGenerators(),
        family.purePowers());
  }

  public static Family family(Parameters.Sweep sweep) {
    return new Family(
        sweep.d(), sweep.alpha(), sweep.minGenerators(), sweep.maxGenerators(), sweep.purePowers());
  }

  @Override
  List<Position> cuts() {
    return Planner.cuts(family);
  }

  @Override
  Task task(Position start, Position end) {
    return new Range(new WorkUnit(family, start, end));
  }

  @Override
  public Estimate estimate() {
    return Estimate.ofBlocks(parameters, family);
  }

  private WorkUnit workUnit(Plan plan, int unit) {
    return new WorkUnit(family, boundary(plan, unit), boundary(plan, unit + 1));
  }

  @Override
  public Optional<String> misnaming(Plan plan, int unit, SemigroupRow row) {
    return misnaming(family, row, unit, workUnit(plan, unit)::holds);
  }

  /** Finds the row's class by trying every permutation, as the enumeration does not. */
  static Optional<String> misnaming(
      Family family, SemigroupRow row, int unit, Predicate<Representative> inUnit) {
    Classes classes = Classes.of(family.d(), family.alpha());
    Representative found = classes.classOf(classes.points().generators(row.mask()));
    long[] mask = classes.points().mask(found.points());
    if (!Arrays.equals(mask, row.mask())) {
      return Optional.of("its class has the label " + classes.points().label(mask));
    }
    return misplacement(row, found.orbitSize(), unit, inUnit.test(found));
  }

  /** The classes between two positions. */
  public record Range(WorkUnit classes) implements Task {
    @Override
    public void solve(Settings settings, UnitOutput output) {
      solve(settings, output, UnaryOperator.identity());
    }

    /** Each class gets another lane, and its orbit size from the whole group. */
    @Override
    public void solveAnew(Settings settings, UnitOutput output, long seed) {
      Random random = new Random(seed);
      Classes group = Classes.of(classes.family().d(), classes.family().alpha());
      solve(settings, output, block -> block.shuffled(group.symmetry, random));
    }

    private void solve(Settings settings, UnitOutput output, UnaryOperator<ClassBlock> arrange) {
      Points points = Classes.of(classes.family().d(), classes.family().alpha()).points();
      classes.forEachBlock(
          hull -> {
            Solver solver = hull.solver(points, settings);
            return listed -> {
              ClassBlock block = arrange.apply(listed);
              output.add(Answers.of(points, block, solver.solve(block.sets())));
            };
          });
    }
  }
}
