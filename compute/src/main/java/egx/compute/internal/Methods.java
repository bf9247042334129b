package egx.compute.internal;

import egx.compute.internal.budget.Budget;
import egx.compute.internal.decomposition.Decomposer;
import egx.compute.internal.decomposition.ModuleGenerators;
import egx.compute.internal.decomposition.ShiftedIdeal;
import egx.compute.internal.lanes.Block;
import egx.compute.internal.lanes.Hull;
import egx.compute.internal.resolution.Resolution;
import egx.compute.internal.resolution.Resolutions;
import egx.compute.internal.toric.ToricIdeal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/** The three methods for one semigroup, what they share, and the choice between them. */
public final class Methods {
  /** Up to this codimension the toric ideal is tried first. */
  private static final int FEW_GENERATORS = 4;

  private final Semigroup semigroup;
  private final Budget budget;
  private final Lazy<Hull> hull;
  private final Lazy<Block> block;
  private final Lazy<ToricIdeal> ideal;
  private final Lazy<List<ShiftedIdeal>> summands;
  private final Method cohomology;
  private final ResolutionMethod toric;
  private final Method decomposition;

  /** The methods that apply, the most promising first. */
  private final List<Method> order = new ArrayList<>();

  private final Lazy<Long> regularity = new Lazy<>(() -> ask(Method::regularity));
  private final Lazy<Integer> depth = new Lazy<>(() -> ask(Method::depth));
  private final Set<Method> used = new LinkedHashSet<>();

  public Methods(Semigroup semigroup, int characteristic, Budget budget) {
    this.semigroup = semigroup;
    this.budget = budget;
    long[][] points = semigroup.points();
    hull = new Lazy<>(() -> new Hull(points, budget));
    block = new Lazy<>(() -> Block.single(hull.get(), budget));
    ideal = new Lazy<>(() -> ToricIdeal.of(points, semigroup.weights(), budget));
    summands =
        new Lazy<>(
            () -> Decomposer.decompose(points, semigroup.weights(), semigroup.rays(), budget));
    cohomology = new CohomologyMethod(block, semigroup.rank(), characteristic);
    toric =
        new ResolutionMethod(
            "toric ideal",
            points,
            () ->
                Resolutions.overGenerators(ideal.get(), semigroup.rank(), characteristic, budget));
    decomposition =
        new ResolutionMethod(
            "decomposition", semigroup.rayPoints(), () -> resolveSummands(characteristic));

    if (semigroup.isHomogeneous()) {
      order.add(cohomology);
    }
    if (semigroup.isSimplicial() || !semigroup.isHomogeneous()) {
      order.add(semigroup.rank() <= 2 ? 0 : order.size(), decomposition);
    }
    order.add(semigroup.codimension() <= FEW_GENERATORS ? 0 : order.size(), toric);
  }

  private Resolution resolveSummands(int characteristic) {
    if (semigroup.isSimplicial()) {
      return Resolutions.ofIdeals(
          summands.get(),
          semigroup.rayPoints(),
          point -> semigroup.weight(semigroup.lattice().embed(point)),
          characteristic,
          budget);
    }
    int[] rays = semigroup.rays();
    ToricIdeal over = Decomposer.idealOver(semigroup.points(), semigroup.weights(), rays, budget);
    List<long[]> standard = ModuleGenerators.standardMonomials(over, rays, budget);
    return Resolutions.over(over, rays, standard, semigroup.rank(), characteristic, budget);
  }

  /** The one value that callers are ever given. */
  public long regularity() {
    return regularity.get();
  }

  /** The one value that callers are ever given. */
  public int depth() {
    return depth.get();
  }

  /** The answer of the cheapest method, which is then asked first from now on. */
  public <T> T ask(Function<Method, T> question) {
    return askAmong(order, question);
  }

  private <T> T askAmong(List<Method> methods, Function<Method, T> question) {
    List<Supplier<Map.Entry<Method, T>>> ways = new ArrayList<>();
    for (Method method : methods) {
      ways.add(() -> Map.entry(method, question.apply(method)));
    }
    Map.Entry<Method, T> winner = budget.cheapest(ways);
    if (order.remove(winner.getKey())) {
      order.add(0, winner.getKey());
    }
    used.add(winner.getKey());
    return winner.getValue();
  }

  /** The Betti table over all generators does not split by summands, so it cannot answer this. */
  public List<long[]> attainingClasses() {
    boolean sparse = !order.get(0).equals(cohomology);
    return askAmong(
        sparse ? List.of(decomposition, cohomology) : List.of(cohomology, decomposition),
        Method::attainingClasses);
  }

  /** Whether every answer so far is proved for every characteristic. */
  public boolean fieldIndependent() {
    return used.stream().allMatch(Method::fieldIndependent);
  }

  /** The methods that share no decisive step with this one, the most promising first. */
  public List<Method> independentOf(Method method) {
    List<Method> others = new ArrayList<>();
    if (method.equals(cohomology)) {
      // Resolving over the rays alone is never much dearer than over all generators.
      if (semigroup.codimension() <= FEW_GENERATORS + 2) {
        others.add(toric);
      }
      others.add(decomposition);
    } else {
      if (semigroup.isHomogeneous()) {
        others.add(cohomology);
      }
      // Off the simplicial case the decomposition is resolved through a Gröbner basis too.
      if (semigroup.isSimplicial()) {
        others.add(method.equals(toric) ? decomposition : toric);
      }
    }
    return others;
  }

  /** Every method that applies, for tests of their agreement. */
  public List<Method> all() {
    return semigroup.isHomogeneous()
        ? List.of(cohomology, toric, decomposition)
        : List.of(toric, decomposition);
  }

  public Hull hull() {
    return hull.get();
  }

  public Block block() {
    return block.get();
  }

  public ToricIdeal ideal() {
    return ideal.get();
  }

  public Resolution bettiNumbers() {
    return toric.resolution();
  }

  /** The decomposition over the extremal rays. */
  public List<ShiftedIdeal> summands() {
    return summands.get();
  }
}
