package egx.driver.present.analysis;

import egx.compute.AffineSemigroup;
import egx.compute.TooLargeException;
import egx.compute.UndefinedException;
import egx.driver.io.UsageException;
import egx.driver.present.picture.Picture;
import egx.driver.published.Extent;
import egx.driver.published.Published;
import egx.enumerate.pointsets.Representative;
import egx.math.budget.Budget;
import egx.math.lattice.Apexes;
import egx.math.semigroup.ClassicalVarieties;
import egx.math.symmetry.VarietyLabel;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The answers of an analysis that tell which variety the input is, and where it is published. */
public final class Identity {
  private final AffineSemigroup b;
  private final Budget budget;
  private final long[][] basis;
  final Answer<String> label;
  final Answer<String> variety;
  final Answer<Boolean> cone;
  final Answer<List<String>> knownAs;
  final Answer<List<String>> coveredBy;
  final Answer<String> catalogue;

  Identity(Analysis analysis) {
    b = analysis.semigroup;
    basis = analysis.engine.semigroup().basis();
    budget = analysis.engine.budget;
    boolean graded = analysis.homogeneous;
    label = analysis.ask("label", () -> Representative.labelInSimplex(basis));
    variety = analysis.ask("variety", () -> graded ? b.variety() : null);
    cone = analysis.ask("cone", variety.isWanted, () -> graded ? b.isCone() : null);
    knownAs = analysis.ask("known_as", () -> graded ? Budget.checked(this::names) : List.of());
    coveredBy = analysis.ask("covered_by", () -> graded ? covering(analysis.degree) : List.of());
    coveredBy.needing(analysis.degree);
    catalogue = analysis.ask("catalogue", this::findInCatalogue).needing(coveredBy);
  }

  private List<String> names() {
    List<String> names = new ArrayList<>(ClassicalVarieties.names(basis, b.dimension(), budget));
    if (b.codimension() == 1) {
      names.add("hypersurface " + Notation.binomial("y", b.toricIdeal().get(0)) + " = 0");
    }
    return names;
  }

  /** The label of the variety or of its base, if the catalogue, the published run small, has it. */
  private @Nullable String findInCatalogue() {
    if (coveredBy.value() == null) {
      throw new UndefinedException(coveredBy.reason());
    }
    boolean isListed = coveredBy.value().contains(Extent.CATALOGUE);
    return isListed ? VarietyLabel.ofGenerators(Apexes.removed(basis), budget) : null;
  }

  private List<String> covering(Answer<Long> degree) {
    Published published = Published.shipped().orElse(null);
    if (published == null) {
      throw new UndefinedException("the published results are not beside this egx");
    } else if (degree.value() == null) {
      throw new UndefinedException("the degree is unknown");
    }
    return published.covering(basis, b.dimension(), degree.value());
  }

  /** The picture of the variety, or the {@link UsageException} that says why there is none. */
  public String picture() {
    if (b.grading().isEmpty()) {
      throw new UsageException(
          "--svg: only a homogeneous semigroup has a picture; try --homogenize");
    } else if (!Picture.exists(b.dimension())) {
      throw new UsageException("--svg draws dim 2, 3 and 4, but this has dim " + b.dimension());
    } else if (variety.value() == null) {
      throw new UsageException("--svg: " + variety.reason());
    }
    try {
      return Picture.svg(variety.value());
    } catch (TooLargeException e) {
      throw new UsageException("--svg: too large: " + e.getMessage());
    }
  }
}
