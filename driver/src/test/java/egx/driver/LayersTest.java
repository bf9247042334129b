package egx.driver;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Holds the source to its layers. A package uses only earlier ones, so there is no cycle between
 * packages, or between the files of different packages.
 */
class LayersTest {
  /** The packages below egx, lowest first. Every family that is not listed counts as family.*. */
  private static final List<String> LAYERS =
      List.of(
          """
          checker
          math.budget math.lattice math.homology math.polytope math.symmetry math.semigroup
          math.toric math.decomposition math.resolution
          kernel.bits kernel.hull kernel.membership kernel.cohomology kernel.invariants
          kernel.bounds
          engine.methods engine.invariants engine.solver check compute
          enumerate.core enumerate.subsets enumerate.pointsets enumerate.polytopes
          enumerate.fullsets enumerate.varieties
          results.store results.table results.legacy results.run
          driver.io driver.storage driver.input.format driver.input.script driver.input
          driver.condition driver.job driver.spark
          driver.published driver.query driver.verify
          driver.command driver.family.sweep driver.family.* driver.family
          driver.present.picture driver.present.analysis driver.present.export
          driver.present.bounds driver.present.report driver.serve driver.cli driver
          """
              .strip()
              .split("\\s+"));

  /** Every layer throws these, and users catch them under the names of the public API. */
  private static final Set<String> PUBLIC_EXCEPTIONS =
      Set.of(
          "egx.compute.TimeLimitException",
          "egx.compute.TooLargeException",
          "egx.compute.UndefinedException");

  private static final JavaClasses SOURCE =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("egx");

  private static int layer(JavaClass type) {
    String name = type.getPackageName().substring("egx.".length());
    int place = LAYERS.indexOf(name);
    return place < 0 && name.startsWith("driver.family.")
        ? LAYERS.indexOf("driver.family.*")
        : place;
  }

  /** The uses of a class by one of another package that the test forbids. */
  private static List<String> uses(BiPredicate<JavaClass, JavaClass> isForbidden) {
    return SOURCE.stream()
        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
        .filter(
            use ->
                !use.getOriginClass()
                    .getPackageName()
                    .equals(use.getTargetClass().getPackageName()))
        .filter(
            use ->
                isForbidden.test(use.getOriginClass(), use.getTargetClass().getBaseComponentType()))
        .map(
            use ->
                use.getOriginClass().getSimpleName()
                    + " uses "
                    + use.getTargetClass().getSimpleName())
        .distinct()
        .toList();
  }

  private static boolean isChecker(JavaClass type) {
    return type.getPackageName().equals("egx.checker");
  }

  private static boolean isOurs(JavaClass type) {
    return type.getPackageName().startsWith("egx.");
  }

  @Test
  void everyPackageHasALayer() {
    assertThat(SOURCE.stream().filter(type -> layer(type) < 0).map(JavaClass::getName)).isEmpty();
    assertThat(SOURCE.stream().map(LayersTest::layer).distinct()).hasSameSizeAs(LAYERS);
  }

  @Test
  void aPackageUsesOnlyLowerLayers() {
    assertThat(
            uses(
                (user, used) ->
                    isOurs(used)
                        && !PUBLIC_EXCEPTIONS.contains(used.getName())
                        && layer(used) >= layer(user)))
        .isEmpty();
  }

  @Test
  void theCheckerUsesOnlyTheJdkAndOnlyItsCommandUsesIt() {
    assertThat(uses((user, used) -> isChecker(user) && !used.getPackageName().matches("java\\..*")))
        .isEmpty();
    assertThat(uses((user, used) -> isChecker(used))).containsExactly("ProveCommand uses Prover");
  }

  @Test
  void thePublicExceptionsCloseNoCycle() {
    assertThat(uses((user, used) -> PUBLIC_EXCEPTIONS.contains(user.getName()) && isOurs(used)))
        .isEmpty();
  }

  @Test
  void theMathematicsTouchesNoFile() {
    int lastOfMathematics = LAYERS.indexOf("results.store") - 1;
    assertThat(
            uses(
                (user, used) ->
                    layer(user) <= lastOfMathematics
                        && !isChecker(user)
                        && used.getName().matches("java\\.(nio\\.file\\.|net\\.|io\\.File).*")))
        .isEmpty();
  }

  @Test
  void eachPackageSaysWhatItIsForAndWhatItMayUse() throws IOException {
    for (String name :
        SOURCE.stream()
            .filter(type -> !isChecker(type))
            .map(JavaClass::getPackageName)
            .distinct()
            .toList()) {
      Path info =
          Stream.of("compute", "enumerate", "results-schema", "driver")
              .map(
                  module ->
                      Cli.ROOT.resolve(
                          module
                              + "/src/main/java/"
                              + name.replace('.', '/')
                              + "/package-info.java"))
              .filter(Files::exists)
              .findAny()
              .orElseThrow(() -> new AssertionError(name + " has no package-info.java"));
      assertThat(Files.readString(info).replaceAll("[\\s*]+", " "))
          .as(name)
          .contains(". It may use ");
    }
  }
}
