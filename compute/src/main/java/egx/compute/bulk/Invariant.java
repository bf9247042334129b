package egx.compute.bulk;

import java.util.function.BiFunction;
import egx.compute.internal.lanes.Lanes;
import egx.compute.AffineSemigroup;
import egx.compute.UndefinedException;
import egx.compute.internal.Pipeline;
import egx.compute.internal.Pipelines;
import egx.compute.internal.RingProperties;
import egx.compute.internal.Values;
import egx.compute.internal.budget.Budget;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The catalogue of what egx records of a semigroup. The columns of the tables and the views, the
 * fingerprint, the checks of verify, the answers of analyze and the help all follow from it.
 *
 * <p>Those up to {@link #NORMAL} are in every row. The others are optional, and a new one goes at
 * the end: stored fingerprints depend on the order.
 */
@SuppressWarnings("ImmutableEnumChecker")
public enum Invariant {
  DIM(
      "dim",
      "int32",
      "The Krull dimension of K[B].",
      (p, lanes) -> Values.of(lane -> (long) p.group().rank())),
  CODIM(
      "codim",
      "int32",
      "The number of minimal generators, less `dim`.",
      (p, lanes) -> Values.of(lane -> (long) p.group().codimension(lane))),
  DEGREE("degree", "int64", "The multiplicity of K[B].", (p, lanes) -> Values.of(p.degree())),
  REG(
      "reg",
      "int64",
      "The regularity of K[B]. That of its ideal is one more.",
      (p, lanes) -> Values.of(p.regularity())),
  SLACK(
      "slack",
      "int64",
      "`degree - codim - reg`. It is 1 for a polynomial ring.",
      (p, lanes) -> Values.of(p::slack).dependingOn(p.regularity())),
  SIMPLICIAL(
      "simplicial",
      "boolean",
      "Whether the cone has `dim` extremal rays.",
      (p, lanes) -> Values.of(lane -> p.group().isSimplicial())),
  RAYS(
      "rays",
      "int32",
      "The number of the extremal rays of the cone.",
      (p, lanes) -> Values.of(lane -> (long) p.group().rays())),
  SUMMANDS(
      "summands",
      "int64",
      "The order of G(B)/G(A), where A is generated on the extremal rays.",
      (p, lanes) -> Values.of(p.group().summands())),
  NORMAL("normal", "boolean", "Whether K[B] is normal.", (p, lanes) -> Values.of(p.properties().normal())),
  MODULE_GENERATORS(
      "module_generators",
      "int64",
      "The size of B_A.",
      (p, lanes) -> Values.of(p.group().moduleGenerators())),
  DEPTH("depth", "int32", "The depth of K[B].", (p, lanes) -> Values.of(p.depth())),
  COHEN_MACAULAY(
      "cohen_macaulay",
      "Cohen-Macaulay",
      "boolean",
      "Whether `depth` is `dim`.",
      DEPTH,
      (p, lanes) -> Values.of(p.properties().cohenMacaulay()).dependingOn(p.depth())),
  GORENSTEIN(
      "gorenstein",
      "Gorenstein",
      "boolean",
      "Whether K[B] is Gorenstein.",
      DEPTH,
      (p, lanes) -> Values.of(p.properties().gorenstein()).dependingOn(p.depth())),
  BUCHSBAUM(
      "buchsbaum",
      "Buchsbaum",
      "boolean",
      "Whether K[B] is Buchsbaum. Null if it is neither simplicial nor Cohen-Macaulay.",
      DEPTH,
      (p, lanes) -> p.properties().buchsbaumWhereTested().dependingOn(p.depth())),
  SEMINORMAL(
      "seminormal",
      "seminormal",
      "boolean",
      "Whether K[B] is seminormal.",
      NORMAL,
      (p, lanes) -> Values.of(p.properties().seminormal())),
  H_VECTOR(
      "h_vector",
      "list<int64>",
      "The coefficients of h, where the Hilbert series is h(t) / (1 - t)^dim.",
      (p, lanes) -> Values.of(p.hVectors(lanes)::apply));

  /** Those that {@code --properties} asks for. */
  public static final List<Invariant> PROPERTIES =
      List.copyOf(EnumSet.range(MODULE_GENERATORS, SEMINORMAL));

  private final String key;
  private final String title;
  private final String type;
  private final String description;
  private final @Nullable Invariant needs;
  private final BiFunction<Pipeline, Lanes, Values> computation;

  Invariant(String key, String type, String description, BiFunction<Pipeline, Lanes, Values> computation) {
    this(key, key.replace('_', ' '), type, description, null, computation);
  }

  Invariant(
      String key,
      String title,
      String type,
      String description,
      @Nullable Invariant needs,
      BiFunction<Pipeline, Lanes, Values> computation) {
    this.key = key;
    this.title = title;
    this.type = type;
    this.description = description;
    this.needs = needs;
    this.computation = computation;
  }

  public static Optional<Invariant> named(String key) {
    return Arrays.stream(values()).filter(invariant -> invariant.key.equals(key)).findFirst();
  }

  public static List<Invariant> optional() {
    return Arrays.stream(values()).filter(Invariant::isOptional).toList();
  }

  /** Its name as a column, and as a key of JSON. */
  public String key() {
    return key;
  }

  /** Its name on a page. */
  public String title() {
    return title;
  }

  /** One of int32, int64 and boolean, or a list of int64 or of such lists. */
  public String type() {
    return type;
  }

  public String description() {
    return description;
  }

  /** The invariant that does most of its work, if there is one. */
  public Optional<Invariant> needs() {
    return Optional.ofNullable(needs);
  }

  /** Whether a job computes it only on request. It is then null where it passes a limit. */
  public boolean isOptional() {
    return compareTo(NORMAL) > 0;
  }

  /** The values are right in the wanted lanes, which are some of the pipeline's, and not none. */
 Values of(Pipeline pipeline, Lanes wanted) {
 return computation.apply(pipeline, wanted);
 }

  /** A Long, a Boolean or a list. It throws as the semigroup's own methods do. */
  public Object of(AffineSemigroup semigroup) {
    Object value =
        Budget.checked(() -> Optional.ofNullable(of(Pipelines.of(semigroup), Lanes.all(1)).byLane().apply(0)))
            .orElse(null);
    if (value == null) {
      throw new UndefinedException(RingProperties.NO_BUCHSBAUM_TEST);
    }
    return value;
  }
}
