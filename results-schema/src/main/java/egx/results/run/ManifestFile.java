package egx.results.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.databind.node.ObjectNode;
import egx.results.legacy.OldManifests;
import egx.results.legacy.RunFormat;
import egx.results.store.Store;
import egx.results.table.Field;
import egx.results.table.Layout;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** Reads and writes manifests, and refuses one that this release cannot understand in full. */
public final class ManifestFile {
  private ManifestFile() {}

  static Manifest read(Store store, String name) throws IOException {
    return readAll(store, name).get(0);
  }

  /** Reads a file of several manifests, as a published family has one for each shard. */
  public static List<Manifest> readAll(Store store, String name) throws IOException {
    List<Manifest> all = new ArrayList<>();
    try (MappingIterator<JsonNode> trees =
        Json.MAPPER.readerFor(JsonNode.class).readValues(store.read(name))) {
      for (JsonNode tree : trees.readAll()) {
        all.add(parse(tree, store, name));
      }
    } catch (JsonProcessingException e) {
      throw new Json.DamagedFileException(store, name);
    }
    if (all.isEmpty()) {
      throw new Json.DamagedFileException(store, name);
    }
    return all;
  }

  private static Manifest parse(JsonNode tree, Store store, String name) throws IOException {
    RunFormat format = new RunFormat(tree.path("format_version").asInt());
    if (format.isNewer()) {
      throw new RunException(
          "%s has format version %s, which needs a newer egx; this one reads up to version %s"
              .formatted(store.locate(""), format.version(), RunFormat.CURRENT.version()));
    }
    if (format.version() <= 0 || !(tree.path("parameters") instanceof ObjectNode parameters)) {
      throw new Json.DamagedFileException(store, name);
    }
    OldManifests.upgrade(parameters, format)
        .ifPresent(layout -> ((ObjectNode) tree).set("layout", Json.MAPPER.valueToTree(layout)));
    try {
      Json.exactly(parameters, Parameters.class);
      Manifest manifest = Json.MAPPER.treeToValue(tree, Manifest.class);
      for (JsonNode field : tree.at("/layout/invariants")) {
        if (field.has("type") && !Json.MAPPER.treeToValue(field, Field.class).isKnown()) {
          throw RunException.unknown("column", field.path("name").asText());
        }
      }
      if (!isWhole(manifest)) {
        throw new Json.DamagedFileException(store, name);
      }
      return manifest;
    } catch (RunException e) {
      throw e.inFolder(store);
    }
  }

  /** Whether nothing is missing, and the columns are those that the parameters ask for. */
  private static boolean isWhole(Manifest manifest) {
    Parameters parameters = manifest.parameters();
    Layout layout = manifest.layout();
    return parameters.subject() != null
        && parameters.subject().kind() != null
        && parameters.subject().values() != null
        && parameters.shards() >= 1
        && manifest.files() != null
        && !manifest.files().isEmpty()
        && layout != null
        && layout.isKnown()
        && parameters.columns() != null
        && parameters.columns().stream().allMatch(layout::has)
        && (layout.optionalColumns().isEmpty()
            || layout.distribution() != null
            || !parameters.columns().isEmpty()
            || parameters.decompositions() != null
            || layout.has(Layout.NAME))
        && layout.has(Layout.HOLDS) == (parameters.conjecture() != null);
  }

  /** The content of the file, in the manifest's own format. */
  static byte[] write(Manifest manifest) throws IOException {
    ObjectNode tree = Json.MAPPER.valueToTree(manifest);
    OldManifests.downgrade(tree, manifest.format());
    String json = Json.MAPPER.writerWithDefaultPrettyPrinter().writeValueAsString(tree);
    return (json + "\n").getBytes(UTF_8);
  }
}
