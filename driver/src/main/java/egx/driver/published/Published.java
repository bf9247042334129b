package egx.driver.published;

import egx.driver.io.Text;
import egx.driver.io.UsageException;
import egx.driver.job.Registry;
import egx.driver.job.Subject;
import egx.math.budget.Lazy;
import egx.math.lattice.Apexes;
import egx.math.lattice.Vectors;
import egx.math.semigroup.Generators;
import egx.results.run.Manifest;
import egx.results.run.ManifestFile;
import egx.results.store.Checksum;
import egx.results.store.LocalStore;
import egx.results.store.Store;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.apache.commons.io.function.Uncheck;
import org.jspecify.annotations.Nullable;

/** The folder of the published results: a manifest for each family, and tables that they share. */
public record Published(Path folder, List<Extent> ranges) {
  /** The word for the folder that ships with egx, unless a file has this name. */
  private static final String PATH = "published";

  private static final String CHECKSUMS = "SHA256SUMS";

  /** The root of a checkout is at most this many folders above its classes. */
  private static final int LEVELS = 4;

  private static volatile @Nullable Published shipped;

  /**
   * The results that a PATH names, if it is their folder, the word for them, or that word with the
   * name of one family, as in published/dim3. The name of the catalogue is enough by itself.
   */
  public static Optional<Published> namedBy(String path) throws IOException {
    File file = new File(path);
    String word = path.equals(Extent.CATALOGUE) ? PATH + "/" + path : path;
    if (file.exists()) {
      Published found = new Published(file.toPath(), Extent.in(file.toPath()));
      return found.ranges.isEmpty() ? Optional.empty() : Optional.of(found);
    } else if (!(word + "/").startsWith(PATH + "/")) {
      return Optional.empty();
    }
    String absent =
        "the published results are not beside this egx; use the launcher of a release archive or a"
            + " checkout, with its notebooks/data";
    Published all = shipped().orElseThrow(() -> new UsageException(absent));
    String name = word.substring(PATH.length()).replaceAll("^/|/$", "");
    List<Extent> named =
        all.ranges.stream().filter(range -> name.isEmpty() || range.name().equals(name)).toList();
    if (named.isEmpty()) {
      String way = "; egx query published lists them";
      throw new UsageException("no published family is called " + Text.excerpt(name) + way);
    }
    return Optional.of(new Published(all.folder, named));
  }

  /** The results that ship with egx; empty if the jar has left its archive, as on a cluster. */
  public static Optional<Published> shipped() {
    try {
      Path home =
          Path.of(Published.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      for (int level = 0; shipped == null && level < LEVELS && home != null; level++) {
        Path data = home.resolve("notebooks/data");
        if (Files.isDirectory(data) && Files.exists(home.resolve("egx"))) {
          shipped = new Published(data, Extent.in(data));
        }
        home = home.getParent();
      }
    } catch (URISyntaxException | IOException | FileSystemNotFoundException e) {
      return Optional.empty();
    }
    return Optional.ofNullable(shipped);
  }

  /** A sentence for each file that is not as the list SHA256SUMS records it. */
  public List<String> damage() throws IOException {
    Set<String> names = new TreeSet<>(new LocalStore(folder).list(""));
    names.removeIf(name -> !name.matches(".*\\.(json|parquet)"));
    checksums().forEach(line -> names.add(line.replaceFirst("^\\w*  ", "")));
    return damage(names);
  }

  /** Refuses to go on if a file that a query of these families may read is damaged. */
  public void requireIntact() throws IOException {
    Set<String> names = new TreeSet<>(Set.of("summary.parquet"));
    for (Extent range : ranges) {
      names.add("manifest-" + range.name() + ".json");
      if (range.maxDegree() > 0) {
        names.add((range.isCatalogue() ? range.name() : "atlas") + ".parquet");
      }
    }
    List<String> problems = damage(names);
    if (!problems.isEmpty()) {
      throw new IOException(problems.get(0));
    }
  }

  private List<String> checksums() throws IOException {
    if (!Files.exists(folder.resolve(CHECKSUMS))) {
      throw new UsageException(
          folder + " has no " + CHECKSUMS + "; if it is from egx 2.1 or earlier, use that release");
    }
    return Files.readAllLines(folder.resolve(CHECKSUMS));
  }

  private List<String> damage(Set<String> names) throws IOException {
    Store store = new LocalStore(folder);
    List<String> recorded = checksums();
    List<String> problems = new ArrayList<>();
    for (String name : names) {
      String file = store.locate(name);
      if (!store.isFile(name)) {
        problems.add(file + " is missing");
      } else if (!recorded.contains(Checksum.of(store, name).sha256() + "  " + name)) {
        problems.add(file + " was altered or added: " + CHECKSUMS + " lacks its checksum");
      }
    }
    return problems;
  }

  public List<PublishedFamily> families(Registry registry) {
    List<PublishedFamily> families = new ArrayList<>();
    for (Extent range : ranges) {
      String file = "manifest-" + range.name() + ".json";
      Lazy<List<Manifest>> shards =
          new Lazy<>(() -> Uncheck.get(() -> ManifestFile.readAll(new LocalStore(folder), file)));
      Lazy<Subject> subject =
          new Lazy<>(() -> registry.subject(shards.get().get(0).parameters().unsharded()));
      families.add(new PublishedFamily(range, shards, subject, folder));
    }
    return families;
  }

  /**
   * The families that hold a homogeneous semigroup, an isomorphic one, or the base of its cone.
   *
   * @param basis its minimal generators
   */
  public List<String> covering(long[][] basis, int dim, long degree) {
    String own = "d" + basis[0].length + "a" + Generators.commonSum(basis);
    Set<String> byAlpha = Vectors.hasNegativeEntry(basis) ? Set.of() : Set.of(own, own + "-pruned");
    int base = dim - Apexes.find(basis).cardinality();
    return ranges.stream()
        .filter(range -> degree > 1 || !range.isCatalogue())
        .filter(range -> range.dim() == null || range.dim() == dim || range.dim() == base)
        .filter(range -> degree <= range.maxDegree() || byAlpha.contains(range.name()))
        .map(Extent::name)
        .toList();
  }
}
