package egx.compute.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import egx.compute.Examples;
import egx.compute.Semigroups;
import egx.compute.internal.budget.Budget;
import egx.compute.internal.decomposition.SimplicialCriteria;
import egx.compute.internal.lattice.Lattice;
import egx.compute.internal.lattice.Vec;
import egx.compute.internal.lattice.Vectors;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class MethodsAgreeTest {
  @Test
  void everyMethodGivesMacaulay2sRegularityAndDepth() throws IOException {
    for (JsonNode line : Examples.expected("homogeneous")) {
      Budget budget = Budget.unlimited();
      Methods methods = new Methods(new Semigroup(Examples.generators(line), budget), 0, budget);
      for (Method method : methods.all()) {
        // The whole Betti table of many generators is out of reach.
        if (!method.name().equals("toric ideal") || line.get("codim").asInt() <= 7) {
          assertThat(method.regularity())
              .as("%s by %s", line, method.name())
              .isEqualTo(line.get("reg").asLong());
          if (line.has("depth")) {
            assertThat(method.depth())
                .as("%s by %s", line, method.name())
                .isEqualTo(line.get("depth").asInt());
          }
        }
      }
    }
  }

  @Property(seed = "5", tries = 400)
  void theThreeMethodsAgreeInEveryCharacteristic(@ForAll long seed) {
    Budget budget = Budget.unlimited();
    Semigroup semigroup = new Semigroup(Examples.random(seed), budget);
    Methods methods = new Methods(semigroup, new int[] {0, 2, 3}[Math.floorMod(seed, 3)], budget);
    assertThat(
            methods.all().stream()
                .map(
                    m ->
                        List.of(
                            m.regularity(),
                            m.depth(),
                            Arrays.toString(RingProperties.trimmed(m.hVector())),
                            m.witness().index()))
                .distinct())
        .hasSize(1);
    Method cohomology = methods.all().get(0);
    Method decomposition = methods.all().get(2);
    assertThat(Vectors.sum(cohomology.hVector())).isEqualTo(methods.hull().volume());
    Lattice rays = Lattice.spannedBy(semigroup.rayPoints());
    assertThat(classes(rays, cohomology)).isEqualTo(classes(rays, decomposition));
    // Cohomology is only known to sit at the points that local cohomology lists.
    assertThat(cohomology.attainingClasses())
        .contains(methods.all().get(1).witness().point(), decomposition.witness().point());
  }

  private static Set<Vec> classes(Lattice rays, Method method) {
    return method.attainingClasses().stream()
        .map(point -> new Vec(rays.reduce(point)))
        .collect(Collectors.toSet());
  }

  @Property(seed = "6", tries = 200)
  void theCriteriaOfThePaperAgreeWithTheHoles(@ForAll long seed) {
    Budget budget = Budget.unlimited();
    Semigroup semigroup = new Semigroup(Semigroups.adjoinPurePowers(Examples.random(seed)), budget);
    Methods methods = new Methods(semigroup, 0, budget);
    RingProperties holes = new RingProperties(semigroup, methods);
    SimplicialCriteria paper =
        new SimplicialCriteria(methods.summands(), semigroup.points(), semigroup.rayPoints());
    assertThat(
            List.of(
                holes.isCohenMacaulay(),
                holes.isGorenstein(),
                holes.isNormal(),
                holes.isSeminormal()))
        .containsExactly(
            paper.isCohenMacaulay(), paper.isGorenstein(), paper.isNormal(), paper.isSeminormal());
  }
}
