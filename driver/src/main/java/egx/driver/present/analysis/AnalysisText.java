package egx.driver.present.analysis;

import egx.compute.AffineSemigroup;
import egx.compute.BettiTable;
import egx.compute.Binomial;
import egx.compute.CrossCheck;
import egx.compute.LatticePoint;
import egx.compute.Proved;
import egx.driver.io.Console;
import egx.engine.invariants.Invariant;
import egx.math.semigroup.Generators;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Prints an analysis as a page. A section whose answers come late is printed when they do. */
public final class AnalysisText {
  /** Some lines, and the answers that they wait for. */
  private record Section(List<Answer<?>> needs, boolean hasHeading, Runnable print) {}

  private static final String SUBLATTICE =
      " (so the polytope is not normal, very ample or smooth; degree, reg and the other lines above"
          + " are those of the ring that its lattice points generate)";

  private final Analysis analysis;
  private final AffineSemigroup semigroup;
  private final Console console;
  private final Notation notation;
  private final List<Section> waiting = new ArrayList<>();
  private boolean underHeading;

  /** Unless {@code full}, long lists end in how many were left out. */
  public AnalysisText(Analysis analysis, Console console, boolean full) {
    this.analysis = analysis;
    this.console = console;
    notation = new Notation(full);
    semigroup = analysis.semigroup;
    Identity identity = analysis.identity;
    add(false, this::printGenerators);
    addField("label", identity.label::value, identity.label);
    if (analysis.homogeneous) {
      addField("variety", this::variety, identity.variety, identity.cone);
      addAnswer(
          "known as", identity.knownAs, all -> all.isEmpty() ? "none" : String.join("; ", all));
    }
    addField("grading", this::grading);
    addAnswer("rays", analysis.rays, this::rays);
    addField("dim", semigroup::dimension);
    addField("codim", semigroup::codimension);
    if (analysis.homogeneous) {
      addAnswer("degree", analysis.degree, String::valueOf);
      addField("reg", () -> analysis.reg.describe(this::reg), analysis.reg, analysis.witness);
      addField("Eisenbud-Goto", this::bound, analysis.confirmation);
      addAnswer("Hilbert series", analysis.hVector, this::series);
    } else {
      Stream.of(analysis.reg, analysis.degree, analysis.hVector)
          .filter(answer -> answer.isWanted)
          .findFirst()
          .ifPresent(a -> addField("degree, reg", () -> a.reason() + "; --homogenize adds one", a));
    }
    addAnswer("depth", analysis.depth, depth -> Long.toString(depth.value()));
    analysis.others.forEach(
        (which, answer) -> addField(title(which), () -> other(which, answer), answer));
    List<Answer<Proved>> proved = analysis.fieldSensitive.stream().filter(a -> a.isWanted).toList();
    addField("holds over", () -> fields(proved), proved.toArray(new Answer<?>[0]));
    if (analysis.homogeneous) {
      addAnswer("covered by", identity.coveredBy, AnalysisText::publishedChecks);
      addField("in the catalogue", () -> catalogue(identity.catalogue), identity.catalogue);
    }
    addField("check", () -> analysis.checked().describe(AnalysisText::outcome), analysis.check);
    Runnable decomposition = new DecompositionText(analysis, console, notation)::print;
    add(true, decomposition, analysis.decomposition, analysis.presentation, analysis.attaining);
    add(true, this::printIdeal, analysis.ideal);
    add(true, this::printBetti, analysis.betti);
  }

  /** Adds a section, unless the first answer that it waits for is not wanted. */
  private void add(boolean hasHeading, Runnable print, Answer<?>... needs) {
    if (needs.length == 0 || needs[0].isWanted) {
      waiting.add(new Section(List.of(needs), hasHeading, print));
    }
  }

  /** Adds a line, which is left out if its value is null. */
  private void addField(String name, Supplier<@Nullable Object> value, Answer<?>... needs) {
    Runnable print =
        () -> Optional.ofNullable(value.get()).ifPresent(v -> console.field(name, v.toString()));
    add(false, print, needs);
  }

  private <T> void addAnswer(String name, Answer<T> answer, Function<T, String> format) {
    addField(name, () -> answer.describe(format), answer);
  }

  /** Prints the sections whose answers are settled, and that have not been printed yet. */
  public void print() {
    for (Section section : List.copyOf(waiting)) {
      if (section.needs.stream().allMatch(Answer::isSettled)) {
        console.print(section.hasHeading ? "\n" : underHeading ? "\nB, continued\n" : "");
        underHeading = section.hasHeading;
        section.print.run();
        waiting.remove(section);
      }
    }
  }

  private void printGenerators() {
    List<LatticePoint> given = Stream.of(analysis.engine.generators).map(LatticePoint::of).toList();
    console.line("B = <" + new Notation(true).points(given) + ">");
    List<LatticePoint> dropped = semigroup.redundantGenerators();
    if (!dropped.isEmpty()) {
      console.field("dropped", notation.points(dropped) + " (zero, repeated, or sums of others)");
      console.field("Hilbert basis", notation.points(semigroup.hilbertBasis()));
    }
  }

  private String variety() {
    String cone =
        Boolean.TRUE.equals(analysis.identity.cone.value()) ? " (a cone over a smaller one)" : "";
    return analysis.identity.variety.describe(name -> name + cone);
  }

  private String grading() {
    return semigroup
        .grading()
        .map(g -> Notation.form(g.form()) + " / " + g.denominator())
        .orElse("none: B is not homogeneous");
  }

  private String rays(int count) {
    return count + (count == semigroup.dimension() ? ", simplicial" : ", not simplicial");
  }

  private String reg(Proved reg) {
    String where =
        analysis.witness.map(w -> " (H^" + w.index() + " is not zero at " + w.point() + ")");
    return reg.value() + Objects.toString(where, "");
  }

  private @Nullable String bound() {
    Long slack = analysis.slack();
    Long reg = analysis.reg.map(Proved::value);
    String bound = analysis.degree.value() + " - " + semigroup.codimension();
    if (slack == null) {
      return null;
    } else if (slack >= 0) {
      String margin = slack == 0 ? ", and the bound is attained" : ", with slack " + slack;
      return "holds: " + reg + " <= " + bound + margin;
    }
    return analysis.isCounterexample()
        ? "*** FAILS, confirmed by two methods ***: " + reg + " > " + bound
        : "NOT CONFIRMED by a second method: " + reg + " > " + bound;
  }

  private String series(List<Long> hVector) {
    String numerator = notation.join(Notation.terms(hVector), term -> term, " ");
    return "(" + numerator + ") / (1-t)^" + semigroup.dimension();
  }

  /** Null for an extra that adds nothing to another line, such as the one on the grading. */
  private @Nullable String other(Invariant invariant, Answer<Object> answer) {
    Object value = answer.value();
    Proved depth = analysis.depth.value();
    boolean isImplied =
        switch (invariant) {
          case CM_TYPE, LEVEL, NEARLY_GORENSTEIN ->
              depth != null && depth.value() < semigroup.dimension();
          case SINGULAR_DIM -> Objects.equals(value, -1L);
          case LATTICE_INDEX, IDP -> !analysis.engine.settings.polytope();
          default -> false;
        };
    boolean isUndefined = !answer.reason().isEmpty() && !answer.isOutOfReach();
    if ((isImplied || isUndefined) && analysis.request.topics().isExtra(invariant)) {
      return null;
    } else if (value instanceof Boolean holds) {
      return holds ? "yes" : "no";
    } else if (invariant == Invariant.HIGHEST_HOLE && value == null && answer.reason().isEmpty()) {
      return "unbounded";
    }
    boolean isSublattice = invariant == Invariant.LATTICE_INDEX && !Objects.equals(value, 1L);
    return answer.describe(known -> known + (isSublattice ? SUBLATTICE : ""));
  }

  private static String title(Invariant invariant) {
    return switch (invariant) {
      case COHEN_MACAULAY -> "Cohen-Macaulay";
      case GORENSTEIN -> "Gorenstein";
      case BUCHSBAUM -> "Buchsbaum";
      case HILBERT_THRESHOLD -> "Hilbert threshold";
      case CM_TYPE -> "CM type";
      case NEARLY_GORENSTEIN -> "nearly Gorenstein";
      case IDP -> "IDP";
      case H_STAR -> "h*";
      case GRAVER_DEGREE -> "Graver degree";
      default -> invariant.key().replace('_', ' ');
    };
  }

  private static String publishedChecks(List<String> names) {
    return names.isEmpty()
        ? "no published check"
        : String.join(", ", names) + " (see egx query published)";
  }

  private String catalogue(Answer<String> label) {
    if (label.value() == null && label.reason().isEmpty()) {
      return semigroup.codimension() == 0
          ? "no: linear spaces are not listed"
          : "no: too high a degree";
    }
    boolean isPolytope = analysis.engine.settings.polytope();
    String variety = isPolytope ? "the variety that the lattice points generate" : "this variety";
    String base = label.value() != null && semigroup.isCone() ? "the base of " : "";
    String query = ": egx query published/small \"SELECT * FROM semigroups WHERE label = '%s'\"";
    return label.describe(name -> base + variety + query.formatted(name));
  }

  private void printIdeal() {
    String each =
        analysis.request.keepGenerators()
            ? "generator as given"
            : "element of the Hilbert basis in its order";
    console.line("Toric ideal, with a variable y_i for each " + each);
    console.line("  " + analysis.ideal.describe(this::ideal));
  }

  private String ideal(List<Binomial> binomials) {
    String list = notation.join(binomials, b -> Notation.binomial("y", b), ",\n        ");
    return "ideal(" + (binomials.isEmpty() ? "0" : list) + ")";
  }

  private void printBetti() {
    LatticePoint form = LatticePoint.of(Generators.positiveForm(analysis.engine.generators));
    console.line(
        "Betti table"
            + (analysis.request.keepGenerators() ? " of the generators as given" : "")
            + (analysis.homogeneous ? "" : ", graded by " + Notation.form(form)));
    console.line(analysis.betti.describe(this::bettiTable));
  }

  private String bettiTable(BettiTable table) {
    long characteristic = analysis.engine.settings.characteristic();
    String field = "characteristic " + characteristic + "; another --char may differ";
    return notation.bettiTable(table)
        + "\n  over "
        + (table.fieldIndependent() ? "every field" : field);
  }

  private static String outcome(CrossCheck check) {
    String disagreement = "DISAGREE: " + String.join("; ", check.disagreements());
    return check.confirmed()
        ? String.join(" and ", check.methods()) + " agree on " + String.join(", ", check.compared())
        : check.leftOut().map(reason -> "left out: " + reason).orElse(disagreement);
  }

  /** The fields over which reg and the depth hold (Remark 1.17), as far as they were computed. */
  private @Nullable String fields(List<Answer<Proved>> answers) {
    if (Boolean.FALSE.equals(analysis.dependsOnField())) {
      return "every field";
    }
    Map<String, String> byClaim = new LinkedHashMap<>();
    for (Answer<Proved> answer : answers) {
      String claim = Objects.toString(answer.map(AnalysisText::field), "unknown");
      byClaim.merge(
          claim, claim + " for " + answer.name, (line, own) -> line + " and " + answer.name);
    }
    return answers.isEmpty() ? null : String.join("; ", byClaim.values());
  }

  private static String field(Proved proved) {
    return proved.everyField()
        ? "every field"
        : "characteristic " + proved.characteristic() + ", and not every other,";
  }
}
