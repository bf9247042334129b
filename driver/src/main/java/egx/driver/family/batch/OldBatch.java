package egx.driver.family.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import egx.driver.input.InputReader;
import egx.driver.input.InputSource;
import egx.driver.input.format.Orientation;
import egx.results.run.Run;
import egx.results.store.Checksum;
import egx.results.store.Store;
import egx.results.table.Layout;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * A stored batch without the column name. Its checksum was taken in one of two older ways, which
 * are needed to check that an input is the one that the batch began with.
 */
record OldBatch(String sha256) {
  /** The batch in a folder, if the folder holds such a one. */
  static Optional<OldBatch> storedIn(Store out) throws IOException {
    return Optional.ofNullable(Run.existsIn(out) ? Run.readManifest(out) : null)
        .filter(manifest -> !manifest.layout().has(Layout.NAME))
        .map(manifest -> manifest.parameters().subject())
        .filter(subject -> subject.kind().equals(Batch.KIND))
        .map(subject -> new OldBatch(String.valueOf(subject.values().get("sha256"))));
  }

  /** The bytes of which this batch would have taken its checksum, had it read this input. */
  byte[] checksummedBytes(
      String input, String name, Orientation orientation, boolean polytopes, Duration timeLimit) {
    String text = InputSource.normalize(input);
    byte[] whole = ("polytopes, " + orientation + "\n" + text).getBytes(UTF_8);
    if (polytopes && Checksum.of("", whole).sha256().equals(sha256)) {
      return whole;
    }
    return new InputReader(name, orientation, polytopes, timeLimit)
        .read(text).stream()
            .map(entry -> entry.line() + ":" + entry.text() + "\n")
            .collect(Collectors.joining())
            .getBytes(UTF_8);
  }
}
